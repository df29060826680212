import type { Point } from '../../../../server/protocol/preview.js';
import {
  angleOf,
  between,
  beyond,
  boundary,
  cheapest,
  clearance,
  distance,
  partOf,
  pointOn,
  samples,
  towards,
} from './geometry.js';
import type { Route, Shape } from './types.js';

export const ARROW_LENGTH = 9;
const GAP = 1.5;
/** How near an edge may come to a node that it only passes. */
const BERTH = 5;

/** An arrow along one cubic segment from centre to centre, cut off at the two outlines. */
export function arrowAlong(segment: readonly Point[], source: Shape, target: Shape): Route {
  const at = (share: number): Point => pointOn(segment, share);
  const start = boundary(0, 1, (share) => clearance(source, at(share)) < 0);
  const end = boundary(1, start, (share) => clearance(target, at(share)) < GAP);
  const base = boundary(end, start, (share) => distance(at(share), at(end)) < ARROW_LENGTH);
  return { curve: partOf(segment, start, base), tip: at(end) };
}

/** `bend` is how far the middle lies to the left of the straight line. */
export function bentArrow(source: Shape, target: Shape, bend: number): Route {
  const left = angleOf(source, target) - Math.PI / 2;
  const handle = (share: number): Point => towards(between(source, target, share), left, (4 / 3) * bend);
  return arrowAlong([source, handle(1 / 3), handle(2 / 3), target], source, target);
}

/** The straightest arrow that runs through no other node. Opposite arrows each keep to their left. */
export function clearArrow(source: Shape, target: Shape, opposed: boolean, shapes: readonly Shape[]): Route {
  const length = distance(source, target);
  const least = Math.min(8 + length / 25, 20);
  const bends = opposed ? [least, least + 16, least + 36] : [0, 16, -16, 30, -30, 48, -48];
  const middle = between(source, target);
  const near = shapes.filter(
    (shape) => shape !== source && shape !== target && clearance(shape, middle) < length / 2 + 50,
  );
  const first = bentArrow(source, target, bends[0]);
  if (nodesHit(first, near) === 0) return first;
  return cheapest(
    bends.map((bend) => bentArrow(source, target, bend)),
    (route) => nodesHit(route, near),
  );
}

export function nodesHit({ curve }: Route, shapes: readonly Shape[]): number {
  const points = samples(curve, 10);
  return shapes.filter((shape) => points.some((point) => clearance(shape, point) < BERTH)).length;
}

export function loopArrow(shape: Shape, angle: number): Route {
  const [start, tip] = [beyond(shape, angle - 0.4, 0), beyond(shape, angle + 0.4, GAP)];
  const base = towards(tip, angle + 0.32, ARROW_LENGTH);
  return { curve: [start, towards(start, angle - 0.5, 42), towards(base, angle + 0.32, 28), base], tip };
}

/** The arrow from nowhere that marks the initial state. */
export function entryArrow(shape: Shape, angle: number): Route {
  const tip = beyond(shape, angle, GAP);
  const [start, base] = [towards(tip, angle, 26), towards(tip, angle, ARROW_LENGTH)];
  return { curve: [start, between(start, base, 1 / 3), between(start, base, 2 / 3), base], tip };
}
