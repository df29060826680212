import type { Span } from '../../../language/span.js';
import type { SectionName, Token } from '../../../language/syntax/tokens.js';
import type { ModelKind } from '../../../language/syntax/vocabulary.js';

/**
 * What each word of a text stands for. Unlike a `Source` it exists for every text, however broken, and judges nothing.
 * For a text without errors the two agree.
 */
export interface Structure {
  readonly text: string;
  readonly file: Unit;
  readonly blocks: readonly Unit[];
  /** All tokens and comments, in the order of the text. The opening and the end of a block are `NetBlock` pieces. */
  readonly pieces: readonly Piece[];
}

/** The file, or one of its inserted nets. */
export interface Unit {
  readonly span: Span;
  /** `/*@net wmg`, for a block. */
  readonly header?: Span;
  /** Absent while neither the type nor a section tells. */
  kind?: ModelKind;
  readonly sections: Section[];
  /** By name. A block shares the labels of its file. */
  readonly entities: Readonly<Record<EntityKind, Map<string, Entity>>>;
}

export interface Section {
  /** For a misspelled keyword the nearest, if one is near. */
  readonly name?: SectionName;
  readonly keyword: Span;
  /** The tokens after the keyword. */
  readonly pieces: Piece[];
  items: readonly Item[];
}

/** A declaration, an arc, a flow line, a marking or the list after `.options`. The span includes the options. */
export interface Item {
  readonly start: number;
  end: number;
  readonly mentions: Mention[];
  options: readonly ItemOption[];
}

export interface ItemOption {
  readonly key: Piece;
  readonly value?: Piece;
}

export interface Piece extends Span {
  readonly token: Token;
  /** No other token stands before it on its line. */
  readonly startsLine: boolean;
  readonly unit: Unit;
  readonly section?: Section;
  mention?: Mention;
  /** The option whose key or value this is. */
  option?: ItemOption;
}

export type EntityKind = 'state' | 'label' | 'place' | 'transition';

/** All that one name means in one name space, whether it is declared or only used. */
export interface Entity {
  readonly kind: EntityKind;
  readonly name: string;
  readonly unit: Unit;
  readonly mentions: Mention[];
  /** The first, if there are several. */
  declaration?: Mention;
}

export type Role =
  | 'declaration'
  | 'source'
  | 'label'
  | 'target'
  /** The transition before the colon of a flow line. */
  | 'head'
  | 'input'
  | 'output'
  | 'marking'
  /** The value of a transition's `label` option, without its quotes. */
  | 'tag';

/** One occurrence of a name. */
export interface Mention extends Span {
  readonly entity: Entity;
  readonly role: Role;
  readonly item: Item;
  /** The number before the star, for a place in a set. */
  readonly weight?: Span;
}
