import type { Net } from '../model/net.js';
import { givers, takers } from './neighbours.js';
import type { NetArc } from './structure.js';

// Each function returns what keeps a net out of a structural class, and nothing for a net in it.

/** A place with two of the transitions at it. */
export interface Fork {
  readonly place: number;
  readonly transitions: readonly [number, number];
}

/** Places with several takers. An output-nonbranching net has none. */
export function choices(net: Net): Fork[] {
  return forks(takers(net));
}

/** Places with several givers. A merge-free net has none, and a T-net has neither these nor choices. */
export function merges(net: Net): Fork[] {
  return forks(givers(net));
}

/** Transitions with several input places. A restricted free-choice net has none. */
export function synchronizations(net: Net): number[] {
  return [...net.transitions.keys()].filter((transition) => net.inputs[transition].length > 1);
}

/** Transitions with several output places. An S-net has neither these nor synchronizations. */
export function splittings(net: Net): number[] {
  return [...net.transitions.keys()].filter((transition) => net.outputs[transition].length > 1);
}

/** Against conflict-freeness: a choice whose first transition gives nothing back to the place. */
export function consumingChoice(net: Net): Fork | undefined {
  return choiceWhere(net, (place) => {
    const givingBack = new Set(givers(net)[place].map(({ transition }) => transition));
    return (taker) => !givingBack.has(taker);
  });
}

/** Against free choice: a choice between transitions with different input places. */
export function unfreeChoice(net: Net): Fork | undefined {
  const presets = new Map<string, number>();
  const presetOf = net.inputs.map((inputs, transition) => {
    const key = Int32Array.from(inputs, ({ place }) => place)
      .sort()
      .join();
    if (!presets.has(key)) presets.set(key, transition);
    return presets.get(key);
  });
  return choiceWhere(net, (place) => (taker) => presetOf[taker] !== presetOf[takers(net)[place][0].transition]);
}

/** Against asymmetric choice: two places with a common taker, of which each has a taker that the other lacks. */
export function overlappingPlaces(net: Net): [number, number] | undefined {
  const postsets = takers(net).map((flows) => new Set(flows.map(({ transition }) => transition)));
  const nested = new Set<number>();
  for (const inputs of net.inputs) {
    // Sets are pairwise nested exactly if, ordered by size, each lies in the next.
    const chain = inputs.map(({ place }) => place).sort((a, b) => postsets[a].size - postsets[b].size || a - b);
    for (let link = 1; link < chain.length; link++) {
      const [smaller, larger] = [chain[link - 1], chain[link]];
      const pair = smaller * net.places.length + larger;
      if (nested.has(pair)) continue;
      if (takers(net)[smaller].some(({ transition }) => !postsets[larger].has(transition))) return [smaller, larger];
      nested.add(pair);
    }
  }
  return undefined;
}

/** Against homogeneity: two arcs that leave one place with different weights. */
export function unevenArcs(net: Net): [NetArc, NetArc] | undefined {
  for (const [place, flows] of takers(net).entries()) {
    const other = flows.find(({ weight }) => weight !== flows[0].weight);
    if (other === undefined) continue;
    return [
      { place, direction: 'input', ...flows[0] },
      { place, direction: 'input', ...other },
    ];
  }
  return undefined;
}

/** Against the preservation of concurrency: a transition with more input than output places, or fewer. */
export function unbalancedTransition(net: Net): number | undefined {
  return [...net.transitions.keys()].find((index) => net.inputs[index].length !== net.outputs[index].length);
}

function forks(flowsOfPlaces: readonly (readonly { readonly transition: number }[])[]): Fork[] {
  return flowsOfPlaces.flatMap((flows, place): Fork[] =>
    flows.length > 1 ? [{ place, transitions: [flows[0].transition, flows[1].transition] }] : [],
  );
}

/** The first choice with an offending taker: that taker, and another one. */
function choiceWhere(net: Net, offendsAt: (place: number) => (taker: number) => boolean): Fork | undefined {
  for (const { place, transitions } of choices(net)) {
    const rivals = takers(net)[place].map(({ transition }) => transition);
    const offender = rivals.find(offendsAt(place));
    if (offender !== undefined) return { place, transitions: [offender, transitions[offender === rivals[0] ? 1 : 0]] };
  }
  return undefined;
}
