import type { Net } from '../model/net.js';
import type { Exploration } from './exploration.js';
import { exchanges } from './neighbours.js';

/** With large weights a witness can need more firings than anyone could print or replay. */
export const MAX_WITNESS_LENGTH = 100_000;

/**
 * A firing sequence that follows the path to a state of a coverability graph, and repeats the loops behind its ω often
 * enough that `continuation`, which the state enables, can really fire. Undefined if it would be too long.
 */
export function coveringSequence(
  exploration: Exploration,
  state: number,
  continuation: readonly number[],
): number[] | undefined {
  const { net, accelerations } = exploration;
  if (accelerations.size === 0) return exploration.pathTo(state);
  // Built from its end: `needed` is the least marking from which all that follows can fire.
  const needed = net.places.map(() => 0n);
  const backwards: number[] = [];
  const prepend = (transitions: readonly number[]): void => {
    for (const transition of transitions.toReversed()) {
      requireBefore(net, needed, transition);
      backwards.push(transition);
    }
  };
  for (const transition of continuation.toReversed()) requireBefore(net, needed, transition);
  for (let step = state; step !== 0; step = exploration.parentOf(step)) {
    const growth = accelerations.get(step);
    if (growth !== undefined) {
      const loop = exploration.pathTo(step, growth.ancestor);
      const [before, gain] = [exploration.marking(growth.ancestor), effectOf(net, loop)];
      while (growth.places.some((place) => needed[place] > before[place] + gain[place])) {
        if (backwards.length > MAX_WITNESS_LENGTH) return undefined;
        prepend(loop);
      }
    }
    prepend(exploration.pathTo(step, exploration.parentOf(step)));
  }
  return backwards.reverse();
}

/** The path from an ancestor to the state that exceeds it, and a firing sequence after which that path can fire. */
export function growingLoop(
  exploration: Exploration,
  state: number,
  ancestor: number,
): { prefix?: number[]; cycle: number[] } {
  const cycle = exploration.pathTo(state, ancestor);
  let step = exploration.parentOf(state);
  while (step !== ancestor && !exploration.accelerations.has(step)) step = exploration.parentOf(step);
  // A path that gains an ω on its way may draw on it, and is then enabled at its end but not yet at the ancestor.
  return { prefix: coveringSequence(exploration, step === ancestor ? ancestor : state, cycle), cycle };
}

/** How the tokens of each place change when these transitions fire. */
export function effectOf(net: Net, transitions: readonly number[]): bigint[] {
  const effect = net.places.map(() => 0n);
  for (const transition of transitions) {
    for (const { place, taken, given } of exchanges(net)[transition]) effect[place] += given - taken;
  }
  return effect;
}

function requireBefore(net: Net, needed: bigint[], transition: number): void {
  for (const { place, taken, given } of exchanges(net)[transition]) {
    needed[place] = taken + (needed[place] > given ? needed[place] - given : 0n);
  }
}
