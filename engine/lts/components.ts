import { outgoing } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import { memoize } from '../support/memoize.js';

/** The successors of node `v` are `next[start[v]]` up to, but not including, `next[start[v + 1]]`. */
export interface Graph {
  readonly start: Int32Array;
  readonly next: Int32Array;
}

export interface Components {
  readonly count: number;
  /** An edge never leads to a component with a higher number, so none leaves component 0. */
  readonly componentOf: Int32Array;
}

export function stateGraph(lts: Lts): Graph {
  const { start, arcs } = outgoing(lts);
  return { start, next: arcs.map((arc) => lts.target[arc]) };
}

export const stateComponents = memoize((lts: Lts) => strongComponents(stateGraph(lts)));

/** Tarjan's algorithm, with its call stack in an array. */
export function strongComponents({ start, next }: Graph): Components {
  const size = start.length - 1;
  const componentOf = new Int32Array(size).fill(-1);
  const entered = new Int32Array(size);
  const lowLink = new Int32Array(size);
  const nextSlot = start.slice(0, size);
  const path = new Int32Array(size);
  const unassigned = new Int32Array(size);
  let [count, clock, depth, waiting] = [0, 0, 0, 0];

  const enter = (node: number): void => {
    entered[node] = lowLink[node] = ++clock;
    path[depth++] = unassigned[waiting++] = node;
  };
  for (let root = 0; root < size; root++) {
    if (entered[root] === 0) enter(root);
    while (depth > 0) {
      const node = path[depth - 1];
      if (nextSlot[node] < start[node + 1]) {
        const successor = next[nextSlot[node]++];
        if (entered[successor] === 0) enter(successor);
        else if (componentOf[successor] < 0) lowLink[node] = Math.min(lowLink[node], entered[successor]);
        continue;
      }
      if (--depth > 0) lowLink[path[depth - 1]] = Math.min(lowLink[path[depth - 1]], lowLink[node]);
      if (lowLink[node] < entered[node]) continue;
      while (componentOf[node] < 0) componentOf[unassigned[--waiting]] = count;
      count++;
    }
  }
  return { count, componentOf };
}
