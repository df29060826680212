import { arcFinder } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import { fire, isEnabled, type Marking, type Net } from '../model/net.js';
import { pathsFromInitial, pathTo, reaches } from '../model/shortest-paths.js';
import { labelNumbers, placeViews, tokensByState } from './place-view.js';

/** The marking after a shortest path to the state, if there is such a path and the net can follow it. */
export function markingAt(lts: Lts, net: Net, state: number): Marking | undefined {
  const tree = pathsFromInitial(lts);
  if (!reaches(tree, state)) return undefined;
  const transitionOfLabel = new Map(labelNumbers(lts, net).map((label, transition) => [label, transition]));
  let marking = net.initialMarking;
  for (const arc of pathTo(lts, tree, state)) {
    const transition = transitionOfLabel.get(lts.label[arc]);
    if (transition === undefined || !isEnabled(net, marking, transition)) return undefined;
    marking = fire(net, marking, transition);
  }
  return marking;
}

export interface PlaceProfile {
  /** The most tokens in any state. Under `language`, longer paths to a state may bring more. */
  readonly bound: bigint;
  readonly disables: readonly { readonly label: number; readonly states: readonly number[] }[];
}

/** What a place does for the LTS that its net solves. */
export function placeProfile(lts: Lts, net: Net, place: number): PlaceProfile {
  const view = placeViews(net)[place];
  const labels = labelNumbers(lts, net);
  const tokens = tokensByState(lts, view, labels);
  const states = [...pathsFromInitial(lts).order.toSorted()];
  const arcFrom = arcFinder(lts);
  const disables = [...view.takers]
    .map(([transition, weight]) => {
      const label = labels[transition];
      return { label, states: states.filter((state) => tokens[state] < weight && arcFrom(state, label) < 0) };
    })
    .filter((disabled) => disabled.label >= 0 && disabled.states.length > 0);
  return {
    bound: BigInt(tokens[states.reduce((best, state) => (tokens[state] > tokens[best] ? state : best))]),
    disables,
  };
}
