import type { Budget } from '../support/budget.js';
import { copyOf, zeros } from './doubles.js';

/** Points that follow each other often lie close together, and a box around so many lets a scan skip them. */
const POINTS_PER_BOX = 32;
/** Rounding changes a sum of up to forty products by less than this part of their sizes. */
const ROUNDING = 1e-14;

/** Points in one array, box by box and within a box axis by axis, which makes a scan of them quick. */
export class Points {
  private count = 0;
  private values = zeros(0);
  /** For each box and axis, the least and the greatest coordinate. */
  private readonly bounds: number[] = [];
  /** For each axis, the greatest distance from 0. */
  readonly extent: Float64Array;

  constructor(
    private readonly size: number,
    private readonly budget: Budget,
  ) {
    this.extent = zeros(size);
  }

  add(point: Float64Array): void {
    const { size, bounds } = this;
    const slot = this.count++ % POINTS_PER_BOX;
    if (slot === 0) for (const value of point) bounds.push(value, value);
    const end = (bounds.length / 2) * POINTS_PER_BOX;
    if (end > this.values.length) this.values = copyOf(this.values, 2 * end);
    for (let axis = 0, row = bounds.length / 2 - size; axis < size; axis++, row++) {
      // The first point stands in for those that are still to come.
      if (slot === 0) this.values.fill(point[axis], row * POINTS_PER_BOX, (row + 1) * POINTS_PER_BOX);
      this.values[row * POINTS_PER_BOX + slot] = point[axis];
      bounds[2 * row] = Math.min(bounds[2 * row], point[axis]);
      bounds[2 * row + 1] = Math.max(bounds[2 * row + 1], point[axis]);
      this.extent[axis] = Math.max(this.extent[axis], Math.abs(point[axis]));
    }
  }

  /** The point at which a linear function is least, if it is below a limit there. After the `latest` boxes, any such will do. */
  lowest(factors: Float64Array, limit: number, latest = Infinity): Float64Array | undefined {
    const { values, size, bounds } = this;
    const boxes = Math.ceil(this.count / POINTS_PER_BOX);
    let lowest = -1;
    let looks = 0;
    for (let box = boxes - 1, least = limit; box >= 0 && (box >= boxes - latest || lowest < 0); box--, looks++) {
      let floor = 0;
      for (let axis = 0; axis < size; axis++)
        floor += factors[axis] * bounds[2 * (box * size + axis) + (factors[axis] < 0 ? 1 : 0)];
      if (floor >= least) continue;
      looks += POINTS_PER_BOX;
      // Four points at once take half the time each.
      for (let start = box * size * POINTS_PER_BOX, end = start + POINTS_PER_BOX; start < end; start += 4) {
        let a = 0, b = 0, c = 0, d = 0; // prettier-ignore
        for (let axis = 0, at = start; axis < size; axis++, at += POINTS_PER_BOX) {
          const factor = factors[axis];
          a += factor * values[at];
          b += factor * values[at + 1];
          c += factor * values[at + 2];
          d += factor * values[at + 3];
        }
        if (a >= least && b >= least && c >= least && d >= least) continue;
        least = Math.min(a, b, c, d);
        lowest = start + (a === least ? 0 : b === least ? 1 : c === least ? 2 : 3);
      }
    }
    this.budget.spend(size * looks);
    if (lowest < 0) return undefined;
    const point = zeros(size);
    for (let axis = 0; axis < size; axis++) point[axis] = values[lowest + axis * POINTS_PER_BOX];
    return point;
  }
}

export function levelAt(factors: Float64Array, point: Float64Array): number {
  let level = 0;
  for (let axis = 0; axis < point.length; axis++) level += factors[axis] * point[axis];
  return level;
}

/** The true level is no further than this from `levelAt`. */
export function errorAt(factors: Float64Array, point: Float64Array): number {
  let size = 0;
  for (let axis = 0; axis < point.length; axis++) size += Math.abs(factors[axis] * point[axis]);
  return ROUNDING * size;
}
