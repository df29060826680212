import { incoming, outgoing } from '../model/arc-index.js';
import { parikhVector, type Lts } from '../model/lts.js';
import {
  occurrences,
  pathsFromInitial,
  pathTo,
  reaches,
  shortestPaths,
  type PathTree,
} from '../model/shortest-paths.js';
import type { Budget } from '../support/budget.js';
import { memoize } from '../support/memoize.js';
import { stateComponents } from './components.js';
import { isDeterministicAndPersistent } from './persistence.js';

/** Label-disjoint small cycles around a home state, of which every cycle's Parikh vector is a sum. */
export interface HomeCycles {
  readonly home: number;
  readonly cycles: readonly number[][];
}

/**
 * The decomposition of Theorem 3.1 in Best and Devillers, "Synthesis of Bounded Choice-Free Petri Nets", or nothing
 * if the LTS has none. By Keller's theorem, every cycle of a deterministic persistent LTS shows at each home state.
 */
export const homeCycles = memoize((lts: Lts, budget: Budget): HomeCycles | undefined => {
  if (!isDeterministicAndPersistent(lts, budget)) return undefined;
  const { componentOf } = stateComponents(lts);
  const home = pathsFromInitial(lts).order.reduce((best, state) =>
    componentOf[state] < componentOf[best] ? state : best,
  );

  const cycles: number[][] = [];
  const used = new Set<number>();
  for (let cycle = shortestCycle(lts, home, used); cycle; cycle = shortestCycle(lts, home, used)) {
    budget.spend(lts.source.length);
    cycles.push(cycle);
    for (const arc of cycle) used.add(lts.label[arc]);
  }
  return generateAllCycles(lts, shortestPaths(lts, home), cycles, budget) ? { home, cycles } : undefined;
});

function shortestCycle(lts: Lts, state: number, avoidedLabels: ReadonlySet<number>): number[] | undefined {
  const usable = (arc: number): boolean => !avoidedLabels.has(lts.label[arc]);
  const tree = shortestPaths(lts, state, usable);
  const closing = new Map(Array.from(incoming(lts).of(state).filter(usable), (arc) => [lts.source[arc], arc]));
  for (const last of tree.order) {
    const arc = closing.get(last);
    if (arc !== undefined) return [...pathTo(lts, tree, last), arc];
  }
  return undefined;
}

/** Whether each arc outside the tree closes a walk whose Parikh vector is an integer combination of the cycles. */
function generateAllCycles(lts: Lts, tree: PathTree, cycles: readonly number[][], budget: Budget): boolean {
  const chords = outgoing(lts).arcs.filter(
    (arc) => reaches(tree, lts.source[arc]) && tree.arcTo[lts.target[arc]] !== arc,
  );
  if (chords.length <= 1) return true;
  const countsAroundChords = (label: number): Int32Array => {
    budget.spend(lts.source.length);
    const counts = occurrences(lts, tree, label);
    return chords.map((arc) => counts[lts.source[arc]] + Number(lts.label[arc] === label) - counts[lts.target[arc]]);
  };

  const onCycles = new Set<number>();
  for (const cycle of cycles) {
    const vector = parikhVector(lts, cycle);
    const leader = lts.label[cycle[0]];
    const leaderCounts = countsAroundChords(leader);
    if (leaderCounts.some((count) => count % vector[leader] !== 0)) return false;
    for (const label of new Set(cycle.map((arc) => lts.label[arc]))) {
      onCycles.add(label);
      const inProportion = (count: number, chord: number): boolean =>
        count * vector[leader] === leaderCounts[chord] * vector[label];
      if (label !== leader && !countsAroundChords(label).every(inProportion)) return false;
    }
  }
  return lts.label.every((label, arc) => onCycles.has(label) || !reaches(tree, lts.source[arc]));
}
