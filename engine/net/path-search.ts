import type { Budget } from '../support/budget.js';

/** Nodes with the same key are interchangeable. Each step costs one unit of length. */
export interface SearchSpace<Node, Step> {
  readonly start: Node;
  key(node: Node): string;
  steps(node: Node, depth: number): Iterable<readonly [Step, Node]>;
}

/** The steps of a path of the wanted length, found depth first; if there is none, of a longest path. */
export function longestPath<Node, Step>(space: SearchSpace<Node, Step>, length: number, budget: Budget): Step[] {
  interface Visit {
    readonly node: Node;
    readonly depth: number;
    readonly from?: { readonly visit: Visit; readonly step: Step };
  }
  let deepest: Visit = { node: space.start, depth: 0 };
  const pending = [deepest];
  const seen = new Set<string>();
  for (let visit = pending.pop(); visit !== undefined && deepest.depth < length; visit = pending.pop()) {
    const depth = visit.depth + 1;
    const successors: Visit[] = [];
    for (const [step, node] of space.steps(visit.node, visit.depth)) {
      const key = `${depth} ${space.key(node)}`;
      budget.spend(key.length);
      if (seen.has(key)) continue;
      budget.require('maxStates', seen.add(key).size);
      successors.push({ node, depth, from: { visit, step } });
    }
    if (successors.length > 0 && depth > deepest.depth) [deepest] = successors;
    for (const successor of successors.reverse()) pending.push(successor);
  }
  const steps: Step[] = [];
  for (let from = deepest.from; from !== undefined; from = from.visit.from) steps.push(from.step);
  return steps.reverse();
}
