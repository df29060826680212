import { nearest } from '../../engine/support/nearest.js';
import { addSection, removeItems } from '../edits/layout.js';
import { lineBreakOf, withLineBreaksOf } from '../lines.js';
import { ProblemList, quote } from '../problem-list.js';
import type { SectionSpan } from '../source.js';
import { insert, replace, textOf, type Span } from '../span.js';
import { SECTIONS, type SectionName } from '../syntax/tokens.js';
import { TYPE_WORDS, type ModelKind } from '../syntax/vocabulary.js';
import type { Draft } from './draft.js';

const KINDS = ['lts', 'net'] as const;
const KIND_WORDS = { lts: 'an LTS', net: 'a net' } as const;

const SKELETONS = {
  lts: '.type LTS\n.states s0[initial] s1\n.labels a b\n.arcs\ns0 a s1\ns1 b s0\n',
  net: '.type LPN\n.places p q\n.transitions a b\n.flows\na: {p} -> {q}\nb: {q} -> {p}\n.initial_marking {p}\n',
} as const;

/** Checks that the sections make up one model, and gives the kind to read it as, if it is worth reading on. */
export function checkSections(draft: Draft): ModelKind | undefined {
  if (draft.sections.length === 0) {
    if (draft.damage.isEmpty) reportEmpty(draft);
    return undefined;
  }
  const kind = checkType(draft);
  if (kind === undefined) return undefined;
  const first = new Map<SectionName, SectionSpan>();
  for (const section of draft.sections) {
    const { of = kind, once } = SECTIONS[section.name];
    const earlier = first.get(section.name);
    if (once && earlier) {
      reportRepeated(draft, section, earlier);
      // All that follows a second type is a second model, and would be wrong throughout.
      if (section.name === 'type') return undefined;
    } else if (of !== kind) reportMisplaced(draft, section, kind, of);
    first.set(section.name, earlier ?? section);
  }
  return kind;
}

/** The kind that a word after `.type` names, in whatever letter case. */
export function kindNamedBy(word: string): ModelKind | undefined {
  return KINDS.find((kind) => TYPE_WORDS[kind].includes(word.toUpperCase()));
}

/** The kind of model that has more of these sections, if one has. */
export function likelyKind(names: readonly (SectionName | undefined)[]): ModelKind | undefined {
  const [lts, net] = KINDS.map((kind) => names.filter((name) => name && SECTIONS[name].of === kind).length);
  return lts === net ? undefined : lts > net ? 'lts' : 'net';
}

function checkType(draft: Draft): ModelKind | undefined {
  const { typeWord: span, sections, problems, region } = draft;
  const likely = region.isBlock ? 'net' : (likelyKind(sections.map(({ name }) => name)) ?? 'lts');
  const [wanted] = TYPE_WORDS[likely];
  if (span === undefined) {
    if (sections.some(({ name }) => name === 'type') || draft.damage.mentions('type')) return likely;
    problems.report('missing-type', () => ({
      span: keywordOf(sections[0]),
      message: `The type is missing: ${KIND_WORDS[likely]} needs the line ".type ${wanted}".`,
      fixes: [{ title: `Add .type ${wanted}`, edits: [addSection(draft, 'type', ` ${wanted}`)] }],
    }));
    return likely;
  }
  const word = textOf(draft.text, span);
  const kind = kindNamedBy(word);
  const fixes = [{ title: `Change the type to ${wanted}`, edits: [replace(span, wanted)] }];
  if (kind === undefined) {
    const isMisspelled = nearest(word, TYPE_WORDS[likely], word.length > 3 ? 1 : 2) !== undefined;
    // The syntax of another dialect is no mistake of its own.
    if (!isMisspelled) draft.problems = new ProblemList();
    else if (draft.damage.covers(span.start)) return likely;
    draft.problems.report('unknown-type', () => ({ span, message: unknownTypeMessage(word), fixes }));
    return isMisspelled ? likely : undefined;
  }
  if (word !== word.toUpperCase()) draft.slips.note('letter-case', replace(span, word.toUpperCase()));
  const has = (of: ModelKind): boolean => sections.some(({ name }) => SECTIONS[name].of === of);
  if (kind === likely || (!region.isBlock && (has(kind) || !has(likely)))) return kind;
  const reason = region.isBlock ? 'a block holds a net' : `the sections are those of ${KIND_WORDS[likely]}`;
  problems.report('wrong-type', () => ({ span, message: `The type is ${word}, but ${reason}.`, fixes }));
  return has(kind) ? undefined : likely;
}

function unknownTypeMessage(word: string): string {
  const what = isHighLevelType(word)
    ? `${word} is a high-level Petri net, which APT cannot read`
    : `${quote(word)} is unknown`;
  return `The type ${what}: it must be LTS for a transition system, or LPN or PN for a net.`;
}

function isHighLevelType(word: string): boolean {
  return /^HL-?L?PN$/i.test(word);
}

function reportEmpty({ text, region, problems }: Draft): void {
  if (region.isBlock) {
    problems.report('missing-type', () => ({
      span: { start: text.lastIndexOf('/*@net', region.start), end: region.start },
      message: 'This block holds no net: it needs at least the line ".type LPN".',
      fixes: [{ title: 'Add .type LPN', edits: [insert(region.start, `${lineBreakOf(text)}.type LPN `)] }],
    }));
    return;
  }
  const gap = /[^\r\n]/.test(text.slice(-1)) ? '\n' : '';
  problems.report('empty-file', () => ({
    span: { start: 0, end: 0 },
    message: 'The file is empty: a model starts with ".type LTS" for a transition system or ".type LPN" for a net.',
    fixes: KINDS.map((kind) => ({
      title: `Start ${KIND_WORDS[kind]}`,
      edits: [insert(text.length, withLineBreaksOf(text, gap + SKELETONS[kind]))],
    })),
  }));
}

function reportRepeated({ text, problems }: Draft, section: SectionSpan, earlier: SectionSpan): void {
  const reason = section.name === 'type' ? 'a file holds one model' : 'it may occur only once';
  problems.report('duplicate-section', () => ({
    span: keywordOf(section),
    message: `This is a second .${section.name} section, but ${reason}.`,
    related: [{ span: keywordOf(earlier), message: 'The first is here.' }],
    fixes: [{ title: `Remove the second .${section.name}`, edits: removeItems(text, [section]) }],
  }));
}

const COUNTERPARTS: Partial<Record<SectionName, SectionName>> = {
  states: 'places',
  places: 'states',
  labels: 'transitions',
  transitions: 'labels',
};

function reportMisplaced(draft: Draft, section: SectionSpan, kind: ModelKind, of: ModelKind): void {
  const span = keywordOf(section);
  const counterpart = COUNTERPARTS[section.name];
  draft.damage.add(section);
  draft.problems.report('misplaced-section', () => ({
    span,
    message: `The section .${section.name} belongs to ${KIND_WORDS[of]}, but this is ${KIND_WORDS[kind]}.`,
    fixes: [
      ...(counterpart ? [{ title: `Change it to .${counterpart}`, edits: [replace(span, `.${counterpart}`)] }] : []),
      { title: 'Remove the section', edits: removeItems(draft.text, [section]) },
    ],
  }));
}

export function keywordOf({ name, start, end }: SectionSpan): Span {
  return { start, end: Math.min(end, start + 1 + name.length) };
}
