import type { Point } from '../../../../server/protocol/preview.js';
import type { Box, Shape, Size } from './types.js';

export const ORIGIN: Point = { x: 0, y: 0 };

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + times * b.x, y: a.y + times * b.y });
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const angleOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

export function towards(from: Point, angle: number, length: number): Point {
  return { x: from.x + length * Math.cos(angle), y: from.y + length * Math.sin(angle) };
}

export function centroid(points: readonly Point[]): Point {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), ORIGIN);
}

export function boxAt({ x, y }: Point, { width, height }: Size = { width: 0, height: 0 }): Box {
  return { x, y, width, height };
}

export function boundsOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return boxAt(ORIGIN);
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export function overlapArea(a: Box, b: Box, margin = 0): number {
  const width = (a.width + b.width) / 2 + margin - Math.abs(a.x - b.x);
  const height = (a.height + b.height) / 2 + margin - Math.abs(a.y - b.y);
  return width > 0 && height > 0 ? Math.min(width, a.width, b.width) * Math.min(height, a.height, b.height) : 0;
}

/** The distance from a shape's outline; negative inside it. */
export function clearance(shape: Shape, point: Point): number {
  const x = Math.abs(point.x - shape.x) - shape.width / 2 + shape.radius;
  const y = Math.abs(point.y - shape.y) - shape.height / 2 + shape.radius;
  return Math.hypot(Math.max(x, 0), Math.max(y, 0)) + Math.min(Math.max(x, y), 0) - shape.radius;
}

/** The parameter in [from, to] at which `holds` turns false, given that it holds at `from`. */
export function boundary(from: number, to: number, holds: (parameter: number) => boolean): number {
  for (let step = 0; step < 14; step++) {
    const middle = (from + to) / 2;
    if (holds(middle)) from = middle;
    else to = middle;
  }
  return to;
}

/** The point at this distance from the outline, in this direction from the centre. */
export function beyond(shape: Shape, angle: number, gap: number): Point {
  const reach = shape.width + shape.height + 2 * gap;
  const length = boundary(0, reach, (tried) => clearance(shape, towards(shape, angle, tried)) < gap);
  return towards(shape, angle, length);
}

/** The polar form of one cubic segment. With three equal parameters it is the point there. */
function blossom([a, b, c, d]: readonly Point[], r: number, s: number, t: number): Point {
  const [ab, bc, cd] = [between(a, b, r), between(b, c, r), between(c, d, r)];
  return between(between(ab, bc, s), between(bc, cd, s), t);
}

/** The part of one cubic segment between two parameters. */
export function partOf(segment: readonly Point[], from: number, to: number): Point[] {
  return [
    blossom(segment, from, from, from),
    blossom(segment, from, from, to),
    blossom(segment, from, to, to),
    blossom(segment, to, to, to),
  ];
}

/** `share` runs from 0 to 1 over all segments. */
export function pointOn(curve: readonly Point[], share: number): Point {
  const segments = (curve.length - 1) / 3;
  const segment = Math.min(Math.floor(share * segments), segments - 1);
  const t = share * segments - segment;
  return blossom(curve.slice(3 * segment, 3 * segment + 4), t, t, t);
}

export function lengthOf(points: readonly Point[]): number {
  return points.slice(1).reduce((sum, point, index) => sum + distance(points[index], point), 0);
}

/** Points along a curve, about `spacing` apart. */
export function samples(curve: readonly Point[], spacing: number): Point[] {
  const count = Math.min(Math.max(Math.ceil(lengthOf(curve) / spacing), 4), 120);
  return Array.from({ length: count + 1 }, (_, index) => pointOn(curve, index / count));
}

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  const side = (p: Point, q: Point, r: Point): boolean => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
}

/** The first of the cheapest. */
export function cheapest<T>(candidates: readonly T[], cost: (candidate: T, index: number) => number): T {
  const costs = candidates.map(cost);
  return candidates[costs.reduce((best, value, index) => (value < costs[best] ? index : best), 0)];
}
