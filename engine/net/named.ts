import type { Marking, Net } from '../model/net.js';
import type { NetArc } from './structure.js';

/** The marked places of a marking, in the order of their names. */
export type NamedMarking = readonly { readonly place: string; readonly tokens: bigint }[];

/** An input leads from the place to the transition. */
export interface NamedFlow extends Pick<NetArc, 'direction' | 'weight'> {
  readonly place: string;
  readonly transition: string;
}

export function namedFlow(net: Net, arc: NetArc): NamedFlow {
  return { ...arc, place: net.places[arc.place], transition: net.transitions[arc.transition] };
}

export function namedMarking(net: Net, marking: Marking): NamedMarking {
  return inNameOrder(net.places)
    .filter((place) => marking[place] !== 0n)
    .map((place) => ({ place: net.places[place], tokens: marking[place] }));
}

export function placeNames(net: Net, places: readonly number[]): string[] {
  return places.map((place) => net.places[place]);
}

export function transitionNames(net: Net, transitions: readonly number[]): string[] {
  return transitions.map((transition) => net.transitions[transition]);
}

/** The numbers of these names in the order in which APT lists them, by character code: `p10` precedes `p2`. */
export function inNameOrder(names: readonly string[]): number[] {
  return [...names.keys()].sort((first, second) => (names[first] < names[second] ? -1 : 1));
}
