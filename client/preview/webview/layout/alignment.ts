import type { Point } from '../../../../server/protocol/preview.js';
import type { Bundle } from './bundles.js';
import { angleOf, boundsOf, boxAt, centroid, cheapest, distance, minus, ORIGIN, plus } from './geometry.js';
import type { LayoutTask, Placement, Sketch } from './types.js';

/** Springs leave a picture at any angle. Turn it to lie as before, or else upright and filling the frame. */
export function turned(centres: readonly Point[], bundles: readonly Bundle[], task: LayoutTask, angles = 180): Point[] {
  const turns = Array.from({ length: angles }, (_, step) => (2 * Math.PI * step) / angles);
  const candidates = [1, -1].flatMap((mirror) =>
    turns.map((angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return centres.map(({ x, y }) => ({ x: mirror * (x * cos - y * sin), y: x * sin + y * cos }));
    }),
  );
  return cheapest(candidates, (points) => movement(points, task) ?? untidiness(points, bundles, task));
}

/** How far the nodes have moved on average, once the picture is shifted back. Undefined if most of them are new. */
export function movement(centres: readonly Point[], task: LayoutTask): number | undefined {
  const steps = stepsBack(centres, task);
  const shift = centroid(steps);
  return steps.length === 0 ? undefined : steps.reduce((sum, step) => sum + distance(step, shift), 0) / steps.length;
}

/** Shifts a placement to where the picture was. */
export function shiftedBack({ centres, routes, tidy }: Placement, task: LayoutTask): Placement {
  const shift = centroid(stepsBack(centres, task));
  const moved = (point: Point): Point => plus(point, shift);
  return {
    tidy,
    centres: centres.map(moved),
    routes: routes?.map((route) => route && { curve: route.curve.map(moved), tip: moved(route.tip) }),
  };
}

function stepsBack(centres: readonly Point[], { sketch, previous }: LayoutTask): Point[] {
  const steps = sketch.nodes.flatMap(({ id }, node) => (id in previous ? minus(previous[id], centres[node]) : []));
  return steps.length > 1 && 2 * steps.length > centres.length ? steps : [];
}

function untidiness(centres: readonly Point[], bundles: readonly Bundle[], { sketch, frame }: LayoutTask): number {
  const bounds = boundsOf(centres.map((centre) => boxAt(centre, { width: 80, height: 60 })));
  const shrinkage = Math.max(bounds.width / frame.width, bounds.height / frame.height, 0.8);
  const slants = bundles.map(({ source, target }) => Math.abs(Math.sin(4 * angleOf(centres[source], centres[target]))));
  const slant = slants.reduce((sum, value) => sum + Math.sqrt(value), 0) / Math.max(slants.length, 1);
  const start = minus(centres[sketch.nodes.findIndex((node) => node.initial)] ?? centres[0], bounds);
  return 2 * Math.log(shrinkage) + slant + 0.15 * (start.y / bounds.height + (0.5 * start.x) / bounds.width);
}

/** Scales a picture up until its nodes stand clear of each other, or as far as `most` allows. */
export function spread(centres: readonly Point[], { nodes }: Sketch, least: number, most: number): Point[] {
  let scale = least;
  for (let a = 0; a < nodes.length; a++) {
    for (let b = 0; b < a; b++) {
      const across = ((nodes[a].width + nodes[b].width) / 2 + 14) / Math.abs(centres[a].x - centres[b].x);
      const down = ((nodes[a].height + nodes[b].height) / 2 + 14) / Math.abs(centres[a].y - centres[b].y);
      scale = Math.max(scale, Math.min(across, down, most));
    }
  }
  return centres.map((centre) => plus(ORIGIN, centre, scale));
}
