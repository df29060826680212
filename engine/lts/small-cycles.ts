import { incoming, outgoing } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import { pathsFromInitial } from '../model/shortest-paths.js';
import type { Budget } from '../support/budget.js';
import { stateComponents } from './components.js';
import { homeCycles } from './home-cycles.js';

/**
 * One cycle, as arcs, for each Parikh vector of a small cycle among the reachable states, shortest first.
 * Without persistence this may take exponential time, but whatever has been yielded is small.
 */
export function* smallCycles(lts: Lts, budget: Budget): Generator<number[]> {
  yield* homeCycles(lts, budget)?.cycles ?? searchSmallCycles(lts, budget);
}

/** A path from a root, which is the first of its states in breadth-first order. */
interface Path {
  readonly root: number;
  readonly end: number;
  readonly vector: Int32Array;
  readonly last?: { readonly arc: number; readonly before: Path };
}

const BYTES_PER_PATH = 500;
/** Where many cycles are small, comparing vectors is the real work, so it counts towards the limit too. */
const COMPARISONS_PER_CANDIDATE = 200;

/** Extends all paths in step. A path is dropped when it covers a shorter one to the same state, or a small cycle. */
export function* searchSmallCycles(lts: Lts, budget: Budget): Generator<number[]> {
  const { componentOf } = stateComponents(lts);
  const { order } = pathsFromInitial(lts);
  const rank = new Int32Array(lts.states.length).fill(-1);
  order.forEach((state, position) => (rank[state] = position));
  const mayVisit = (root: number, state: number): boolean =>
    componentOf[state] === componentOf[root] && rank[state] >= rank[root];

  const empty = new Int32Array(lts.labels.length);
  const roots = order.filter((root) =>
    incoming(lts)
      .of(root)
      .some((arc) => mayVisit(root, lts.source[arc])),
  );
  const small: Int32Array[] = [];
  const minimalVectors = new Map<number, Int32Array[]>();
  let [candidates, comparisons] = [0, 0];
  for (let paths = Array.from(roots, (root): Path => ({ root, end: root, vector: empty })); paths.length > 0;) {
    const longer: Path[] = [];
    for (const before of paths) {
      for (const arc of outgoing(lts).of(before.end)) {
        const { root } = before;
        const end = lts.target[arc];
        if (!mayVisit(root, end)) continue;
        const key = root * lts.states.length + end;
        const rivals = minimalVectors.get(key) ?? [];
        const vector = before.vector.slice();
        vector[lts.label[arc]]++;
        budget.spend(vector.length + small.length + rivals.length);
        comparisons += small.length + rivals.length;
        budget.require('maxCandidates', comparisons / COMPARISONS_PER_CANDIDATE);
        if (coversAny(vector, rivals) || coversAny(vector, small)) continue;

        budget.require('maxCandidates', ++candidates);
        budget.require('maxGraphMegabytes', (candidates * (vector.byteLength + BYTES_PER_PATH)) / 1e6);
        const path = { root, end, vector, last: { arc, before } };
        if (end === root) {
          small.push(vector);
          yield arcsOf(path);
        } else {
          rivals.push(vector);
          minimalVectors.set(key, rivals);
          longer.push(path);
        }
      }
    }
    paths = longer;
  }
}

function coversAny(vector: Int32Array, others: readonly Int32Array[]): boolean {
  return others.some((other) => {
    for (let label = 0; label < other.length; label++) if (other[label] > vector[label]) return false;
    return true;
  });
}

function arcsOf(path: Path): number[] {
  const arcs: number[] = [];
  for (let step = path.last; step; step = step.before.last) arcs.push(step.arc);
  return arcs.reverse();
}
