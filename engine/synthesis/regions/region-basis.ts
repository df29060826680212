import { signedCounts, type Walk } from '../../model/walk.js';
import { nullSpace } from '../../solver/null-space.js';
import type { Vector } from '../../solver/vector.js';
import type { Budget } from '../../support/budget.js';
import { distinctChords } from './chords.js';
import type { SpanningTree } from './spanning-tree.js';

/** The effect vectors that are 0 on the given closed walks. For all closed walks, this is the region basis. */
export function regionBasis(tree: SpanningTree, budget: Budget, cycles: Iterable<Walk> = cyclesOf(tree)): Vector[] {
  function* rows(): Generator<Vector> {
    for (const cycle of cycles) {
      budget.spend(cycle.length);
      yield new Map([...signedCounts(tree.lts, cycle)].map(([label, count]) => [label, BigInt(count)]));
    }
  }
  return nullSpace(tree.lts.labels.length, rows(), budget);
}

/** For each vector of the region basis, its tokens in all states; or nothing if doubles cannot hold them. */
export function basisCoordinates(tree: SpanningTree, budget: Budget): Float64Array[] | undefined {
  const coordinates = regionBasis(tree, budget).map((effects) => tree.tokens(0n, effects));
  return coordinates.every((tokens) => tokens instanceof Float64Array) ? coordinates : undefined;
}

export function* cyclesOf(tree: SpanningTree): Generator<Walk> {
  for (const chord of distinctChords(tree)) yield tree.cycleThrough(chord);
}

/** For each vector of the basis, a label that no other has. Its effect tells how much of the vector a place has. */
export function ownLabels(basis: readonly Vector[]): number[] {
  const uses = new Map<number, number>();
  for (const vector of basis) for (const label of vector.keys()) uses.set(label, (uses.get(label) ?? 0) + 1);
  return basis.map((vector) => [...vector.keys()].find((label) => uses.get(label) === 1) as number);
}
