import { gcdOf } from '../../support/integers.js';

/** Positive weights by label. */
export type Weights = ReadonlyMap<number, bigint>;

/** A place as the LTS sees it: its tokens at the root of a spanning tree, and what each label takes and gives. */
export interface Region {
  readonly tokens: bigint;
  readonly take: Weights;
  readonly give: Weights;
}

export function weights(entries: Iterable<readonly [number, bigint]>): Weights {
  return new Map([...entries].filter(([, weight]) => weight > 0n).sort(([one], [other]) => one - other));
}

/** What each label adds, for the labels that touch the place. */
export function effects({ take, give }: Region): Map<number, bigint> {
  const effect = new Map(give);
  for (const [label, weight] of take) effect.set(label, (effect.get(label) ?? 0n) - weight);
  return effect;
}

export function arcCountOf(region: Region): number {
  return region.take.size + region.give.size;
}

/** The same behaviour with the least weights. Tokens below the gcd of the weights are never used. */
export function reduced(region: Region): Region {
  const divisor = gcdOf([...region.take.values(), ...region.give.values()]);
  return divisor <= 1n ? region : mapNumbers(region, (value) => value / divisor);
}

export function scaled(region: Region, factor: bigint): Region {
  return mapNumbers(region, (value) => value * factor);
}

function mapNumbers({ tokens, take, give }: Region, change: (value: bigint) => bigint): Region {
  const changed = (side: Weights): Weights => weights([...side].map(([label, weight]) => [label, change(weight)]));
  return { tokens: change(tokens), take: changed(take), give: changed(give) };
}
