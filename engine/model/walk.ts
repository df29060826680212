import type { Lts } from './lts.js';

/** A walk follows arcs in either direction: the step `arc` goes along an arc, and `~arc` against it. */
export type Walk = readonly number[];

export function arcOfStep(step: number): number {
  return step < 0 ? ~step : step;
}

export function startOfStep(lts: Lts, step: number): number {
  return step < 0 ? lts.target[~step] : lts.source[step];
}

export function endOfStep(lts: Lts, step: number): number {
  return startOfStep(lts, ~step);
}

export function backwards(walk: Walk): Walk {
  return walk.map((step) => ~step).reverse();
}

/** The Parikh vector of a walk, in which a step against an arc counts -1. Labels that count 0 are left out. */
export function signedCounts(lts: Lts, walk: Walk): Map<number, number> {
  const counts = new Map<number, number>();
  for (const step of walk) {
    const label = lts.label[arcOfStep(step)];
    const count = (counts.get(label) ?? 0) + (step < 0 ? -1 : 1);
    if (count === 0) counts.delete(label);
    else counts.set(label, count);
  }
  return counts;
}
