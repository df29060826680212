import { effects, type Region } from '../regions/region.js';

/**
 * A place in doubles, for states that are given as Parikh vectors. Rounding could hide an open problem, which the final
 * synthesis would find, or raise a solved one. It cannot add an arc.
 */
export class RoughPlace {
  private readonly tokens: number;
  private readonly changedBy: readonly number[];
  private readonly gains: readonly number[];
  private readonly takes: readonly (readonly [label: number, weight: number])[];
  private readonly mostTaken: number;

  constructor(readonly region: Region) {
    const changes = [...effects(region)].filter(([, gain]) => gain !== 0n);
    this.tokens = Number(region.tokens);
    this.changedBy = changes.map(([label]) => label);
    this.gains = changes.map(([, gain]) => Number(gain));
    this.takes = Array.from(region.take, ([label, weight]) => [label, Number(weight)]);
    this.mostTaken = this.takes.reduce((most, [, weight]) => Math.max(most, weight), 0);
  }

  tokensAfter(counts: Float64Array): number {
    const { changedBy, gains } = this;
    let { tokens } = this;
    for (let at = 0; at < changedBy.length; at++) tokens += gains[at] * counts[changedBy[at]];
    return tokens;
  }

  /** Writes 1 for each label that it disables. */
  markDisabled(counts: Float64Array, isDisabled: Uint8Array): void {
    const tokens = this.tokensAfter(counts);
    if (tokens < this.mostTaken) for (const take of this.takes) if (tokens < take[1]) isDisabled[take[0]] = 1;
  }
}
