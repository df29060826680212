import type { ElementId, Picture, PictureNode } from '../../../../server/protocol/preview.js';
import type { Size, Sketch, SketchNode } from '../layout/types.js';

/** The texts in and beside a node, cut to a length that can be drawn. */
export interface Lettering {
  readonly inside?: string;
  readonly caption?: string;
}

/** A picture with what is written on it, and the sizes that follow from that. */
export interface Lettered {
  readonly picture: Picture;
  readonly lettering: ReadonlyMap<ElementId, Lettering>;
  readonly sketch: Sketch;
}

/** As in picture.css. */
const FONTS = { inside: '13px', caption: '12px', label: 'italic 14px' };
const NODE_SIZE = 34;
const TRANSITION_SIZE = 30;
const LONGEST_TEXT = 28;

export function letter(picture: Picture): Lettered {
  const longest = (kind: PictureNode['kind'], text: (node: PictureNode) => string): number =>
    Math.max(0, ...picture.nodes.filter((node) => node.kind === kind).map((node) => text(node).length));
  // All nodes of a kind are treated alike. Given coordinates leave no room for wide boxes.
  const roomInBox = picture.nodes.some((node) => node.position) ? 4 : 10;
  const boxed = longest('transition', (node) => node.note ?? node.name) <= roomInBox;
  const noted = longest('state', (node) => node.note ?? '') <= 20;

  const letteringOf = ({ kind, name, note, vector }: PictureNode): Lettering => {
    if (kind === 'place') return { caption: shorten(name) };
    if (kind === 'state') return { inside: shorten(name), caption: noted ? note : vector && shorten(vector) };
    if (boxed) return { inside: shorten(note ?? name), caption: note === undefined ? undefined : shorten(name) };
    return { caption: shorten(note === undefined ? name : `${name}: ${note}`) };
  };
  const lettering = new Map(picture.nodes.map((node) => [node.id, letteringOf(node)]));
  const numbers = new Map(picture.nodes.map(({ id }, index) => [id, index]));
  const nodes = picture.nodes.map((node) => sized(node, letteringOf(node)));
  const edges = picture.edges.map(({ source, target, text }) => ({
    source: numbers.get(source) ?? 0,
    target: numbers.get(target) ?? 0,
    label: picture.kind === 'net' && text === '' ? undefined : labelSize(text),
  }));
  return { picture, lettering, sketch: { kind: picture.kind, nodes, edges } };
}

export function labelSize(text: string): Size {
  return measure(shorten(text), 'label');
}

export function shorten(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT - 1).join('')}…` : text;
}

function sized({ id, kind, position, initial }: PictureNode, { inside, caption }: Lettering): SketchNode {
  const height = kind === 'transition' ? TRANSITION_SIZE : NODE_SIZE;
  const text = inside === undefined ? 0 : measure(inside, 'inside').width;
  return {
    id,
    width: text + 8 <= height ? height : text + 16,
    height,
    radius: kind === 'transition' ? 3 : height / 2,
    caption: caption === undefined ? undefined : measure(caption, 'caption'),
    position,
    initial,
  };
}

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

function measure(text: string, font: keyof typeof FONTS): Size {
  if (!ruler) return { width: 8 * text.length, height: 15 };
  ruler.font = `${FONTS[font]} ${getComputedStyle(document.body).fontFamily}`;
  return { width: Math.ceil(ruler.measureText(text).width), height: 15 };
}
