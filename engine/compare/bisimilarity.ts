import { arcCount, type Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { arcsIntoByLabel, Partition, tallySources } from './partition.js';

/**
 * The classes of bisimilar states, where a marked state is never bisimilar to an unmarked one.
 * This is the algorithm of Paige and Tarjan, in time O(m log n): each block that is split off serves once as a
 * splitter, and counters tell whether a state still has an arc into what the block has left behind.
 */
export function bisimilarityClasses(lts: Lts, budget: Budget, marked: readonly number[] = []): Partition {
  const partition = new Partition(lts.states.length);
  const arcsInto = arcsIntoByLabel(lts);
  // Arcs share a counter if they have one source and label, and their targets were last in the same splitter.
  const counterOfArc = new Int32Array(arcCount(lts));
  const counters = [Infinity];
  const counterOfState = new Int32Array(lts.states.length);
  const tally = new Int32Array(lts.states.length);

  const splitBy = (arcs: readonly number[]): void => {
    budget.spend(arcs.length);
    const sources = tallySources(lts, arcs, tally);
    for (const arc of arcs) counterOfState[lts.source[arc]] = counterOfArc[arc];
    const withArcsElsewhere = sources.filter((state) => counters[counterOfState[state]] > tally[state]);
    for (const state of withArcsElsewhere) {
      counters[counterOfState[state]] -= tally[state];
      counterOfState[state] = counters.push(tally[state]) - 1;
    }
    for (const arc of arcs) counterOfArc[arc] = counterOfState[lts.source[arc]];
    for (const state of sources) tally[state] = 0;
    partition.separate(sources);
    partition.separate(withArcsElsewhere);
  };

  arcsInto(partition.members(0)).forEach(splitBy);
  partition.separate(marked);
  for (let block = 1; block < partition.count; block++) arcsInto(partition.members(block)).forEach(splitBy);
  return partition;
}

/** The number of the split that parted two states, or infinity if none did. */
export function separationTime({ blockOf, parent }: Partition, first: number, second: number): number {
  let time = Infinity;
  for (let one = blockOf[first], other = blockOf[second]; one !== other;) {
    time = Math.max(one, other);
    if (one === time) one = parent[one];
    else other = parent[other];
  }
  return time;
}
