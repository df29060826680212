import type { Flow, Net } from '../model/net.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';

export type MarkedPlace = readonly [name: string, tokens: bigint];

/** A transition with the places that it takes one token from, and those that it gives one to. */
export type PlainTransition = readonly [name: string, inputs: readonly string[], outputs: readonly string[]];

/** A net without weights, from each place with its tokens and each transition with its places. */
export function plainNet(
  name: string,
  places: readonly MarkedPlace[],
  transitions: readonly PlainTransition[],
  budget = new Budget(),
): Net {
  const numbers = new Map(places.map(([place], number) => [place, number]));
  const flowTo = (place: string): Flow => {
    budget.spend();
    const number = numbers.get(place);
    if (number === undefined) throw new Error(`There is no place ${place}.`);
    return { place: number, weight: 1n };
  };
  return {
    kind: 'net',
    name,
    places: places.map(([place]) => place),
    transitions: transitions.map(([transition]) => transition),
    inputs: transitions.map(([, inputs]) => inputs.map(flowTo)),
    outputs: transitions.map(([, , outputs]) => outputs.map(flowTo)),
    initialMarking: places.map(([, tokens]) => tokens),
  };
}

/** The parts for 0, 1 and so on in one list. The budget hears of each, so a net too large for memory ends in a refusal. */
export function repeated<Part>(count: number, budget: Budget, partsFor: (index: number) => Part[]): Part[] {
  return range(count).flatMap((index) => {
    const parts = partsFor(index);
    budget.spend(parts.length);
    return parts;
  });
}
