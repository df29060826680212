import { textOf } from '../../../language/span.js';
import { Token } from '../../../language/syntax/tokens.js';
import { isNameLike, mention, newItem } from './mentions.js';
import { lastOfBrackets, readBrackets } from './read-options.js';
import type { EntityKind, Item, Piece, Role, Section } from './structure.js';

const ROLES: readonly Role[] = ['source', 'label', 'target'];
const KINDS: readonly EntityKind[] = ['state', 'label', 'state'];

/**
 * To APT a line break means nothing, so one half-written arc would shift all that follow it. Here a line starts a new
 * arc if that fits its names better than going on with the last one. Sound arcs are always read as APT reads them.
 */
export function readArcs(text: string, { pieces }: Section): Item[] {
  const arcs: Item[] = [];
  let isSound: boolean | undefined;
  let position = 0;
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at];
    if (piece.token === Token.OpenBracket) {
      at = readBrackets(pieces, at, arcs.at(-1));
      position = 0;
    } else if (isNameLike(piece)) {
      if (position > 0 && piece.startsLine) {
        isSound ??= areWholeArcs(text, namesIn(pieces, 0, 'section'));
        if (!isSound && startsAnew(text, namesIn(pieces, at, 'line'), position)) position = 0;
      }
      if (position === 0) arcs.push(newItem(piece));
      mention(text, piece, KINDS[position], ROLES[position], arcs[arcs.length - 1]);
      position = (position + 1) % 3;
    }
  }
  return arcs;
}

function areWholeArcs(text: string, names: readonly Piece[]): boolean {
  return names.length % 3 === 0 && misfits(text, names, 0) === 0;
}

function startsAnew(text: string, line: readonly Piece[], position: number): boolean {
  const gain = misfits(text, line, position) - misfits(text, line, 0);
  return gain > 0 || (gain === 0 && (position + line.length) % 3 !== 0 && line.length > 1);
}

/** How many of the names are undeclared, if the first stands at this position of an arc. */
function misfits(text: string, names: readonly Piece[], position: number): number {
  return names.filter((name, index) => {
    return !name.unit.entities[KINDS[(position + index) % 3]].get(textOf(text, name))?.declaration;
  }).length;
}

/** The names outside brackets, from an index to the end of its line or of the section. */
function namesIn(pieces: readonly Piece[], from: number, extent: 'line' | 'section'): Piece[] {
  const names: Piece[] = [];
  for (let at = from; at < pieces.length; at++) {
    if (extent === 'line' && at > from && pieces[at].startsLine) break;
    if (pieces[at].token === Token.OpenBracket) at = lastOfBrackets(pieces, at);
    else if (isNameLike(pieces[at])) names.push(pieces[at]);
  }
  return names;
}
