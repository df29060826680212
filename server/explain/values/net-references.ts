import type { NamedFlow, NamedInvariant, NetValues } from '../../../engine/modules/values/net-values.js';
import type { ResultValues } from '../../../engine/modules/values/values.js';
import type { NodeKind } from '../../../engine/net/incidence.js';

/** Something in a net that a picture can show, by name. */
export interface NetReference {
  readonly places: readonly string[];
  readonly transitions: readonly string[];
  readonly flows?: readonly NamedFlow[];
  /** A number for each of the nodes: its entry in an invariant, or its tokens in a marking. */
  readonly weights?: NamedInvariant;
  /** Transitions to fire in turn. That of a result whose key ends in `_cycle` continues the result before it. */
  readonly firingSequence?: readonly string[];
}

/** What a module's result refers to: one entry for each siphon, trap, invariant or the like; none for other types. */
export function netReferences<Type extends keyof ResultValues>(type: Type, value: ResultValues[Type]): NetReference[] {
  const finders: { readonly [Known in keyof ResultValues]?: (value: ResultValues[Known]) => NetReference[] } = FINDERS;
  return finders[type]?.(value) ?? [];
}

const FINDERS: { readonly [Type in keyof NetValues]: (value: NetValues[Type]) => NetReference[] } = {
  place: (place) => [nodes('places', [place])],
  transition: (transition) => [nodes('transitions', [transition])],
  firingSequence: (firingSequence) => [{ ...nodes('transitions', firingSequence), firingSequence }],
  marking: (marking) => [
    weighted(
      'places',
      marking.map(({ place, tokens }) => ({ node: place, weight: tokens })),
    ),
  ],
  places: (places) => [nodes('places', places)],
  transitions: (transitions) => [nodes('transitions', transitions)],
  placeSets: (sets) => sets.map((places) => nodes('places', places)),
  flow: (flow) => [arc(flow)],
  flows: (flows) => flows.map(arc),
  sideConditions: (conditions) =>
    conditions.map(({ place, transition }) => ({ places: [place], transitions: [transition] })),
  branchings: ({ kind, joins, forks }) => (joins.length + forks.length === 0 ? [] : [nodes(kind, joins.concat(forks))]),
  invariantBasis: () => [],
  invariant: ({ kind, invariant }) => [weighted(kind, invariant)],
  invariants: ({ kind, invariants }) => invariants.map((invariant) => weighted(kind, invariant)),
  matrix: () => [],
  matrixScript: () => [],
};

function nodes(kind: NodeKind, names: readonly string[]): NetReference {
  return { places: [], transitions: [], [kind]: [...new Set(names)] };
}

function weighted(kind: NodeKind, weights: NamedInvariant): NetReference {
  return {
    ...nodes(
      kind,
      weights.map(({ node }) => node),
    ),
    weights,
  };
}

function arc(flow: NamedFlow): NetReference {
  return { places: [flow.place], transitions: [flow.transition], flows: [flow] };
}
