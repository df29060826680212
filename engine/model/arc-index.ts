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

/** The first arc with this label that leaves the state, or -1. */
export function arcFrom(lts: Lts, state: number, label: number): number {
  const { start, arcs } = outgoing(lts);
  for (let slot = start[state]; slot < start[state + 1]; slot++) {
    if (lts.label[arcs[slot]] === label) return arcs[slot];
  }
  return -1;
}

/** The same states and arc numbers, with every arc turned round. */
export const reversed = memoize((lts: Lts): Lts => ({ ...lts, source: lts.target, target: lts.source }));
