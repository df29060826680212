import type { Span } from '../../../language/span.js';
import { BLOCK_OPENING } from '../../../language/syntax/block-extent.js';
import { isMention, itemAround, keysIn, pieceAt, pieceOf, wordOf } from './pieces.js';
import type { Entity, Mention, Piece, Structure, Unit } from './structure.js';

/** The name that a cursor is in, or at either end of. */
export function mentionAt(structure: Structure, offset: number): Mention | undefined {
  return [pieceAt(structure, offset), pieceAt(structure, offset - 1)].find(isMention);
}

export function declarationOf({ unit, declaration }: Entity): Piece | undefined {
  return declaration === undefined ? undefined : pieceOf(unit, declaration);
}

/** In the order of the text. */
export function mentionsOf({ file, blocks }: Structure, entities: readonly Entity[]): Mention[] {
  const wanted = new Set(entities);
  const pieces: Piece[] = [];
  for (const unit of [file, ...blocks]) {
    unit.tokens.entity.forEach((entity, index) => entity && wanted.has(entity) && pieces.push(pieceOf(unit, index)));
  }
  return pieces.filter(isMention).sort((a, b) => a.start - b.start);
}

/** The first state that is marked. */
export function initialState(unit: Unit): Entity | undefined {
  for (const key of keysIn(unit, 'states')) if (wordOf(key) === 'initial') return itemAround(key)[0].entity;
  return undefined;
}

/** The value of a transition's `label` option, or else its name. */
export function labelOfTransition(transition: Entity): string {
  const declaration = declarationOf(transition);
  const item = declaration ? itemAround(declaration) : [];
  return (item.findLast(isMention)?.entity ?? transition).name;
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

/** Every mention of an entity and of its namesakes. */
export function occurrences(structure: Structure, entity: Entity): Mention[] {
  return mentionsOf(structure, namesakes(structure, entity));
}

/** What follows `/*@net`. */
export function optionsOfHeader({ start, end }: Span): Span {
  return { start: start + BLOCK_OPENING.length, end };
}
