import type { Attributes, Graph, Viz } from '@viz-js/viz';
import type { Point } from '../../../../server/protocol/preview.js';
import { undirected, type Bundle } from './bundles.js';
import { ARROW_LENGTH } from './routes.js';
import type { Placement, Route, Size, Sketch, SketchNode } from './types.js';

/** One of Graphviz's points is one of our pixels. */
const POINTS_PER_INCH = 72;

interface Output {
  readonly objects?: readonly { readonly name: string; readonly pos: string }[];
  readonly edges?: readonly { readonly id?: string; readonly pos?: string }[];
}

/** In layers, by `dot`, which also routes the edges. */
export function placeInLayers(viz: Viz, sketch: Sketch, bundles: readonly Bundle[], rankdir: 'TB' | 'LR'): Placement {
  const links = bundles.map(({ source, target, label }, id) => ({
    tail: `${source}`,
    head: `${target}`,
    attributes: { id, ...roomFor(label) },
  }));
  // Graphviz keeps room for the label of a loop, but not for a caption.
  const captions = sketch.nodes.flatMap(({ caption }, node) =>
    caption && caption.width > 30
      ? { tail: `${node}`, head: `${node}`, attributes: roomFor({ ...caption, width: caption.width - 30 }) }
      : [],
  );
  const effort: Attributes = bundles.length > 100 ? { nslimit: 2, nslimit1: 2, mclimit: 0.5 } : {};
  const initialFirst = sketch.nodes.map(nodeOf).sort((a, b) => rankOf(sketch, a.name) - rankOf(sketch, b.name));
  const output = run(viz, 'dot', {
    graphAttributes: { rankdir, nodesep: 0.36, ranksep: sketch.kind === 'lts' ? 0.3 : 0.42, ...effort },
    edgeAttributes: { arrowsize: ARROW_LENGTH / 10 },
    nodes: initialFirst,
    edges: [...links, ...captions],
  });
  const splines = new Map(output.edges?.map(({ id, pos }) => [id, pos]));
  const routes = bundles.map(({ source, target }, id) =>
    source === target ? undefined : routeOf(splines.get(`${id}`)),
  );
  return { centres: centresOf(output), routes };
}

export interface SpringStart {
  readonly seed: number;
  readonly positions?: readonly (Point | undefined)[];
  /** The nodes with a position stay there. */
  readonly pinned?: boolean;
}

/** As if the edges were springs, by `neato`. */
export function placeBySprings(viz: Viz, sketch: Sketch, bundles: readonly Bundle[], start: SpringStart): Point[] {
  const extent = (node: number): number => (sketch.nodes[node].width + sketch.nodes[node].height) / 4;
  const slack = sketch.kind === 'lts' ? 58 : 44;
  const output = run(viz, 'neato', {
    graphAttributes: { start: start.seed, splines: 'none', notranslate: true, epsilon: 1e-5, ...packing(start) },
    nodes: sketch.nodes.map((node, index) => {
      const { name, attributes } = nodeOf(node, index);
      const position = start.positions?.[index];
      if (!position) return { name, attributes };
      const pos = `${position.x / POINTS_PER_INCH},${-position.y / POINTS_PER_INCH}`;
      return { name, attributes: { ...attributes, pos, pin: start.pinned ?? false } };
    }),
    edges: undirected(bundles).map(({ source, target, label }) => {
      const length = extent(source) + extent(target) + slack + (label?.width ?? 0) / 2;
      return { tail: `${source}`, head: `${target}`, attributes: { len: length / POINTS_PER_INCH } };
    }),
  });
  return centresOf(output);
}

function packing({ pinned }: SpringStart): Attributes {
  return pinned ? {} : { pack: 28, packmode: 'graph' };
}

/** `dot` breaks cycles by a search from the first node, which then comes out on top. */
function rankOf(sketch: Sketch, name: string): number {
  return sketch.nodes[Number(name)].initial ? 0 : 1;
}

function nodeOf({ width, height, radius }: SketchNode, index: number): { name: string; attributes: Attributes } {
  const shape = radius * 2 === width ? 'circle' : 'box';
  const size = { width: width / POINTS_PER_INCH, height: height / POINTS_PER_INCH };
  return { name: `${index}`, attributes: { shape, ...size, fixedsize: true, label: '' } };
}

function roomFor(size: Size | undefined): Attributes {
  if (!size) return {};
  const [width, height] = [size.width + 8, size.height].map(Math.ceil);
  const cell = `<td fixedsize="true" width="${width}" height="${height}"></td>`;
  return { label: { html: `<table border="0" cellspacing="0" cellpadding="0"><tr>${cell}</tr></table>` } };
}

function run(viz: Viz, engine: string, graph: Graph): Output {
  return JSON.parse(viz.renderString(graph, { engine, format: 'json0' })) as Output;
}

function centresOf({ objects = [] }: Output): Point[] {
  const centres: Point[] = [];
  for (const { name, pos } of objects) centres[Number(name)] = pointOf(pos);
  return centres;
}

/** Reads `e,x,y x,y x,y …`. Graphviz gives no spline for an edge that it failed to route. */
function routeOf(spline: string | undefined): Route | undefined {
  if (!spline?.startsWith('e,')) return undefined;
  const [tip, ...curve] = spline.slice(2).split(' ').map(pointOf);
  return { curve, tip };
}

function pointOf(text: string): Point {
  const [x, y] = text.split(',').map(Number);
  return { x, y: -y };
}
