import type { Point } from '../../../../server/protocol/preview.js';
import type { Bundle } from './bundles.js';
import { ORIGIN, towards } from './geometry.js';
import { arrowAlong } from './routes.js';
import type { Placement, Size, Sketch } from './types.js';

/** A circle for one cycle through all nodes, and rows for one path through them. Self-loops may hang on either. */
export function placeChain(sketch: Sketch, bundles: readonly Bundle[], frame: Size): Placement | undefined {
  const count = sketch.nodes.length;
  const links = bundles.filter(({ source, target }) => source !== target);
  const next = new Map(links.map(({ source, target }) => [source, target]));
  const entered = new Set(links.map(({ target }) => target));
  if (next.size < links.length || entered.size < links.length) return undefined;

  const closed = links.length === count;
  const first = sketch.nodes.findIndex((node, index) => (closed ? node.initial : !entered.has(index)));
  const order = [Math.max(first, 0)];
  for (let node = next.get(order[0]); node !== undefined && node !== order[0]; node = next.get(node)) order.push(node);
  if (order.length !== count) return undefined;

  const ranks = sketch.nodes.map((_, node) => order.indexOf(node));
  return closed ? circle(sketch, bundles, ranks) : rows(sketch, bundles, ranks, frame);
}

/** Clockwise from the top, with the arcs on the circle itself. */
function circle({ nodes }: Sketch, bundles: readonly Bundle[], ranks: readonly number[]): Placement {
  const step = (2 * Math.PI) / nodes.length;
  const spacing = Math.max(...nodes.map(({ width }) => width)) + (nodes.length > 16 ? 28 : 46);
  const radius = Math.max(spacing / step, spacing * 0.75);
  const angles = ranks.map((rank) => rank * step - Math.PI / 2);
  const centres = angles.map((angle) => towards(ORIGIN, angle, radius));
  const handle = (4 / 3) * Math.tan(step / 4) * radius;
  const routes = bundles.map(({ source, target }) => {
    if (source === target) return undefined;
    const [from, to] = [source, target].map((node) => ({ ...nodes[node], ...centres[node] }));
    const leaving = towards(from, angles[source] + Math.PI / 2, handle);
    const arriving = towards(to, angles[target] - Math.PI / 2, handle);
    return arrowAlong([from, leaving, arriving, to], from, to);
  });
  return { centres, routes };
}

/** To and fro, so that a long word fills the frame. */
function rows({ nodes }: Sketch, bundles: readonly Bundle[], ranks: readonly number[], frame: Size): Placement {
  const label = Math.max(0, ...bundles.map((bundle) => bundle.label?.width ?? 0));
  const across = Math.max(
    ...nodes.map(({ width, caption }) => Math.max(width + Math.max(label + 24, 44), (caption?.width ?? 0) + 12)),
  );
  const down = 88;
  const balanced = Math.ceil(Math.sqrt((nodes.length * down * frame.width) / (across * frame.height)));
  const columns = Math.max(balanced, Math.floor(frame.width / across), 2);
  const centres = ranks.map((rank): Point => {
    const [row, column] = [Math.floor(rank / columns), rank % columns];
    return { x: across * (row % 2 === 0 ? column : columns - 1 - column), y: down * row };
  });
  return { centres };
}
