import { memoize } from '../support/memoize.js';
import type { Lts } from './lts.js';

/**
 * Arcs grouped by a key, in file order within a group. Group `k` is `arcs[start[k]]` up to, but not
 * including, `arcs[start[k + 1]]`; hot loops read these arrays directly.
 */
export class ArcIndex {
  readonly start: Int32Array;
  readonly arcs: Int32Array;

  constructor(keyOfArc: Int32Array, keyCount: number) {
    const start = new Int32Array(keyCount + 1);
    for (let arc = 0; arc < keyOfArc.length; arc++) start[keyOfArc[arc] + 1]++;
    for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
    const next = start.slice(0, keyCount);
    const arcs = new Int32Array(keyOfArc.length);
    for (let arc = 0; arc < keyOfArc.length; arc++) arcs[next[keyOfArc[arc]]++] = arc;
    this.start = start;
    this.arcs = arcs;
  }

  of(key: number): Int32Array {
    return this.arcs.subarray(this.start[key], this.start[key + 1]);
  }

  count(key: number): number {
    return this.start[key + 1] - this.start[key];
  }
}

export const outgoing = memoize((lts: Lts) => new ArcIndex(lts.source, lts.states.length));
export const incoming = memoize((lts: Lts) => new ArcIndex(lts.target, lts.states.length));
export const arcsByLabel = memoize((lts: Lts) => new ArcIndex(lts.label, lts.labels.length));

/** Finds the first arc with a label that leaves a state, or -1. Hot loops keep the function. */
export const arcFinder = memoize((lts: Lts): ((state: number, label: number) => number) => {
  const { start } = outgoing(lts);
  const next = start.slice();
  const byLabel = new Int32Array(lts.source.length);
  for (const arc of arcsByLabel(lts).arcs) byLabel[next[lts.source[arc]]++] = arc;
  return (state, label) => {
    let low = start[state];
    for (let high = start[state + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (lts.label[byLabel[middle]] < label) low = middle + 1;
      else high = middle;
    }
    return low < start[state + 1] && lts.label[byLabel[low]] === label ? byLabel[low] : -1;
  };
});

/** The first arc with this label that leaves the state, or -1. */
export function arcFrom(lts: Lts, state: number, label: number): number {
  return arcFinder(lts)(state, label);
}

/** The same states and arc numbers, with every arc turned round. */
export const reversed = memoize((lts: Lts): Lts => ({ ...lts, source: lts.target, target: lts.source }));
