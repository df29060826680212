import { textOf, type Span } from '../../../language/span.js';
import { isName, Token } from '../../../language/syntax/tokens.js';
import type { EntityKind, Item, Mention, Piece, Role } from './structure.js';

/** Also what is only meant as a name, such as `1.5`. */
export function isNameLike({ token }: Piece): boolean {
  return isName(token) || token === Token.Number;
}

export function newItem({ start, end }: Span): Item {
  return { start, end, mentions: [], options: [] };
}

/** Records that a piece names a state, label, place or transition. */
export function mention(text: string, piece: Piece, kind: EntityKind, role: Role, item: Item, weight?: Span): Mention {
  const { start, end } = withoutQuotes(text, piece);
  const { unit } = piece;
  const name = text.slice(start, end);
  let entity = unit.entities[kind].get(name);
  if (entity === undefined) {
    entity = { kind, name, unit, mentions: [], declaration: undefined };
    unit.entities[kind].set(name, entity);
  }
  piece.mention = { start, end, entity, role, item, weight };
  if (role === 'declaration') entity.declaration ??= piece.mention;
  entity.mentions.push(piece.mention);
  item.mentions.push(piece.mention);
  item.end = Math.max(item.end, piece.end);
  return piece.mention;
}

/** What a string holds, even if it is not closed. Any other piece as it is. */
export function withoutQuotes(text: string, piece: Piece): Span {
  const { token, start, end } = piece;
  if (token !== Token.Text && token !== Token.LongText) return piece;
  return { start: start + 1, end: end > start + 1 && /["“”]/.test(text[end - 1]) ? end - 1 : end };
}

export function valueOf(text: string, piece: Piece): string {
  return textOf(text, withoutQuotes(text, piece));
}
