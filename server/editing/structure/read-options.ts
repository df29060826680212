import { Token } from '../../../language/syntax/tokens.js';
import { isNameLike, newItem } from './mentions.js';
import type { Item, ItemOption, Piece, Section } from './structure.js';

export function readFileOptions({ pieces }: Section): Item[] {
  const last = pieces.at(-1);
  return last ? [{ ...newItem(pieces[0]), end: last.end, options: optionsOf(pieces) }] : [];
}

/** Gives the list that opens at this index to the item before it, and answers with the index of its last piece. */
export function readBrackets(pieces: readonly Piece[], opening: number, item: Item | undefined): number {
  const last = lastOfBrackets(pieces, opening);
  const options = optionsOf(pieces.slice(opening + 1, last + 1));
  if (item) [item.options, item.end] = [options, pieces[last].end];
  return last;
}

export function lastOfBrackets(pieces: readonly Piece[], opening: number): number {
  return closingBracket(pieces, opening) ?? endOfOpenList(pieces, opening);
}

function closingBracket(pieces: readonly Piece[], opening: number): number | undefined {
  for (let at = opening + 1; at < pieces.length && pieces[at].token !== Token.OpenBracket; at++) {
    if (pieces[at].token === Token.CloseBracket) return at;
  }
  return undefined;
}

/** A list that is not closed yet ends with its line, or before a name that no sign leads to. */
function endOfOpenList(pieces: readonly Piece[], opening: number): number {
  const isSign = ({ token }: Piece): boolean => token === Token.Comma || token === Token.Equals;
  const continues = (at: number): boolean =>
    !pieces[at].startsLine && (isSign(pieces[at]) || at === opening + 1 || isSign(pieces[at - 1]));
  let last = opening;
  while (last + 1 < pieces.length && continues(last + 1)) last++;
  return last;
}

function optionsOf(pieces: readonly Piece[]): ItemOption[] {
  const options: ItemOption[] = [];
  pieces.forEach((key, at) => {
    if (key.option || !isNameLike(key)) return;
    const following = pieces.at(at + 1)?.token === Token.Equals ? pieces.at(at + 2) : undefined;
    const value = following && (isNameLike(following) || following.token === Token.Text) ? following : undefined;
    key.option = { key, value };
    if (value) value.option = key.option;
    options.push(key.option);
  });
  return options;
}
