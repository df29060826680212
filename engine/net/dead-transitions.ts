import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { first } from '../support/iterables.js';
import { memoize } from '../support/memoize.js';
import { coveringSequence } from './covering-sequence.js';
import { Exploration } from './exploration.js';
import { givers, takers } from './neighbours.js';

/** A transition that can never fire. The exploration must be finite; it is taken no further than needed. */
export function deadTransition(exploration: Exploration): number | undefined {
  const { net } = exploration;
  const starved = net.transitions.findIndex((_, transition) => starvedInput(net, transition) !== undefined);
  if (starved >= 0) return starved;
  const unseen = new Set(net.transitions.keys());
  for (const state of exploration.states()) {
    for (const transition of exploration.enabledAt(state)) unseen.delete(transition);
    if (unseen.size === 0) break;
  }
  return first(unseen);
}

/** Whether a transition can fire at all, and a firing sequence that ends with it, unless that would be too long. */
export function firstFiring(net: Net, transition: number, budget: Budget): { fires: boolean; sequence?: number[] } {
  if (starvedInput(net, transition) !== undefined) return { fires: false };
  const exploration = new Exploration(net, 'accelerate', budget);
  for (const state of exploration.states()) {
    if (exploration.game.isEnabled(transition)) {
      return { fires: true, sequence: coveringSequence(exploration, state, [transition])?.concat(transition) };
    }
  }
  return { fires: false };
}

/** An unmarked siphon that the transition takes from, which proves it dead. Its first place is that input. */
export function emptySiphonBefore(net: Net, transition: number): number[] | undefined {
  const input = starvedInput(net, transition);
  if (input === undefined) return undefined;
  const siphon = new Set([input]);
  // A set's iterator also visits what is added on the way.
  for (const place of siphon) {
    for (const { transition: giver } of givers(net)[place]) {
      if (!net.inputs[giver].some((flow) => siphon.has(flow.place))) siphon.add(starvedInput(net, giver) ?? place);
    }
  }
  return [...siphon];
}

/** An input place that lies in an unmarked siphon. */
export function starvedInput(net: Net, transition: number): number | undefined {
  const markable = markablePlaces(net);
  return net.inputs[transition].find(({ place }) => !markable.has(place))?.place;
}

/** The places outside the largest unmarked siphon: those that would get a token if tokens were never used up. */
const markablePlaces = memoize((net: Net): ReadonlySet<number> => {
  const markable = new Set([...net.places.keys()].filter((place) => net.initialMarking[place] > 0n));
  const missingInputs = net.inputs.map((inputs) => inputs.length);
  const fire = (transition: number): void => net.outputs[transition].forEach(({ place }) => markable.add(place));
  missingInputs.forEach((missing, transition) => missing === 0 && fire(transition));
  for (const place of markable) {
    for (const { transition } of takers(net)[place]) if (--missingInputs[transition] === 0) fire(transition);
  }
  return markable;
});
