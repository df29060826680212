import { zeros } from '../../solver/doubles.js';
import { TOLERANCE } from '../../solver/float-simplex.js';
import { Points } from '../../solver/points.js';
import type { FloatSearch } from '../regions/float-search.js';
import { ROOT_TOKENS, takeVariable } from '../regions/inequalities.js';
import { effects, type Region } from '../regions/region.js';
import { effectOf, lineOf, type Line } from '../regions/rows.js';

const SEARCHES_AVERAGED = 100;

/** An input place, as the tokens that it has beyond those that the label takes. */
interface Input {
  readonly atFirst: number;
  readonly labels: readonly number[];
  readonly gains: readonly number[];
}

/**
 * Where one label is enabled and where it is not. States are Parikh vectors, and need not be those of the search's LTS.
 * Rounding could hide an open problem or raise a solved one, but only an exact refutation enables the label.
 */
export class Guard {
  /** Those that are often of use move forward. */
  private readonly inputs: Input[] = [];
  /** No place disables the label in these. To know that spares a search over integers most of its cases. */
  private readonly enabled: Points;
  private readonly gains: Float64Array;
  private usualSteps = 0;

  constructor(
    private readonly label: number,
    private readonly search: FloatSearch,
  ) {
    const { tree, budget } = search.system;
    this.gains = zeros(tree.lts.labels.length);
    this.enabled = new Points(this.gains.length, budget);
  }

  addInput(place: Region): void {
    this.inputs.push(this.inputOf(place));
  }

  noteEnabled(counts: Float64Array): void {
    this.enabled.add(counts);
  }

  /** By one of the inputs so far. */
  isDisabled(counts: Float64Array): boolean {
    const { inputs } = this;
    for (let at = 0; at < inputs.length; at++) {
      const input = inputs[at];
      if (!lacksTokens(input, counts)) continue;
      inputs[at] = inputs[at >> 1];
      inputs[at >> 1] = input;
      return true;
    }
    return false;
  }

  /** A place that disables the label there; or that there is none; or no answer. */
  placeFor(counts: Float64Array): Region | 'none' | undefined {
    const { label, search } = this;
    const { budget, scalable } = search.system;
    const before = budget.spent;
    const outcome = search.placeBeyond({
      premise: lineOf(search.rows.disabledAfter(counts, label), { positive: takeVariable(label) }),
      isMetBy: (place) => lacksTokens(this.inputOf(place), counts),
      rowAgainst: (point) => this.starvedAt(point),
    });
    const steps = budget.spent - before;
    this.usualSteps += (steps - this.usualSteps) / SEARCHES_AVERAGED;
    // Each further state makes every scan longer, so only those that were hard to decide are worth it.
    if (outcome === 'none' && !scalable && steps > this.usualSteps) this.noteEnabled(counts);
    return outcome;
  }

  private starvedAt(point: Float64Array): Line | undefined {
    const { label, gains } = this;
    for (let each = 0; each < gains.length; each++) gains[each] = effectOf(point, each);
    const poorest = this.enabled.lowest(gains, point[takeVariable(label)] - point[ROOT_TOKENS] - TOLERANCE);
    return poorest && this.search.rows.enabledAfter(poorest, label);
  }

  private inputOf(place: Region): Input {
    const changes = [...effects(place)].filter(([, gain]) => gain !== 0n);
    return {
      atFirst: Number(place.tokens - (place.take.get(this.label) ?? 0n)),
      labels: changes.map(([label]) => label),
      gains: changes.map(([, gain]) => Number(gain)),
    };
  }
}

function lacksTokens({ atFirst, labels, gains }: Input, counts: Float64Array): boolean {
  let spare = atFirst;
  for (let at = 0; at < labels.length; at++) spare += gains[at] * counts[labels[at]];
  return spare < 0;
}
