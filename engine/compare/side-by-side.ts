import { arcCount, type Lts } from '../model/lts.js';

/** Which of two compared systems is meant. */
export type Side = 'first' | 'second';

/** Two systems as one LTS, in which labels of the same name are the same. The first one's states come first. */
export interface SideBySide {
  readonly lts: Lts;
  readonly initials: readonly [number, number];
  /** The number of states in the first system. */
  readonly offset: number;
}

export function sideBySide(first: Lts, second: Lts): SideBySide {
  const labelNumbers = new Map(first.labels.map((name, label) => [name, label]));
  const renumbered = second.labels.map((name) => {
    const label = labelNumbers.get(name) ?? labelNumbers.size;
    labelNumbers.set(name, label);
    return label;
  });
  const offset = first.states.length;
  const column = (key: 'source' | 'label' | 'target', convert: (value: number) => number): Int32Array => {
    const both = new Int32Array(arcCount(first) + arcCount(second));
    both.set(first[key]);
    both.set(second[key].map(convert), arcCount(first));
    return both;
  };
  const lts: Lts = {
    kind: 'lts',
    states: first.states.concat(second.states),
    labels: [...labelNumbers.keys()],
    initial: first.initial,
    source: column('source', (state) => offset + state),
    label: column('label', (label) => renumbered[label]),
    target: column('target', (state) => offset + state),
  };
  return { lts, initials: [first.initial, offset + second.initial], offset };
}
