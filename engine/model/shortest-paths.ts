import { memoize } from '../support/memoize.js';
import { outgoing } from './arc-index.js';
import type { Lts } from './lts.js';

/** A breadth-first spanning tree of the states that its root reaches. */
export interface PathTree {
  readonly root: number;
  /** The reached states, nearest first. */
  readonly order: Int32Array;
  /** The last arc of a shortest path to each state; -1 for the root and for states not reached. */
  readonly arcTo: Int32Array;
}

export function shortestPaths(lts: Lts, root: number, usable?: (arc: number) => boolean): PathTree {
  const { start, arcs } = outgoing(lts);
  const order = new Int32Array(lts.states.length);
  const arcTo = new Int32Array(lts.states.length).fill(-1);
  let reached = 0;
  order[reached++] = root;
  for (let next = 0; next < reached; next++) {
    const state = order[next];
    for (let slot = start[state]; slot < start[state + 1]; slot++) {
      const target = lts.target[arcs[slot]];
      if (arcTo[target] >= 0 || target === root || usable?.(arcs[slot]) === false) continue;
      arcTo[target] = arcs[slot];
      order[reached++] = target;
    }
  }
  return { root, order: order.subarray(0, reached), arcTo };
}

export const pathsFromInitial = memoize((lts: Lts) => shortestPaths(lts, lts.initial));

export function reaches(tree: PathTree, state: number): boolean {
  return state === tree.root || tree.arcTo[state] >= 0;
}

/** The arcs from the root to a state that the tree reaches. */
export function pathTo(lts: Lts, tree: PathTree, state: number): number[] {
  const path: number[] = [];
  for (let arc = tree.arcTo[state]; arc >= 0; arc = tree.arcTo[lts.source[arc]]) path.push(arc);
  return path.reverse();
}

/** How often a label occurs on the tree's path to each state. */
export function occurrences(lts: Lts, tree: PathTree, label: number): Int32Array {
  const counts = new Int32Array(lts.states.length);
  for (let position = 1; position < tree.order.length; position++) {
    const state = tree.order[position];
    const arc = tree.arcTo[state];
    counts[state] = counts[lts.source[arc]] + (lts.label[arc] === label ? 1 : 0);
  }
  return counts;
}
