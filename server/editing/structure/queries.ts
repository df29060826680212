import { textOf, type Span } from '../../../language/span.js';
import { BLOCK_OPENING } from '../../../language/syntax/block-extent.js';
import type { SectionName } from '../../../language/syntax/tokens.js';
import type { Entity, Item, ItemOption, Mention, Piece, Section, Structure, Unit } from './structure.js';

/** The piece that holds the character at this offset. */
export function pieceAt({ pieces }: Structure, offset: number): Piece | undefined {
  const piece = pieces.findLast(({ start }) => start <= offset);
  return piece && offset < piece.end ? piece : undefined;
}

/** The name that a cursor is in, or at either end of. */
export function mentionAt(structure: Structure, offset: number): Mention | undefined {
  return pieceAt(structure, offset)?.mention ?? pieceAt(structure, offset - 1)?.mention;
}

export function spanOfSection({ keyword, pieces }: Section): Span {
  return { start: keyword.start, end: (pieces.at(-1) ?? keyword).end };
}

export function itemsOf({ sections }: Unit, name: SectionName | undefined): Item[] {
  return sections.flatMap((section) => (section.name === name ? section.items : []));
}

/** The last with this key, which is the one that counts. */
export function optionOf(text: string, item: Item | undefined, key: string): ItemOption | undefined {
  return item?.options.findLast((option) => textOf(text, option.key) === key);
}

export function isInitial(text: string, entity: Entity): boolean {
  return entity.kind === 'state' && optionOf(text, entity.declaration?.item, 'initial') !== undefined;
}

/** The value of a transition's `label` option, or else its name. */
export function labelOfTransition({ name, declaration }: Entity): string {
  return declaration?.item.mentions.findLast(({ role }) => role === 'tag')?.entity.name ?? name;
}

/** The transitions of the inserted nets that stand for a label of the LTS. */
export function transitionsOfLabel({ blocks }: Structure, label: string): Entity[] {
  const transitions = blocks.flatMap(({ entities }) => [...entities.transition.values()]);
  return transitions.filter((transition) => labelOfTransition(transition) === label);
}

/** The entities that must keep one name: a label, and the transitions of inserted nets that are called after it. */
export function namesakes(structure: Structure, entity: Entity): Entity[] {
  const { kind, name, unit } = entity;
  const isTied = kind === 'label' || (kind === 'transition' && unit.header && labelOfTransition(entity) === name);
  const label = isTied ? structure.file.entities.label.get(name) : undefined;
  if (label === undefined) return [entity];
  return [label, ...transitionsOfLabel(structure, name).filter((transition) => transition.name === name)];
}

/** Every mention of an entity and of its namesakes, in the order of the text. */
export function occurrences(structure: Structure, entity: Entity): Mention[] {
  return namesakes(structure, entity)
    .flatMap(({ mentions }) => mentions)
    .sort((a, b) => a.start - b.start);
}

/** What follows `/*@net`. */
export function optionsOfHeader({ start, end }: Span): Span {
  return { start: start + BLOCK_OPENING.length, end };
}
