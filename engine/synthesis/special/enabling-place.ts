import { arcsByLabel } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';
import { weights, type Region } from '../regions/region.js';

/**
 * The place that holds one token exactly where a label is enabled, if the label takes that token and every label
 * changes the place in one way. In a state machine these are all the places, however many labels it has.
 */
export function enablingPlace(lts: Lts, taker: number): Region | undefined {
  const { source, label, target } = lts;
  const tokens = new Int8Array(lts.states.length);
  for (const arc of arcsByLabel(lts).of(taker)) tokens[source[arc]] = 1;

  const effects = new Map<number, number>();
  for (let arc = 0; arc < source.length; arc++) {
    const effect = tokens[target[arc]] - tokens[source[arc]];
    const known = effects.get(label[arc]);
    if (known === undefined) effects.set(label[arc], effect);
    else if (known !== effect) return undefined;
  }
  if (effects.get(taker) !== -1) return undefined;
  const side = (sign: number): Region['take'] =>
    weights([...effects].map(([each, effect]) => [each, effect === sign ? 1n : 0n]));
  return { tokens: BigInt(tokens[lts.initial]), take: side(-1), give: side(1) };
}
