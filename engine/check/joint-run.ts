import { outgoing } from '../model/arc-index.js';
import { LtsBuilder } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import { fire, isEnabled, labelOf, type Marking, type Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import type { Mismatch } from './mismatch.js';
import { labelNumbers } from './place-view.js';

interface Pair {
  readonly state: number;
  readonly marking: Marking;
  readonly via?: { readonly arc: number; readonly from: Pair };
}

/** Once states and markings are known not to match, a distinguishing sequence is sought among this many more pairs. */
const PAIRS_AFTER_A_MISMATCH = 20_000;

/**
 * Runs the LTS and the net side by side, breadth first and in exact arithmetic, so a sequence that tells them apart
 * is a shortest one. Without a mismatch, the result is the graph of the pairs of state and marking.
 */
export function runJointly(lts: Lts, net: Net, compare: 'states' | 'language', budget: Budget): Lts | Mismatch {
  const labels = labelNumbers(lts, net);
  const graph = new LtsBuilder();
  const pairs: Pair[] = [];
  const numbers = new Map<string, number>();
  const pairOfState = new Map<number, Pair>();
  const pairOfMarking = new Map<string, Pair>();
  let unmatched: { mismatch: Mismatch; at: number } | undefined;

  const numberOf = (pair: Pair): number => {
    const marking = pair.marking.join();
    const known = numbers.get(`${pair.state}:${marking}`);
    if (known !== undefined) return known;
    budget.require('maxStates', pairs.push(pair));
    numbers.set(`${pair.state}:${marking}`, pairs.length - 1);
    const rival = pairOfState.get(pair.state) ?? pairOfMarking.get(marking);
    if (rival && compare === 'states' && !unmatched) {
      const kind = rival.state === pair.state ? 'split' : 'merged';
      unmatched = { mismatch: { kind, paths: [pathOf(rival), pathOf(pair)] }, at: pairs.length };
    }
    pairOfState.set(pair.state, pair);
    pairOfMarking.set(marking, pair);
    return graph.addState();
  };

  numberOf({ state: lts.initial, marking: net.initialMarking });
  for (const [number, pair] of pairs.entries()) {
    if (unmatched && number > unmatched.at + PAIRS_AFTER_A_MISMATCH) break;
    budget.spend(net.transitions.length * (1 + net.places.length));
    const arcs = [...outgoing(lts).of(pair.state)];
    const enabled = [...net.transitions.keys()].filter((transition) => isEnabled(net, pair.marking, transition));
    const extra = enabled.find((transition) => !arcs.some((arc) => lts.label[arc] === labels[transition]));
    if (extra !== undefined) return { kind: 'extra', path: pathOf(pair), label: labelOf(net, extra) };
    for (const arc of arcs) {
      const transition = enabled.find((candidate) => labels[candidate] === lts.label[arc]);
      if (transition === undefined) return { kind: 'missing', path: [...pathOf(pair), arc] };
      const next = { state: lts.target[arc], marking: fire(net, pair.marking, transition), via: { arc, from: pair } };
      graph.addArc(number, lts.labels[lts.label[arc]], numberOf(next));
    }
  }
  if (unmatched) return unmatched.mismatch;
  const state = compare === 'states' ? lts.states.findIndex((_, candidate) => !pairOfState.has(candidate)) : -1;
  return state >= 0 ? { kind: 'unreachable', state } : graph.build();
}

function pathOf(pair: Pair): number[] {
  const arcs: number[] = [];
  for (let step = pair.via; step; step = step.from.via) arcs.push(step.arc);
  return arcs.reverse();
}
