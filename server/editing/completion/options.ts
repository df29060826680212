import { CompletionItemKind } from 'vscode-languageserver';
import { textOf, type Span } from '../../../language/span.js';
import { Token } from '../../../language/syntax/tokens.js';
import { isOptionKeyIn } from '../../../language/syntax/vocabulary.js';
import { knownOptionsOf, type KnownOption } from '../glossary.js';
import { paragraphs, synthesisCard } from '../hover/word-cards.js';
import { valueOf, withoutQuotes } from '../structure/mentions.js';
import { itemsOf } from '../structure/queries.js';
import type { ItemOption } from '../structure/structure.js';
import { SYNTHESIS_WORDS, synthesisWord, wordsIn } from '../synthesis-words.js';
import type { Candidate, Choice, Site } from './site.js';
import { literal } from './snippets.js';

const VALUE_SNIPPETS = { none: '', text: '="$1"', number: '=${1:0}' } as const;

/** The keys that we know for this section, and those that the file uses there for other tools. */
export function keyCandidates(site: Site, typed: ItemOption): Candidate[] {
  const { structure, piece, previous } = site;
  const { text } = structure;
  if (previous && previous.token !== Token.OpenBracket && previous.token !== Token.Comma) return [];
  const keyOf = ({ key }: ItemOption): string => textOf(text, key);
  const others = optionsOfSection(site).filter((option) => option !== typed);
  const siblings = piece.section?.items.find(({ options }) => options.includes(typed))?.options ?? [];
  const taken = new Set(siblings.map(keyOf));
  if (piece.section?.name === 'options') for (const option of others) taken.add(keyOf(option));
  if (others.some((option) => keyOf(option) === 'initial')) taken.add('initial');
  if (piece.unit.kind === 'net') taken.add('synthesize');

  const keys = new Map<string, KnownOption['value']>();
  const known = knownOptionsOf(piece.section?.name);
  for (const { key, value } of known) keys.set(key, value);
  for (const option of others) if (!keys.has(keyOf(option))) keys.set(keyOf(option), kindOfValue(option));
  const hasValue = /^\s*=/.test(text.slice(piece.end, piece.end + 20));
  return [...keys]
    .filter(([key]) => !taken.has(key) && isOptionKeyIn(piece.unit.kind ?? 'lts', key))
    .map(([key, value]) => {
      const meaning = known.find((option) => option.key === key)?.meaning;
      return {
        label: key,
        kind: CompletionItemKind.Property,
        detail: meaning === undefined ? 'option used in this file' : 'option',
        documentation: meaning === undefined ? undefined : paragraphs([meaning]),
        ...(!hasValue && { snippet: key + VALUE_SNIPPETS[value], leadsOn: value === 'text' }),
      };
    });
}

function kindOfValue({ value }: ItemOption): KnownOption['value'] {
  return value === undefined ? 'none' : value.token === Token.Text ? 'text' : 'number';
}

/** The values that this key has elsewhere. For the label of an inserted net's transition, those of the LTS. */
export function valueChoice(site: Site, typed: ItemOption): Choice {
  const { structure, piece } = site;
  const { text, file } = structure;
  const key = textOf(text, typed.key);
  const values =
    key === 'label' && piece.unit !== file
      ? [...file.entities.label.values()].flatMap(({ name, declaration }) => (declaration ? name : []))
      : optionsOfSection(site).flatMap((option) => {
          const isText = option !== typed && option.value?.token === Token.Text && textOf(text, option.key) === key;
          return isText && option.value ? valueOf(text, option.value) : [];
        });
  const candidates = [...new Set(values)].filter(Boolean).map((label) => ({ label, kind: CompletionItemKind.Value }));
  return { word: withoutQuotes(text, piece), candidates: quotedIfBare(site, candidates) };
}

/** The synthesis options that the list does not have yet. */
export function synthesisChoice(site: Site, list: Span): Choice | undefined {
  const { structure, offset } = site;
  const words = wordsIn(structure.text, list);
  const word = words.find(({ start, end }) => start <= offset && offset < end);
  if (word === undefined) return undefined;
  const listed = new Set(
    words.filter((other) => other !== word).map((other) => synthesisWord(textOf(structure.text, other))),
  );
  const typed = structure.text.slice(word.start, offset);
  const number = /^\d+/.exec(typed)?.[0];
  const wanted = SYNTHESIS_WORDS.filter((option) => !listed.has(option));
  const spelled = (rank: 'ours' | 'aliases'): Candidate[] =>
    wanted.flatMap((option) =>
      (rank === 'ours' ? option.spellings.slice(0, 1) : option.spellings.slice(1)).map((spelling) => ({
        label: number ? spelling.replace(/^k-/, `${number}-`) : spelling,
        kind: CompletionItemKind.EnumMember,
        detail: rank === 'ours' ? option.title : `same as ${option.spellings[0]}`,
        documentation: synthesisCard(option),
        snippet: spelling.startsWith('k-') && !number ? spelling.replace('k', '${1:2}') : undefined,
      })),
    );
  return { word, candidates: quotedIfBare(site, [...spelled('ours'), ...spelled('aliases')]) };
}

function quotedIfBare({ piece }: Site, candidates: readonly Candidate[]): readonly Candidate[] {
  if (piece.token === Token.Text || piece.token === Token.NetBlock) return candidates;
  return candidates.map((candidate) => ({
    ...candidate,
    snippet: `"${candidate.snippet ?? literal(candidate.label)}"`,
  }));
}

function optionsOfSection({ piece }: Site): ItemOption[] {
  return itemsOf(piece.unit, piece.section?.name).flatMap(({ options }) => options);
}
