import type { Lts } from '../model/lts.js';
import { labelOf, type Marking, type Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { IntList } from '../support/int-list.js';
import { Exploration } from './exploration.js';
import { UnboundedNet } from './unbounded-net.js';

/** The markings of a net as an LTS. The states `s0`, `s1`, … are in breadth-first order, and arcs carry labels. */
export interface MarkingGraph {
  readonly lts: Lts;
  /** The transition of each arc. Where several with one label join the same states, one arc stands for them all. */
  readonly transitionOfArc: Int32Array;
  /** If not, some markings hold `OMEGA`. */
  readonly bounded: boolean;
  marking(state: number): Marking;
  /** The transitions of a shortest path to a state. In a bounded net it is a firing sequence. */
  pathTo(state: number): number[];
}

/** Throws `UnboundedNet`, which holds the pumping sequence, as soon as the search meets one. */
export function reachabilityGraph(net: Net, budget: Budget): MarkingGraph {
  return markingGraph(new Exploration(net, 'refuse', budget).complete());
}

/** The reachability graph of a bounded net, and otherwise the graph of Karp and Miller. */
export function coverabilityGraph(net: Net, budget: Budget): MarkingGraph {
  try {
    // This looks for growth only at new markings, and is the faster for it.
    return reachabilityGraph(net, budget);
  } catch (error) {
    if (!(error instanceof UnboundedNet)) throw error;
    return markingGraph(new Exploration(net, 'accelerate', budget).complete());
  }
}

/** The graph of a complete exploration. */
export function markingGraph(exploration: Exploration): MarkingGraph {
  const { net, stateCount } = exploration;
  const { source, transitionOfArc, target } = distinctArcs(exploration);
  const labelNumbers = new Map<string, number>();
  const labelOfTransition = new Int32Array(net.transitions.length);
  const fires = new Uint8Array(net.transitions.length);
  for (let arc = 0; arc < transitionOfArc.length; arc++) fires[transitionOfArc[arc]] = 1;
  for (const transition of net.transitions.keys()) {
    if (!fires[transition]) continue;
    const name = labelOf(net, transition);
    labelOfTransition[transition] = labelNumbers.get(name) ?? labelNumbers.size;
    labelNumbers.set(name, labelOfTransition[transition]);
  }
  const label = new Int32Array(source.length);
  for (let arc = 0; arc < label.length; arc++) label[arc] = labelOfTransition[transitionOfArc[arc]];
  const states = Array.from({ length: stateCount }, (_, state) => `s${state}`);
  return {
    lts: { kind: 'lts', states, labels: [...labelNumbers.keys()], initial: 0, source, label, target },
    transitionOfArc,
    bounded: exploration.accelerations.size === 0,
    marking: (state) => exploration.marking(state),
    pathTo: (state) => exploration.pathTo(state),
  };
}

interface Arcs {
  readonly source: Int32Array;
  readonly transitionOfArc: Int32Array;
  readonly target: Int32Array;
}

/** The arcs that were found, less those that repeat the source, label and target of another. */
function distinctArcs({ net, arcStart, arcTransition, arcTarget, stateCount }: Exploration): Arcs {
  const source = new Int32Array(arcTarget.length);
  for (let state = 0; state < stateCount; state++) source.fill(state, arcStart.at(state), arcStart.at(state + 1));
  const all = { source, transitionOfArc: arcTransition.toArray(), target: arcTarget.toArray() };
  const labels = net.transitions.map((_, transition) => labelOf(net, transition));
  const lastWithLabel = new Map(labels.map((label, transition) => [label, transition]));
  if (lastWithLabel.size === labels.length) return all;

  const labelKey = labels.map((label) => lastWithLabel.get(label) ?? 0);
  const kept = new IntList();
  for (let state = 0; state < stateCount; state++) {
    const seen = new Set<number>();
    for (let arc = arcStart.at(state); arc < arcStart.at(state + 1); arc++) {
      const key = all.target[arc] * labels.length + labelKey[all.transitionOfArc[arc]];
      if (!seen.has(key)) kept.push(arc);
      seen.add(key);
    }
  }
  const keep = (values: Int32Array): Int32Array => kept.toArray().map((arc) => values[arc]);
  return { source: keep(source), transitionOfArc: keep(all.transitionOfArc), target: keep(all.target) };
}
