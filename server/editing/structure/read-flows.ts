import { Token } from '../../../language/syntax/tokens.js';
import { isNameLike, mention, newItem } from './mentions.js';
import { readBrackets } from './read-options.js';
import type { Item, Piece, Role, Section } from './structure.js';

export function readFlows(text: string, { pieces }: Section): Item[] {
  const flows: Item[] = [];
  let side: Role = 'input';
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at];
    const flow = flows.at(-1);
    if (piece.token === Token.OpenBracket) at = readBrackets(pieces, at, flow);
    else if (isNameLike(piece) && isHead(pieces, at, side)) {
      flows.push(newItem(piece));
      mention(text, piece, 'transition', 'head', flows[flows.length - 1]);
      side = 'input';
    } else if (flow) {
      if (piece.token === Token.Arrow) side = 'output';
      readTerm(text, pieces, at, side, flow);
    }
  }
  return flows;
}

/** A name starts a flow line if a colon follows. While none is typed yet, it does so where no place can stand. */
function isHead(pieces: readonly Piece[], at: number, side: Role): boolean {
  if (at === 0 || pieces.at(at + 1)?.token === Token.Colon) return true;
  const { token: previous, option } = pieces[at - 1];
  if (previous === Token.OpenBrace || previous === Token.Comma || previous === Token.Star) return false;
  const followsWholeFlow = side === 'output' && (previous === Token.CloseBrace || previous === Token.CloseBracket);
  return pieces[at].startsLine || followsWholeFlow || option !== undefined;
}

export function readMarkings(text: string, { pieces }: Section): Item[] {
  const markings: Item[] = [];
  pieces.forEach((piece, at) => {
    if (at === 0 || piece.token === Token.OpenBrace) markings.push(newItem(piece));
    readTerm(text, pieces, at, 'marking', markings[markings.length - 1]);
  });
  return markings;
}

function readTerm(text: string, pieces: readonly Piece[], at: number, role: Role, item: Item): void {
  const piece = pieces[at];
  item.end = piece.end;
  if (!isNameLike(piece) || pieces.at(at + 1)?.token === Token.Star) return;
  const isWeighted = at >= 2 && pieces[at - 1].token === Token.Star && pieces[at - 2].token === Token.Digits;
  mention(text, piece, 'place', role, item, isWeighted ? pieces[at - 2] : undefined);
}
