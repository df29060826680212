import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { subsetsBySize } from '../support/combinations.js';
import { groupBy } from '../support/iterables.js';
import { LabelTies, type LabelTie } from './label-ties.js';
import { factorsByLabels } from './product-test.js';

/** Why an LTS is no product. */
export interface Indivisibility {
  readonly ties: readonly LabelTie[];
  /** The labels that the ties keep together. If there are several classes, every way to divide them has failed. */
  readonly classes: readonly (readonly string[])[];
}

export type Factorization =
  | { readonly isProduct: true; readonly factors: readonly [Lts, Lts] }
  | { readonly isProduct: false; readonly reason: Indivisibility };

const SAMPLE_GROWTH = 16;

/** Divides a connected LTS into two factors with disjoint labels, each with at least one. Names and options are kept. */
export function factorize(lts: Lts, budget: Budget): Factorization {
  const labelTies = new LabelTies(lts, budget);
  const { classes, ties } = labelTies;

  // A few states mostly show all ties, and the linear test tells when they have.
  let classesTried = Infinity;
  for (let state = 0, sample = 1; state < lts.states.length && classes.count > 1; sample *= SAMPLE_GROWTH) {
    for (const end = Math.min(sample, lts.states.length); state < end && classes.count > 1; state++) {
      labelTies.tieOpenDiamonds((lts.initial + state) % lts.states.length);
    }
    if (classes.count === 1 || classes.count === classesTried) continue;
    classesTried = classes.count;
    const classOf = classes.numbering();
    const factors = factorsByLabels(lts, (label) => 2 * classOf[label] + 1 < classes.count, budget);
    if (factors) return { isProduct: true, factors };
  }

  // Only an LTS that looks like a product at every state, and is twisted as a whole, can need the search.
  if (classes.count > 1) labelTies.tieMeetingLayers();
  const classOf = classes.numbering();
  const factors = searchFactors(lts, classOf, classes.count, budget);
  if (factors) return { isProduct: true, factors };
  const members = [...groupBy(lts.labels.keys(), (label) => classOf[label]).values()];
  return { isProduct: false, reason: { ties, classes: members.map((all) => all.map((label) => lts.labels[label])) } };
}

function searchFactors(lts: Lts, classOf: Int32Array, classCount: number, budget: Budget): [Lts, Lts] | undefined {
  let candidates = 0;
  for (const chosen of subsetsBySize(classCount, [])) {
    if (2 * chosen.length > classCount) break;
    budget.require('maxCandidates', ++candidates);
    const factors = factorsByLabels(lts, (label) => chosen.includes(classOf[label]), budget);
    if (factors) return factors;
  }
  return undefined;
}
