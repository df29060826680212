import { optionValue, type Option } from '../../engine/model/annotations.js';
import { arcCount, type Lts } from '../../engine/model/lts.js';
import type { Model } from '../../engine/model/model.js';
import { labelOf, type Net } from '../../engine/model/net.js';
import { joinLines } from './conversion.js';
import { netArcs } from './net-arcs.js';

interface Picture {
  readonly nodes: readonly { readonly style: string; readonly text: string; readonly options?: readonly Option[] }[];
  readonly edges: readonly { readonly source: number; readonly target: number; readonly text: string }[];
  /** The node to put first. */
  readonly root: number;
}

export const POSITION_KEYS = ['xCoord', 'yCoord'];
const PIXELS_IN_A_CELL = 100;
const MOST_TOKENS_DRAWN = 5n;

/** A LaTeX document with one TikZ picture. Each node has plain coordinates, which are easy to move by hand. */
export function toTikz(model: Model): string {
  const picture = model.kind === 'net' ? netPicture(model) : ltsPicture(model);
  const given = givenPositions(picture);
  const cells = given ?? gridCells(picture);
  const joined = new Set(picture.edges.map(({ source, target }) => `${source} ${target}`));
  const nodes = picture.nodes.map(
    ({ style, text }, node) => `  \\node[${style}] (n${node}) at (${cells[node].join(', ')}) {${text}};`,
  );
  const edges = picture.edges.map(({ source, target, text }) => {
    const isClear = given !== undefined || cells[target][0] === cells[source][0] + 1;
    const isStraight = isClear && !joined.has(`${target} ${source}`);
    const shape = source === target ? '[loop above]' : isStraight ? '' : '[bend left=25]';
    return `  \\path (n${source}) edge${shape}${text && ` node {${text}}`} (n${target});`;
  });
  return joinLines([
    ...(model.name ? [`% ${escaped(model.name)}`] : []),
    '\\documentclass[tikz, border=2mm]{standalone}',
    '\\usetikzlibrary{arrows.meta, automata, petri}',
    '\\begin{document}',
    '\\begin{tikzpicture}[x=2cm, y=-2cm, auto, >=Stealth, initial text=, every edge/.append style={->},',
    '    every transition/.style={minimum size=7mm}]',
    ...nodes,
    ...edges,
    '\\end{tikzpicture}',
    '\\end{document}',
  ]);
}

/** Arcs between the same two states share one edge. */
function ltsPicture(lts: Lts): Picture {
  const edges = new Map<number, Picture['edges'][number]>();
  for (let arc = 0; arc < arcCount(lts); arc++) {
    const [source, target, label] = [lts.source[arc], lts.target[arc], escaped(lts.labels[lts.label[arc]])];
    const key = source * lts.states.length + target;
    const earlier = edges.get(key);
    edges.set(key, { source, target, text: earlier ? `${earlier.text}, ${label}` : label });
  }
  const nodes = lts.states.map((name, state) => ({
    style: state === lts.initial ? 'state, initial' : 'state',
    text: escaped(name),
    options: lts.stateOptions?.get(state),
  }));
  return { nodes, edges: [...edges.values()], root: lts.initial };
}

function netPicture(net: Net): Picture {
  const caption = (name: string): string => `label={above:{${escaped(name)}}}`;
  const places = net.initialMarking.map((tokens, place) => {
    const dots = tokens > 0n && tokens <= MOST_TOKENS_DRAWN ? `, tokens=${tokens}` : '';
    return {
      style: `place${dots}, ${caption(net.places[place])}`,
      text: tokens > MOST_TOKENS_DRAWN ? `${tokens}` : '',
      options: net.placeOptions?.get(place),
    };
  });
  const transitions = net.transitions.map((name, transition) => {
    const label = labelOf(net, transition);
    return {
      style: label === name ? 'transition' : `transition, ${caption(name)}`,
      text: escaped(label),
      options: net.transitionOptions?.get(transition),
    };
  });
  const edges = netArcs(net).map((arc) => ({ ...arc, text: arc.weight > 1n ? `${arc.weight}` : '' }));
  const firstMarked = net.initialMarking.findIndex((tokens) => tokens > 0n);
  return { nodes: [...places, ...transitions], edges, root: Math.max(firstMarked, 0) };
}

/** The positions in the options `xCoord` and `yCoord`, if every node has one. */
function givenPositions({ nodes }: Picture): number[][] | undefined {
  const positions = nodes.map(({ options }) =>
    POSITION_KEYS.map((key) => Math.round(Number(optionValue(options, key))) / PIXELS_IN_A_CELL),
  );
  return positions.every((position) => position.every(Number.isFinite)) ? positions : undefined;
}

/** A column and a row for each node. The column is its distance from the root, or from the first node of its part. */
function gridCells({ nodes, edges, root }: Picture): [number, number][] {
  const successors = nodes.map((): number[] => []);
  for (const { source, target } of edges) successors[source].push(target);
  const cells = new Array<[number, number]>(nodes.length);
  const heights: number[] = [];
  const put = (node: number, column: number): void => {
    cells[node] = [column, heights[column] ?? 0];
    heights[column] = cells[node][1] + 1;
  };
  for (const first of nodes.length > 0 ? [root, ...nodes.keys()] : []) {
    if (cells[first]) continue;
    put(first, 0);
    const queue = [first];
    for (const node of queue) {
      for (const next of successors[node]) {
        if (cells[next]) continue;
        put(next, cells[node][0] + 1);
        queue.push(next);
      }
    }
  }
  return cells;
}

const TEXT_COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};

function escaped(text: string): string {
  return text.replace(/[\\^~<>|#$%&_{}]/g, (sign) => TEXT_COMMANDS[sign] ?? `\\${sign}`).replace(/\p{Control}/gu, ' ');
}
