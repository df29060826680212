import { range } from '../../support/iterables.js';
import { effects, type Region } from '../regions/region.js';

/** Some places by their numbers, each followed by an amount. */
type Amounts = number[];

/**
 * Places in doubles, which move from one Parikh vector to the next. Rounding could hide an open problem, which the
 * final synthesis would find, or raise a solved one. It cannot add an arc.
 */
export class RoughNet {
  readonly places: Region[] = [];
  private readonly tokens: number[] = [];
  private counts: Float64Array;
  /** By label. */
  private readonly gains: Amounts[];
  private readonly takes: Amounts[];

  constructor(labelCount: number) {
    this.counts = new Float64Array(labelCount);
    this.gains = range(labelCount).map(() => []);
    this.takes = range(labelCount).map(() => []);
  }

  add(place: Region): void {
    const number = this.places.push(place) - 1;
    this.tokens.push(Number(tokensAfter(place, this.counts)));
    for (const [label, gain] of effects(place)) if (gain !== 0n) this.gains[label].push(number, Number(gain));
    for (const [label, weight] of place.take) this.takes[label].push(number, Number(weight));
  }

  moveTo(counts: Float64Array): void {
    const { tokens } = this;
    for (let label = 0; label < counts.length; label++) {
      const times = counts[label] - this.counts[label];
      const gains = this.gains[label];
      for (let at = 0; times !== 0 && at < gains.length; at += 2) tokens[gains[at]] += times * gains[at + 1];
    }
    this.counts = counts;
  }

  enables(label: number): boolean {
    const { tokens } = this;
    const takes = this.takes[label];
    for (let at = 0; at < takes.length; at += 2) if (tokens[takes[at]] < takes[at + 1]) return false;
    return true;
  }
}

export function tokensAfter(place: Region, counts: Float64Array): bigint {
  let { tokens } = place;
  for (const [label, gain] of effects(place)) tokens += gain * BigInt(counts[label]);
  return tokens;
}
