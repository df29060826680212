import type { HomeCycles } from '../../lts/home-cycles.js';
import { signedCounts } from '../../model/walk.js';
import { UNIT, Vertex, type Constraint } from '../../solver/simplex.js';
import { addTo } from '../../solver/vector.js';
import type { Budget } from '../../support/budget.js';
import { first, range } from '../../support/iterables.js';
import type { PlaceSet } from '../regions/place-set.js';
import { reduced, weights, type Region } from '../regions/region.js';
import type { SpanningTree } from '../regions/spanning-tree.js';
import { reducedSets } from './reduced-sets.js';

/**
 * Figure 6 of Best and Devillers, "Synthesis of Bounded Choice-Free Petri Nets": one place for each label x and each
 * state of mNX(x) that still needs one. Stops at the first that has none, or whose place is not accepted.
 */
export function offerChoiceFreePlaces(
  places: PlaceSet,
  { cycles }: HomeCycles,
  accept: (region: Region) => boolean,
  budget: Budget,
): void {
  const { tree } = places;
  const vectors = cycles.map((cycle) => signedCounts(tree.lts, cycle));
  const labels = range(tree.lts.labels.length);
  for (const x of labels) {
    if (first(places.openStates(x)) === undefined) continue;
    budget.spend(tree.lts.source.length);
    const { afterX, beforeX } = reducedSets(tree.lts, x);
    // Only a cycle of several x's has no end, and that cycle is not prime.
    if (afterX.length === 0) return;
    const ownCycle = vectors.find((vector) => vector.has(x));
    // By equation (1), the labels of other cycles give nothing.
    const unknowns = labels.filter((label) => ownCycle?.has(label) || !vectors.some((vector) => vector.has(label)));
    for (const state of beforeX) {
      if (!places.isOpen(state, x)) continue;
      const system = { tree, x, state, unknowns, ownCycle, budget };
      // With the initial state among the lowest, the place needs no side condition.
      const region = solve(system, [tree.root, ...afterX]) ?? solve(system, afterX);
      if (!region || !accept(region)) return;
    }
  }
}

/** The unknown of x is the paper's k, its net take. The unknown of another label is the k_j that it gives. */
interface System {
  readonly tree: SpanningTree;
  readonly x: number;
  readonly state: number;
  readonly unknowns: readonly number[];
  readonly ownCycle: ReadonlyMap<number, number> | undefined;
  readonly budget: Budget;
}

/** System (5) for the given states r, together with equation (1) if x is live; that makes it system (6). */
function solve(
  { tree, x, state, unknowns, ownCycle, budget }: System,
  lowStates: readonly number[],
): Region | undefined {
  const isUnknown = new Set(unknowns);
  const effectOf = (
    counts: Iterable<[number, number]>,
    sign: number,
    terms = new Map<number, bigint>(),
  ): Map<number, bigint> => {
    for (const [label, count] of counts)
      if (isUnknown.has(label)) addTo(terms, label, BigInt(label === x ? -sign * count : sign * count));
    return terms;
  };
  const naturals = unknowns.map((id) => ({ id, cost: 1n, natural: { terms: new Map([[id, 1n]]) } }));
  const fixed = [
    ...naturals.map(({ natural }) => natural),
    ...[1, -1].map((sign) => ({ terms: effectOf(ownCycle ?? [], sign) })),
  ];
  const belowThreshold = effectOf(
    signedCounts(tree.lts, tree.walkTo(state)),
    -1,
    new Map([
      [x, 1n],
      [UNIT, -1n],
    ]),
  );

  for (let vertex = Vertex.origin<Constraint>(naturals); ;) {
    const current = vertex;
    let violated = fixed.find((constraint) => current.violates(constraint));
    if (!violated) {
      budget.spend(tree.order.length);
      const levels = tree.tokens(
        0n,
        new Map(unknowns.map((label) => [label, current.numerator(label) * (label === x ? -1n : 1n)])),
      );
      const r = lowStates.reduce((lowest, other) => (levels[other] < levels[lowest] ? other : lowest));
      violated = { terms: effectOf(signedCounts(tree.lts, tree.walkTo(r)), 1, new Map(belowThreshold)) };
      if (!vertex.violates(violated)) return placeOf(vertex, x, unknowns, -BigInt(levels[r]));
    }
    const next = vertex.cut(violated);
    if (!(next instanceof Vertex)) return undefined;
    vertex = next;
  }
}

/** The place of Figure 5. A negative μ is made up for by a side condition of weight h. */
function placeOf(solution: Vertex<Constraint>, x: number, unknowns: readonly number[], mu: bigint): Region {
  const h = mu < 0n ? -mu : 0n;
  return reduced({
    tokens: mu + h,
    take: weights([[x, solution.numerator(x) + h]]),
    give: weights(unknowns.map((label) => [label, label === x ? h : solution.numerator(label)])),
  });
}
