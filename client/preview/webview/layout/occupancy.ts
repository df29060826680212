import type { Point } from '../../../../server/protocol/preview.js';
import { boundsOf, boxAt, clearance, overlapArea, samples } from './geometry.js';
import type { Box, Route, Shape } from './types.js';

/** What has been drawn so far, to find room for the next thing. */
export class Occupancy {
  private readonly labels: Box[] = [];
  private readonly lines: { readonly bounds: Box; readonly dots: readonly Box[] }[] = [];

  constructor(private readonly shapes: readonly Shape[]) {}

  addLabel(box: Box): void {
    this.labels.push(box);
  }

  addRoute(route: Route): void {
    const dots = dotsOf(route);
    this.lines.push({ bounds: boundsOf(dots), dots });
  }

  /** About the area that a box would hide. */
  hiddenBy(box: Box): number {
    let area = 0;
    for (const label of this.labels) area += 4 * overlapArea(box, label, 2);
    for (const shape of this.shapes) {
      if (clearance(shape, nearestIn(box, shape)) < 0) area += 2 * overlapArea(box, shape);
    }
    for (const { bounds, dots } of this.lines) {
      if (overlapArea(box, bounds) > 0) for (const dot of dots) area += 2 * overlapArea(box, dot);
    }
    return area;
  }

  /** The same for an arrow, which wants some air around it. */
  crossedBy(route: Route): number {
    return samples(route.curve, 10).reduce((sum, point) => sum + this.hiddenBy(boxAt(point, square(16))), 0);
  }

  bounds(): Box {
    return boundsOf([...this.shapes, ...this.labels, ...this.lines.map(({ bounds }) => bounds)]);
  }
}

function dotsOf({ curve, tip }: Route): Box[] {
  const head = [curve[curve.length - 1], tip].map((point) => boxAt(point, square(8)));
  return [...samples(curve, 6).map((point) => boxAt(point, square(4))), ...head];
}

function square(side: number): { width: number; height: number } {
  return { width: side, height: side };
}

function nearestIn(box: Box, point: Point): Point {
  const clamp = (value: number, centre: number, size: number): number =>
    Math.min(Math.max(value, centre - size / 2), centre + size / 2);
  return { x: clamp(point.x, box.x, box.width), y: clamp(point.y, box.y, box.height) };
}
