import type { Flow, Net } from '../model/net.js';

/** A transition with the places that it takes one token from, and those that it gives one to. */
export type PlainTransition = readonly [name: string, inputs: readonly string[], outputs: readonly string[]];

/** A net without weights, from each place with its tokens and each transition with its places. */
export function plainNet(
  name: string,
  places: readonly (readonly [name: string, tokens: bigint])[],
  transitions: readonly PlainTransition[],
): Net {
  const numbers = new Map(places.map(([place], number) => [place, number]));
  const flowTo = (place: string): Flow => {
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
