import type { Unfolding } from '../lts/unfolding.js';
import type { Walk } from '../model/walk.js';
import type { Certificate, Demand } from '../synthesis/certificate.js';
import type { SynthesisOptions } from '../synthesis/options.js';

/** An obstacle to synthesis with its witness, in the numbers of one LTS. */
export type Finding =
  | Nondeterministic
  | UnreachableState
  | NonPersistent
  | NonPrimeCycle
  | OverlappingCycles
  | Detour
  | OrderMatters
  | InconsistentCycle
  | FailingPair
  | Unseparated;

export type FindingCode = Finding['code'];

/** Two arcs with one label leave the same state (forward) or enter the same state (backward). */
export interface Nondeterministic {
  readonly code: 'nondeterministic';
  readonly direction: 'forward' | 'backward';
  readonly arcs: readonly [number, number];
}

export interface UnreachableState {
  readonly code: 'unreachable-state';
  readonly state: number;
  /** Further unreachable states that this one leads to. They are not reported on their own. */
  readonly followers: readonly number[];
}

/** Two arcs leave one state and do not close a diamond. */
export interface NonPersistent {
  readonly code: 'non-persistent';
  readonly arcs: readonly [number, number];
  /** `closing[i]` continues `arcs[i]` with the other arc's label, or is -1. If both exist, they end apart. */
  readonly closing: readonly [number, number];
}

export interface NonPrimeCycle {
  readonly code: 'non-prime-cycle';
  readonly cycle: readonly number[];
}

/** Two small cycles share a label but differ in their Parikh vectors. */
export interface OverlappingCycles {
  readonly code: 'small-cycles';
  readonly cycles: readonly [readonly number[], readonly number[]];
}

/** A shortest path contains all the letters of a small cycle. */
export interface Detour {
  readonly code: 'distance';
  readonly path: readonly number[];
  readonly cycle: readonly number[];
}

/** Two paths with one Parikh vector lead from different states to the same state. */
export interface OrderMatters {
  readonly code: 'strong-determinism';
  readonly paths: readonly [readonly number[], readonly number[]];
}

/** A path has the Parikh vector of cycles, or of a fraction of them, and yet does not return. */
export interface InconsistentCycle {
  readonly code: 'cycle-consistency';
  readonly path: readonly number[];
  readonly cycles: readonly (readonly number[])[];
}

/** `arcs` are `q --a--> q' --b-->`. No place from a to b disables b at q. */
export interface FailingPair {
  readonly code: 'wmg-adjacent-pair';
  readonly arcs: readonly [number, number];
  /** Demands on the ratio m/n of such a place that contradict each other: two, or one that is absurd alone. */
  readonly conflict: readonly RatioDemand[];
  /** On a circle, the other arcs a at which the same pair fails. */
  readonly alsoAt?: readonly number[];
}

/** A closed walk fixes the ratio. A stretch, which is a walk from some state j to q, bounds it. */
export interface RatioDemand {
  readonly kind: 'cycle' | 'stretch';
  readonly walk: Walk;
}

/** No place of the class solves a separation problem. */
export interface Unseparated {
  readonly code: 'event-separation' | 'state-separation';
  readonly options: SynthesisOptions;
  readonly certificate: Certificate;
  /** Under `language`, the certificate and the core speak of this unfolding of the LTS. */
  readonly unfolding?: Unfolding;
  /** Where the certificate needs cases: demands of states that conflict, and of which none can be dropped. */
  readonly core?: readonly Demand[];
  /** A wider class that solves the LTS, if only a bound, weights or the like are in the way. */
  readonly nearestClass?: SynthesisOptions;
}

/** Some findings, and for each code how many more there are. */
export interface Findings {
  readonly findings: readonly Finding[];
  readonly omitted: Partial<Record<FindingCode, number>>;
  /** The search for separation failures was broken off, so their counts are lower bounds. */
  readonly countsAreOpen?: true;
}

export const MAX_FINDINGS_PER_CODE = 20;
