import { textOf } from '../../../language/span.js';
import { Token, type SectionName } from '../../../language/syntax/tokens.js';
import { isNameLike, mention, newItem } from './mentions.js';
import { readBrackets } from './read-options.js';
import type { EntityKind, Item, Section } from './structure.js';

const DECLARED_KINDS: Readonly<Partial<Record<SectionName, EntityKind>>> = {
  states: 'state',
  labels: 'label',
  places: 'place',
  transitions: 'transition',
};

/** Nothing, for a section that declares no names. */
export function readDeclarations(text: string, { name, pieces }: Section): Item[] {
  const kind = name && DECLARED_KINDS[name];
  if (kind === undefined) return [];
  const items: Item[] = [];
  for (let at = 0; at < pieces.length; at++) {
    if (pieces[at].token === Token.OpenBracket) at = readBrackets(pieces, at, items.at(-1));
    else if (isNameLike(pieces[at])) {
      items.push(newItem(pieces[at]));
      mention(text, pieces[at], kind, 'declaration', items[items.length - 1]);
    }
  }
  if (kind === 'transition') for (const item of items) readTags(text, item);
  return items;
}

function readTags(text: string, transition: Item): void {
  for (const { key, value } of transition.options) {
    if (value && textOf(text, key) === 'label') mention(text, value, 'label', 'tag', transition);
  }
}
