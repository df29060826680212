import type { Point } from '../../../../server/protocol/preview.js';
import type { Size, Sketch } from './types.js';

/** All edges from one node to another. They are drawn as one arrow, labelled "a, b". */
export interface Bundle {
  readonly source: number;
  readonly target: number;
  readonly edges: readonly number[];
  /** Whether another bundle runs the other way. */
  readonly opposed: boolean;
  /** The list of labels, with the centre of each relative to its own. */
  readonly label?: Size & { readonly offsets: readonly Point[] };
}

const COMMA_WIDTH = 11;
const ROW_WIDTH = 72;

export function bundlesOf({ edges }: Sketch): Bundle[] {
  const groups = new Map<string, number[]>();
  edges.forEach(({ source, target }, edge) => {
    const key = `${source} ${target}`;
    groups.set(key, [...(groups.get(key) ?? []), edge]);
  });
  return [...groups.values()].map((group) => {
    const { source, target } = edges[group[0]];
    const sizes = group.flatMap((edge) => edges[edge].label ?? []);
    const opposed = source !== target && groups.has(`${target} ${source}`);
    return { source, target, edges: group, opposed, label: sizes.length > 0 ? listOf(sizes) : undefined };
  });
}

/** One bundle for each two nodes that are joined, in whichever direction. Loops are left out. */
export function undirected(bundles: readonly Bundle[]): Bundle[] {
  return bundles.filter(({ source, target, opposed }) => (opposed ? source < target : source !== target));
}

function listOf(sizes: readonly Size[]): Bundle['label'] {
  const lineHeight = sizes[0].height;
  const centres: Point[] = [];
  let [x, row, width] = [0, 0, 0];
  sizes.forEach((size, index) => {
    const room = size.width + (index + 1 < sizes.length ? COMMA_WIDTH : 0);
    if (x > 0 && x + room > ROW_WIDTH) [x, row] = [0, row + 1];
    centres.push({ x: x + room / 2, y: (row + 0.5) * lineHeight });
    x += room;
    width = Math.max(width, x);
  });
  const height = (row + 1) * lineHeight;
  return { width, height, offsets: centres.map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2 })) };
}
