import { signedCounts, type Walk } from '../../model/walk.js';
import { nullSpace } from '../../solver/null-space.js';
import type { Vector } from '../../solver/vector.js';
import type { Budget } from '../../support/budget.js';
import { distinctChords } from './chords.js';
import type { SpanningTree } from './spanning-tree.js';
import { alikeStates } from './state-classes.js';

/** The effect vectors that are 0 on the given closed walks. For all closed walks, this is the region basis. */
export function regionBasis(tree: SpanningTree, cycles: Iterable<Walk>, budget: Budget): Vector[] {
  function* rows(): Generator<Vector> {
    for (const cycle of cycles) {
      budget.spend(cycle.length);
      yield new Map([...signedCounts(tree.lts, cycle)].map(([label, count]) => [label, BigInt(count)]));
    }
  }
  return nullSpace(tree.lts.labels.length, rows(), budget);
}

/** For each state, the first state that has the same tokens in every region: the same coordinates in the basis. */
export function firstTwins(tree: SpanningTree, budget: Budget): Int32Array {
  function* cycles(): Generator<Walk> {
    for (const chord of distinctChords(tree)) yield tree.cycleThrough(chord);
  }
  const twins = Int32Array.from(tree.lts.states.keys());
  for (const group of alikeStates(tree, regionBasis(tree, cycles(), budget), budget)) {
    for (const state of group) twins[state] = group[0];
  }
  return twins;
}
