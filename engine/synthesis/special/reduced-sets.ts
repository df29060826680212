import { strongComponents } from '../../lts/components.js';
import { arcFinder, ArcIndex, arcsByLabel } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';

/** The only states that matter for the input places of a label x in a choice-free net. */
export interface ReducedSets {
  /** mXNX(x): x leads here and cannot go on, or loops. If the place is not overdrawn here, it never blocks x. */
  readonly afterX: readonly number[];
  /** mNX(x): x is disabled here, and about to be enabled. If places disable x here, they do so everywhere. */
  readonly beforeX: readonly number[];
}

/**
 * Section 4 of Best and Devillers. Labels other than x only add tokens, so each set keeps the extremes along
 * x-free paths. The paper's classes of equivalent states are the strong components of the x-free arcs.
 */
export function reducedSets(lts: Lts, x: number): ReducedSets {
  const arcFrom = arcFinder(lts);
  const enablesX = (state: number): boolean => arcFrom(state, x) >= 0;
  const xFree = Int32Array.from(lts.label.keys()).filter((arc) => lts.label[arc] !== x);
  const leaving = new ArcIndex(
    xFree.map((arc) => lts.source[arc]),
    lts.states.length,
  );
  const graph = { start: leaving.start, next: leaving.arcs.map((slot) => lts.target[xFree[slot]]) };
  const { count, componentOf } = strongComponents(graph);
  const members = new ArcIndex(componentOf, count);

  const endsRun = new Uint8Array(lts.states.length);
  for (const arc of arcsByLabel(lts).of(x)) {
    if (lts.target[arc] === lts.source[arc] || !enablesX(lts.target[arc])) endsRun[lts.target[arc]] = 1;
  }

  const [afterX, beforeX]: number[][] = [[], []];
  const followsRunEnd = new Uint8Array(count);
  for (let component = count - 1; component >= 0; component--) {
    const states = members.of(component);
    const runEnd = states.find((state) => endsRun[state] === 1);
    if (runEnd !== undefined && !followsRunEnd[component]) afterX.push(runEnd);
    let lastDisabling = !enablesX(states[0]);
    for (const state of states) {
      for (let slot = graph.start[state]; slot < graph.start[state + 1]; slot++) {
        const successor = graph.next[slot];
        if (componentOf[successor] === component) continue;
        if (runEnd !== undefined || followsRunEnd[component]) followsRunEnd[componentOf[successor]] = 1;
        lastDisabling &&= enablesX(successor);
      }
    }
    if (lastDisabling) beforeX.push(states[0]);
  }
  return { afterX, beforeX };
}
