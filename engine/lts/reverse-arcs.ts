import { arcsByLabel } from '../model/arc-index.js';
import { arcCount, type Lts } from '../model/lts.js';

/** Adds `t --reverseLabel--> s` for each arc `s --label--> t`, unless it is there already. */
export function withReverseArcs(lts: Lts, label: number, reverseLabel: string): Lts {
  const isKnown = lts.labels.includes(reverseLabel);
  const labels = isKnown ? lts.labels : [...lts.labels, reverseLabel];
  const reverse = labels.indexOf(reverseLabel);
  const key = (source: number, target: number): number => source * lts.states.length + target;
  const present = new Set<number>();
  if (isKnown) for (const arc of arcsByLabel(lts).of(reverse)) present.add(key(lts.source[arc], lts.target[arc]));

  const missing = arcsByLabel(lts)
    .of(label)
    .filter((arc) => !present.has(key(lts.target[arc], lts.source[arc])));
  const extended = (column: Int32Array, valueFor: (arc: number) => number): Int32Array => {
    const longer = new Int32Array(arcCount(lts) + missing.length);
    longer.set(column);
    longer.set(missing.map(valueFor), arcCount(lts));
    return longer;
  };
  return {
    ...lts,
    labels,
    source: extended(lts.source, (arc) => lts.target[arc]),
    label: extended(lts.label, () => reverse),
    target: extended(lts.target, (arc) => lts.source[arc]),
  };
}
