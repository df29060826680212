import { isDeterministic } from '../lts/determinism.js';
import { isTotallyReachable } from '../lts/reachability.js';
import { arcFinder, outgoing } from '../model/arc-index.js';
import { arcCount, wordOf, type Lts } from '../model/lts.js';
import { pathsFromInitial, pathTo } from '../model/shortest-paths.js';
import type { Budget } from '../support/budget.js';
import type { Matching } from './dissimilarity.js';
import { searchIsomorphism } from './isomorphism-search.js';
import { sideBySide } from './side-by-side.js';

/** A bijection of all states that keeps the initial state and the labelled arcs. */
export function isomorphism(first: Lts, second: Lts, budget: Budget): Matching {
  const isRigid = (lts: Lts): boolean => isDeterministic(lts) && isTotallyReachable(lts);
  const mismatch = differentSize(first, second);
  if (mismatch) return mismatch;
  if (isRigid(first) && isRigid(second)) return matchInStep(first, second, budget);
  return searchIsomorphism(sideBySide(first, second), budget);
}

/** A bijection of all states that keeps the initial state and the number of arcs from each state to each. */
export function unlabelledIsomorphism(first: Lts, second: Lts, budget: Budget): Matching {
  const both = sideBySide(first, second);
  const lts = { ...both.lts, labels: [''], label: new Int32Array(arcCount(both.lts)) };
  return differentSize(first, second) ?? searchIsomorphism({ ...both, lts }, budget);
}

function differentSize(first: Lts, second: Lts): Matching | undefined {
  const states = [first.states.length, second.states.length] as const;
  if (states[0] !== states[1]) return { reason: { kind: 'size', of: 'states', counts: states } };
  const arcs = [arcCount(first), arcCount(second)] as const;
  return arcs[0] === arcs[1] ? undefined : { reason: { kind: 'size', of: 'arcs', counts: arcs } };
}

/** Each word leads to one state in either system, which leaves no choice. The systems have the same size. */
function matchInStep(first: Lts, second: Lts, budget: Budget): Matching {
  const tree = pathsFromInitial(first);
  const wordTo = (state: number): string[] => wordOf(first, pathTo(first, tree, state));
  const wordVia = (arc: number): string[] => [...wordTo(first.source[arc]), first.labels[first.label[arc]]];
  const labelNumbers = new Map(second.labels.map((name, label) => [name, label]));
  const secondLabel = first.labels.map((name) => labelNumbers.get(name) ?? -1);
  const secondArc = arcFinder(second);
  const { start, arcs } = outgoing(first);

  const image = new Int32Array(first.states.length).fill(-1);
  const preimage = image.slice();
  image[first.initial] = second.initial;
  preimage[second.initial] = first.initial;
  for (const state of tree.order) {
    budget.spend(1 + start[state + 1] - start[state]);
    for (let slot = start[state]; slot < start[state + 1]; slot++) {
      const arc = arcs[slot];
      const partner = secondArc(image[state], secondLabel[first.label[arc]]);
      if (partner < 0) return { reason: { kind: 'word', word: wordVia(arc), onlyIn: 'first' } };
      const [one, other] = [first.target[arc], second.target[partner]];
      if (image[one] === other) continue;
      if (image[one] >= 0) return { reason: { kind: 'meeting', words: [wordTo(one), wordVia(arc)], onlyIn: 'first' } };
      if (preimage[other] >= 0) {
        return { reason: { kind: 'meeting', words: [wordTo(preimage[other]), wordVia(arc)], onlyIn: 'second' } };
      }
      image[one] = other;
      preimage[other] = one;
    }
  }
  return { image };
}
