import type { FailingPair } from '../../findings/finding.js';
import { ArcIndex, outgoing } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';
import { pathsFromInitial } from '../../model/shortest-paths.js';
import type { Budget } from '../../support/budget.js';
import { gcdOf } from '../../support/integers.js';
import { memoize } from '../../support/memoize.js';
import type { Region } from '../regions/region.js';
import { placeBetween } from './pair-place.js';

/** The arcs from the initial state round to it, if the reachable states form a circle. */
export const circleOf = memoize((lts: Lts): Int32Array | undefined => {
  const { order } = pathsFromInitial(lts);
  const leaving = outgoing(lts);
  if (order.some((state) => leaving.count(state) !== 1)) return undefined;
  const arcs = order.map((state) => leaving.arcs[leaving.start[state]]);
  return lts.target[arcs[arcs.length - 1]] === lts.initial ? arcs : undefined;
});

/**
 * For each pair of adjacent labels on a circle, its place or why it has none. This is Theorem 4 of Devillers,
 * Erofeev and Hujsa on circular synthesis, in a form that walks only the positions of the two labels.
 */
export function* circlePlaces(lts: Lts, circle: Int32Array, budget: Budget): Generator<Region | (() => FailingPair)> {
  const word = circle.map((arc) => lts.label[arc]);
  const positions = new ArcIndex(word, lts.labels.length);
  const seen = new Set<number>();
  for (let position = 0; position < word.length; position++) {
    const [a, b] = [word[position], word[(position + 1) % word.length]];
    if (a === b || seen.has(a * lts.labels.length + b)) continue;
    seen.add(a * lts.labels.length + b);
    budget.spend(positions.count(a) + positions.count(b));

    const divisor = Number(gcdOf([positions.count(a), positions.count(b)]));
    const [m, n] = [positions.count(b) / divisor, positions.count(a) / divisor];
    const { lowest, highest, q } = levels(positions.of(a), positions.of(b), m, n, word);
    if (highest - lowest < n) yield placeBetween(a, b, m, n, -lowest);
    else yield () => failingPair(circle, word, q, m, n, highest - lowest);
  }
}

/** With `level = m·#a − n·#b`: its least value, and its greatest at a position q where `a b` follows. */
function levels(
  ofA: Int32Array,
  ofB: Int32Array,
  m: number,
  n: number,
  word: Int32Array,
): { lowest: number; highest: number; q: number } {
  const b = word[ofB[0]];
  let [lowest, highest, q] = [0, -Infinity, -1];
  for (let countA = 0, countB = 0; countA < ofA.length || countB < ofB.length;) {
    if (countA === ofA.length || ofB[countB] < ofA[countA]) {
      lowest = Math.min(lowest, m * countA - n * ++countB);
      continue;
    }
    const level = m * countA - n * countB;
    if (level > highest && word[(ofA[countA] + 1) % word.length] === b) [highest, q] = [level, ofA[countA]];
    countA++;
  }
  return { lowest, highest, q };
}

/** The witness j is the nearest state of least level before q. The stretch starts with the a that leaves it. */
function failingPair(circle: Int32Array, word: Int32Array, q: number, m: number, n: number, rise: number): FailingPair {
  const next = (q + 1) % word.length;
  const [a, b] = [word[q], word[next]];
  const stretch: number[] = [];
  for (let position = q, gained = 0; gained < rise;) {
    position = (position + word.length - 1) % word.length;
    gained += word[position] === a ? m : word[position] === b ? -n : 0;
    stretch.push(circle[position]);
  }
  return {
    code: 'wmg-adjacent-pair',
    arcs: [circle[q], circle[next]],
    conflict: [
      { kind: 'cycle', walk: [...circle] },
      { kind: 'stretch', walk: stretch.reverse() },
    ],
  };
}
