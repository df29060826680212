import type { Viz } from '@viz-js/viz';
import type { Point } from '../../../../server/protocol/preview.js';
import { movement, shiftedBack, spread, turned } from './alignment.js';
import { bundlesOf, type Bundle } from './bundles.js';
import { placeChain } from './chains.js';
import { finish, type Draft } from './finish.js';
import {
  between,
  boundsOf,
  boxAt,
  cheapest,
  distance,
  lengthOf,
  overlapArea,
  pointOn,
  samples,
  segmentsCross,
} from './geometry.js';
import { placeBySprings, placeInLayers } from './graphviz.js';
import { MOST_BUNDLES_ON_GRID, onGrid } from './grid.js';
import { clearArrow, nodesHit } from './routes.js';
import type { Layout, LayoutTask, Placement, Route, Sketch } from './types.js';

/** How many drafts get their texts, and how much hidden text is as bad as a crossing. */
const FINALISTS = 6;
const AREA_OF_A_CROSSING = 100;

/** No one method suits all models, so several are tried, and the picture that is easiest to read wins. */
export function layOut(viz: Viz, task: LayoutTask): Layout {
  const bundles = bundlesOf(task.sketch);
  const drafts = placements(viz, task, bundles).map((placement) => draftOf(task.sketch, bundles, placement));
  if (drafts.length === 1) return finish(task.sketch, bundles, drafts[0]);
  const finalists = drafts
    .map((draft) => ({ draft, cost: difficulty(draft, bundles, task) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, bundles.length > MOST_BUNDLES_ON_GRID ? 1 : FINALISTS)
    .map(({ draft, cost }) => ({ layout: finish(task.sketch, bundles, draft), cost }));
  return cheapest(finalists, ({ layout, cost }) => cost + layout.hidden / AREA_OF_A_CROSSING).layout;
}

function placements(viz: Viz, task: LayoutTask, bundles: readonly Bundle[]): Placement[] {
  const { sketch, style, frame } = task;
  if (sketch.nodes.length === 0) return [{ centres: [] }];
  const evident = style === 'automatic' && (asGiven(viz, sketch, bundles) ?? placeChain(sketch, bundles, frame));
  if (evident) return [evident];

  const small = bundles.length <= 80;
  const directions = style === 'springs' ? [] : small ? (['TB', 'LR'] as const) : (['TB'] as const);
  const before = { seed: 1, positions: sketch.nodes.map(({ id }) => task.previous[id]) };
  const seeds = Array.from({ length: bundles.length <= 40 ? 8 : small ? 4 : 1 }, (_, index) => ({ seed: index + 1 }));
  const starts = style === 'layers' ? [] : before.positions.some(Boolean) ? [before, ...seeds] : seeds;
  const sprung = starts.map((start) => turned(placeBySprings(viz, sketch, bundles, start), bundles, task));
  return [
    ...(style === 'automatic' ? gridPlacements(sprung, task, bundles) : []),
    ...sprung.map((centres) => ({ centres: spread(centres, sketch, 1, 1.6) })),
    ...directions.map((direction) => placeInLayers(viz, sketch, bundles, direction)),
  ].map((placement) => shiftedBack(placement, task));
}

/** The picture as it was with its new nodes fitted in, and some fresh starts. */
function gridPlacements(sprung: readonly Point[][], task: LayoutTask, bundles: readonly Bundle[]): Placement[] {
  const { sketch, frame, previous } = task;
  if (bundles.length > MOST_BUNDLES_ON_GRID || sketch.nodes.length > MOST_BUNDLES_ON_GRID) return [];
  const fresh = sprung.slice(0, 4).map((centres, attempt) => onGrid(centres, sketch, bundles, frame, 2 + attempt));
  const { centres: near } = shiftedBack({ centres: sprung[0] }, task);
  const asBefore = sketch.nodes.map(({ id }, node) => previous[id] ?? near[node]);
  const tidied = movement(near, task) === undefined ? [] : [onGrid(asBefore, sketch, bundles, frame, 0)];
  return [...tidied, ...fresh].map((centres) => ({ centres: turned(centres, bundles, task, 2), tidy: true }));
}

/** The file's own coordinates, in whatever unit, brought to a usual length of edges. Springs place the rest. */
function asGiven(viz: Viz, sketch: Sketch, bundles: readonly Bundle[]): Placement | undefined {
  const given = sketch.nodes.flatMap((node) => (node.position ? { ...node, position: node.position } : []));
  const points = given.map(({ position }) => position);
  const gaps = points
    .map((point) => Math.min(...points.map((other) => distance(point, other) || Infinity)))
    .sort((a, b) => a - b);
  const usualGap = gaps[gaps.length >> 1];
  if (!Number.isFinite(usualGap)) return undefined;

  const scaled = spread(points, { ...sketch, nodes: given }, 80 / usualGap, 130 / usualGap);
  if (given.length === sketch.nodes.length) return { centres: scaled };
  const positions = sketch.nodes.map(({ id }) => scaled[given.findIndex((node) => node.id === id)]);
  return { centres: placeBySprings(viz, sketch, bundles, { seed: 1, positions, pinned: true }) };
}

function draftOf({ nodes }: Sketch, bundles: readonly Bundle[], { centres, routes, tidy }: Placement): Draft {
  const shapes = nodes.map((node, index) => ({ ...boxAt(centres[index], node), radius: node.radius }));
  return {
    shapes,
    tidy,
    routes: bundles.map(({ source, target, opposed }, index) =>
      source === target ? undefined : (routes?.[index] ?? clearArrow(shapes[source], shapes[target], opposed, shapes)),
    ),
  };
}

/** In units of one crossing. */
function difficulty({ shapes, routes, tidy }: Draft, bundles: readonly Bundle[], task: LayoutTask): number {
  const lines = routes.flatMap((route) => (route ? [samples(route.curve, 40)] : []));
  const boxes = lines.map((line) => boundsOf(line.map((point) => boxAt(point, { width: 1, height: 1 }))));
  let cost = tidy ? -1 - lines.length / 20 : 0;
  if (task.sketch.kind === 'lts' && flowsOneWay(shapes, bundles)) cost -= 2 + lines.length / 3;
  lines.forEach((line, a) => {
    for (let b = 0; b < a; b++) if (overlapArea(boxes[a], boxes[b]) > 0 && cross(line, lines[b])) cost += 1;
  });
  routes.forEach((route, index) => {
    const { source, target } = bundles[index];
    const others = shapes.filter((_, node) => node !== source && node !== target);
    if (route) cost += 4 * nodesHit(route, others) + windingOf(route, bundles[index]);
  });
  shapes.forEach((shape, a) => {
    for (let b = 0; b < a; b++) if (overlapArea(shape, shapes[b], 8) > 0) cost += 12;
  });
  const { width, height } = boundsOf([...shapes, ...boxes]);
  const shrinkage = Math.max((width + 60) / task.frame.width, (height + 60) / task.frame.height, 1);
  return cost + (3 + lines.length / 3) * Math.log(shrinkage) + (movement(shapes, task) ?? 0) / 30;
}

/** Time should run down the page, or across it, where no cycle is in the way. */
function flowsOneWay(centres: readonly Point[], bundles: readonly Bundle[]): boolean {
  return (['x', 'y'] as const).some((axis) =>
    bundles.every(({ source, target }) => source === target || centres[target][axis] > centres[source][axis] + 20),
  );
}

/** An arrow is easiest to follow if it is short and straight. Opposite ones have to bend. */
function windingOf({ curve }: Route, { opposed }: Bundle): number {
  const [start, end] = [curve[0], curve[curve.length - 1]];
  const bulge = distance(pointOn(curve, 0.5), between(start, end));
  return Math.max(lengthOf(curve) - 150, 0) / 300 + (bulge > 10 && !opposed ? 0.5 : 0);
}

function cross(a: readonly Point[], b: readonly Point[]): boolean {
  return a.some((end, i) => i > 0 && b.some((other, j) => j > 0 && segmentsCross(a[i - 1], end, b[j - 1], other)));
}
