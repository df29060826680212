import type { Net } from '../model/net.js';
import { UNIT, Vertex, type Constraint } from '../solver/simplex.js';
import type { Vector } from '../solver/vector.js';
import type { Budget } from '../support/budget.js';
import { gcdOf } from '../support/integers.js';
import { incidenceRows, type NodeKind } from './incidence.js';

/** An invariant without a zero, or else some nodes that are 0 in every semi-positive invariant. */
export type Cover = { readonly invariant: Vector } | { readonly uncovered: readonly number[] };

interface Demand extends Constraint {
  /** Set on the demand that this node's entry be at least 1. */
  readonly node?: number;
}

/** Solves one linear program, so it needs none of the minimal invariants, which may be exponentially many. */
export function coverByInvariant(net: Net, kind: NodeKind, budget: Budget): Cover {
  // The zero vector is no invariant, not even when it has no entries.
  if (net[kind].length === 0) return { uncovered: [] };
  // The variables are the entries less 1.
  const naturals = net[kind].map((_, node): Demand => ({ terms: new Map([[node, 1n]]), node }));
  const equations = incidenceRows(net, kind === 'places' ? 'transitions' : 'places');
  const demands = naturals.concat(
    equations.flatMap((equation) => [atLeastZero(equation, 1n), atLeastZero(equation, -1n)]),
  );
  let vertex = Vertex.origin(naturals.map((natural, id) => ({ id, cost: 1n, natural })));
  for (let next = 0, satisfied = 0; satisfied < demands.length; next = (next + 1) % demands.length) {
    budget.spend();
    satisfied++;
    if (!vertex.violates(demands[next])) continue;
    budget.spend(demands.length);
    const cut = vertex.cut(demands[next]);
    // The contradiction sums equations to a form with no negative factor, so its variables are 0 in each invariant.
    if (!(cut instanceof Vertex)) return { uncovered: cut.flatMap(({ constraint }) => constraint.node ?? []) };
    [vertex, satisfied] = [cut, 0];
  }
  const entries = naturals.map((_, node) => vertex.numerator(node) + vertex.denominator);
  const divisor = gcdOf(entries);
  return { invariant: new Map(entries.map((entry, node) => [node, entry / divisor])) };
}

function atLeastZero(equation: Vector, sign: bigint): Demand {
  const terms = new Map(Array.from(equation, ([node, factor]) => [node, sign * factor]));
  const constant = [...terms.values()].reduce((sum, factor) => sum + factor, 0n);
  return { terms: constant === 0n ? terms : terms.set(UNIT, constant) };
}
