import { copyOf } from '../../solver/doubles.js';
import { groupBy } from '../../support/iterables.js';
import type { GrowingLts } from './growing-lts.js';

/** A growing LTS that has one state for each Parikh vector. */
export class ParikhStates {
  /** By state. */
  readonly vectors: Float64Array[];
  private readonly numbers: Map<string, number>;

  /** Merges the states that have the same vector. */
  constructor(
    readonly lts: GrowingLts,
    vectors: readonly Float64Array[],
  ) {
    const alike = groupBy(vectors.keys(), (state) => vectors[state].join());
    lts.merge([...alike.values()]);
    this.vectors = Array.from(alike.values(), ([state]) => vectors[state]);
    this.numbers = new Map(Array.from(alike.keys(), (key, state) => [key, state]));
  }

  /** Returns the arc's target, which may be new. */
  addArc(source: number, label: number): number {
    const counts = copyOf(this.vectors[source]);
    counts[label]++;
    const key = counts.join();
    const target = this.numbers.get(key) ?? this.lts.addState();
    this.vectors[target] = counts;
    this.numbers.set(key, target);
    this.lts.addArc(source, label, target);
    return target;
  }
}
