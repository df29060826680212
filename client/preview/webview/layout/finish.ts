import type { Point } from '../../../../server/protocol/preview.js';
import type { Bundle } from './bundles.js';
import { angleOf, beyond, boxAt, centroid, cheapest, distance, plus, pointOn, towards } from './geometry.js';
import { Occupancy } from './occupancy.js';
import { entryArrow, loopArrow } from './routes.js';
import type { Box, EdgeLayout, Layout, Route, Shape, Size, Sketch } from './types.js';

/** Nodes in their places, and a route for each bundle but the loops. */
export interface Draft {
  readonly shapes: readonly Shape[];
  readonly tidy?: boolean;
  readonly routes: readonly (Route | undefined)[];
}

/** Clockwise from the top. */
const DIRECTIONS = Array.from({ length: 16 }, (_, step) => (step * Math.PI) / 8 - Math.PI / 2);

/** Adds loops, the initial arrow and all texts, each where it hides least and, after that, on the outside. */
export function finish(sketch: Sketch, bundles: readonly Bundle[], { shapes, routes }: Draft): Layout {
  const taken = new Occupancy(shapes);
  const middle = centroid(shapes);
  for (const route of routes) if (route) taken.addRoute(route);

  const around = (shape: Shape, arrow: (shape: Shape, angle: number) => Route, liked: number): Route => {
    const cost = (angle: number): number =>
      taken.crossedBy(arrow(shape, angle)) - 30 * Math.cos(angle - liked) - 12 * Math.cos(4 * angle);
    const route = arrow(shape, cheapest(DIRECTIONS, cost));
    taken.addRoute(route);
    return route;
  };
  const outwards = (shape: Shape, otherwise: number): number =>
    distance(middle, shape) < 1 ? otherwise : angleOf(middle, shape);
  const allRoutes = bundles.map(
    ({ source }, index) => routes[index] ?? around(shapes[source], loopArrow, outwards(shapes[source], -Math.PI / 2)),
  );
  const initial = shapes[sketch.nodes.findIndex((node) => node.initial)] as Shape | undefined;
  const entry = initial && around(initial, entryArrow, outwards(initial, Math.PI));

  let hidden = 0;
  const settle = (spots: readonly Spot[]): Point => {
    const { box } = cheapest(spots, (spot) => taken.hiddenBy(spot.box) + spot.cost - distance(spot.box, middle) / 20);
    hidden += taken.hiddenBy(box);
    taken.addLabel(box);
    return { x: box.x, y: box.y };
  };
  // Captions are larger than labels and have fewer spots, so they choose first.
  const nodes = shapes.map((shape, node) => {
    const { caption } = sketch.nodes[node];
    return { ...shape, caption: caption && settle(spotsAround(shape, caption)) };
  });
  const edges: EdgeLayout[] = [];
  bundles.forEach(({ edges: members, label }, index) => {
    const route = allRoutes[index];
    const centre = label && settle(spotsAlong(route, label));
    members.forEach((edge, member) => {
      const comma = member + 1 < members.length;
      edges[edge] = { ...route, label: centre && plus(centre, label.offsets[member]), comma };
    });
  });
  return { nodes, edges, entry, bounds: taken.bounds(), hidden };
}

interface Spot {
  readonly box: Box;
  readonly cost: number;
}

/** On either side of a route, the nearer to its middle the better. */
export function spotsAlong({ curve }: Route, size: Size): Spot[] {
  return [0.55, 0.45, 0.65, 0.35, 0.75, 0.25].flatMap((share, rank) => {
    const heading = angleOf(pointOn(curve, share - 0.02), pointOn(curve, share + 0.02));
    return [-1, 1].map((side) => {
      const angle = heading + (side * Math.PI) / 2;
      const reach = (Math.abs(Math.cos(angle)) * size.width + Math.abs(Math.sin(angle)) * size.height) / 2;
      return { box: boxAt(towards(pointOn(curve, share), angle, reach + 3), size), cost: 5 * rank };
    });
  });
}

/** Straight above, below or beside a node rather than at a corner. */
function spotsAround(shape: Shape, size: Size): Spot[] {
  const clamp = (value: number): number => Math.min(Math.max(1.5 * value, -1), 1);
  return DIRECTIONS.map((angle, step) => {
    const half = { x: (clamp(Math.cos(angle)) * size.width) / 2, y: (clamp(Math.sin(angle)) * size.height) / 2 };
    const cost = step % 8 === 0 ? 0 : step % 4 === 0 ? 4 : 8;
    return { box: boxAt(plus(beyond(shape, angle, 3), half), size), cost };
  });
}
