import type { Net } from '../../../engine/model/net.js';
import { PlaceMaxima } from '../../../engine/net/bounds.js';
import { Exploration } from '../../../engine/net/exploration.js';
import { LimitExceeded } from '../../../engine/support/limits.js';
import type { JobContext } from '../../worker/job.js';

/** What a search of a net's coverability graph has found. */
export interface Survey {
  /** If not, a place may hold more tokens, and a transition that was never enabled may still be. */
  readonly isComplete: boolean;
  /** By place; `OMEGA` for an unbounded one. */
  readonly mostTokens: readonly bigint[];
  /** By transition: the fewest firings after which it is enabled; `Infinity` if it is, but not known how soon. */
  readonly distances: readonly (number | undefined)[];
  /** By transition: those firings, if they are few enough to be read. */
  readonly sequences: readonly (readonly number[] | undefined)[];
}

const LONGEST_SEQUENCE = 12;
const STATES_BEFORE_FIRST_REPORT = 1000;

/** Reports ever more rarely what it has, and ends with that at a limit. */
export function surveyNet(net: Net, { budget, report }: JobContext<Survey>): Survey {
  const exploration = new Exploration(net, 'accelerate', budget);
  const maxima = new PlaceMaxima(exploration);
  const distances = new Array<number | undefined>(net.transitions.length).fill(undefined);
  const sequences = new Array<number[] | undefined>(net.transitions.length).fill(undefined);
  const soFar = (isComplete: boolean): Survey => {
    return { isComplete, mostTokens: net.places.map((_, place) => maxima.tokens(place)), distances, sequences };
  };
  const depths = [0];
  let hasPassedOmega = false;
  let nextReport = STATES_BEFORE_FIRST_REPORT;
  try {
    for (const state of exploration.states()) {
      maxima.note(state);
      if (state > 0) depths.push(depths[exploration.parentOf(state)] + 1);
      // Beyond an ω, a path of the graph need not be a firing sequence.
      hasPassedOmega ||= exploration.accelerations.has(state);
      for (const transition of exploration.enabledAt(state)) {
        if (distances[transition] !== undefined) continue;
        distances[transition] = hasPassedOmega ? Infinity : depths[state];
        if (distances[transition] <= LONGEST_SEQUENCE) sequences[transition] = exploration.pathTo(state);
      }
      if (state === nextReport) {
        report(soFar(false));
        nextReport *= 4;
      }
    }
    return soFar(true);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return soFar(false);
  }
}
