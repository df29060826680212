import { zeros } from '../../solver/doubles.js';
import { TOLERANCE } from '../../solver/float-simplex.js';
import { Points } from '../../solver/points.js';
import type { FloatSearch } from '../regions/float-search.js';
import { ROOT_TOKENS, takeVariable } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { effectOf, lineOf, type Line } from '../regions/rows.js';
import { tokensAfter } from './rough-net.js';

/** Looks for places that disable one label in states which are given as Parikh vectors, and need not be in the LTS. */
export class SearchBeyond {
  /** No place disables the label in these. To know that spares a search over integers most of its cases. */
  private readonly enabled: Points;
  private readonly gains: Float64Array;

  constructor(
    private readonly label: number,
    private readonly search: FloatSearch,
  ) {
    const { tree, budget } = search.system;
    this.gains = zeros(tree.lts.labels.length);
    this.enabled = new Points(this.gains.length, budget);
  }

  noteEnabled(counts: Float64Array): void {
    this.enabled.add(counts);
  }

  /** A place that disables the label there; or that there is none; or no answer. */
  placeFor(counts: Float64Array): Region | 'none' | undefined {
    const { label, search } = this;
    const outcome = search.placeBeyond({
      premise: lineOf(search.rows.disabledAfter(counts, label), { positive: takeVariable(label) }),
      isMetBy: (place) => tokensAfter(place, counts) < (place.take.get(label) ?? 0n),
      rowAgainst: (point) => this.starvedAt(point),
    });
    if (outcome === 'none' && !search.system.scalable) this.noteEnabled(counts);
    return outcome;
  }

  private starvedAt(point: Float64Array): Line | undefined {
    const { label, gains } = this;
    for (let each = 0; each < gains.length; each++) gains[each] = effectOf(point, each);
    const poorest = this.enabled.lowest(gains, point[takeVariable(label)] - point[ROOT_TOKENS] - TOLERANCE);
    return poorest && this.search.rows.enabledAfter(poorest, label);
  }
}
