import { nearest } from '../../engine/support/nearest.js';
import { lineBreakOf } from '../lines.js';
import { quote } from '../problem-list.js';
import type { Draft } from '../reading/draft.js';
import { kindNamedBy, likelyKind } from '../reading/sections.js';
import { insert, replace } from '../span.js';
import { isName, isSectionName, SECTION_NAMES, SECTIONS, Token, type SectionName } from '../syntax/tokens.js';
import type { ModelKind } from '../syntax/vocabulary.js';
import { MADE_UP, type TokenList, type TokenRange } from './token-list.js';

/** The range holds what follows the keyword. */
export interface TokenSection extends TokenRange {
  readonly name: SectionName;
  /** The keyword's index, or `MADE_UP` if it was left out. */
  readonly keyword: number;
}

/**
 * Cuts the tokens into sections. What belongs to none is reported and left out.
 * A name is taken for a lost keyword only in a text that is faulty anyway, since it may be just a name.
 */
export function splitSections(tokens: TokenList, draft: Draft, isFaulty: () => boolean): TokenSection[] {
  const kind = draft.region.isBlock ? 'net' : likelyKind([...tokens.keywords.values()]);
  const keywords = new Map(
    [...tokens.keywords, ...undottedKeywords(tokens, draft, isFaulty)].sort(([a], [b]) => a - b),
  );
  const indices = [...keywords.keys(), tokens.length];
  if (indices[0] > 0) reportPreamble(tokens, draft, indices[0]);
  const sections = [...keywords].flatMap(([keyword, written], position) => {
    const range = { first: keyword + 1, end: indices[position + 1] };
    const name = written ?? reportUnknown(tokens, draft, keyword, range, kind);
    return name ? { name, keyword, ...range } : [];
  });
  const wanted = kind === 'net' ? 'flows' : 'arcs';
  if (sections.some(({ name }) => name === wanted)) return sections;
  return sections.flatMap((section) => withLostKeyword(tokens, draft, section, wanted, isFaulty));
}

function undottedKeywords(tokens: TokenList, draft: Draft, isFaulty: () => boolean): Map<number, SectionName> {
  const present = new Set(tokens.keywords.values());
  const found = new Map<number, SectionName>();
  for (let index = 0; index < tokens.length; index++) {
    if (tokens.kinds[index] !== Token.Word || tokens.end(index) - tokens.start(index) < 4 || !tokens.startsLine(index))
      continue;
    const name = tokens.image(index);
    if (!isSectionName(name) || present.has(name) || !canOpen(tokens, name, index + 1) || !isFaulty()) continue;
    const span = tokens.span(index);
    present.add(name);
    found.set(index, name);
    draft.problems.report('unknown-section', () => ({
      span,
      message: `A section's keyword starts with a dot: write .${name}.`,
      fixes: [{ title: `Change to .${name}`, edits: [insert(span.start, '.')] }],
    }));
  }
  return found;
}

/** Words such as "name" are likely as names too, so they count as keywords only before their own kind of content. */
function canOpen(tokens: TokenList, name: SectionName, next: number): boolean {
  if (name === 'name' || name === 'description') return tokens.kinds[next] === Token.Text;
  if (name === 'type') return next < tokens.length && kindNamedBy(tokens.image(next)) !== undefined;
  return name !== 'options' || tokens.kinds[next + 1] === Token.Equals;
}

function reportPreamble(tokens: TokenList, { damage, problems, region }: Draft, end: number): void {
  damage.add(tokens.span(0, end - 1));
  problems.report('syntax', () => ({
    span: tokens.span(0, end - 1),
    message: `Unexpected ${quote(tokens.image(0))} before the first section: a ${region.isBlock ? 'block' : 'file'} starts with a keyword such as .type, and a comment with //.`,
  }));
}

/** Gives the section that was probably meant. */
function reportUnknown(
  tokens: TokenList,
  draft: Draft,
  keyword: number,
  range: TokenRange,
  kind: ModelKind | undefined,
): SectionName | undefined {
  const known = SECTION_NAMES.filter((name) => !kind || (SECTIONS[name].of ?? kind) === kind);
  const present = new Set(tokens.keywords.values());
  const free = known.filter((name) => !SECTIONS[name].once || !present.has(name));
  const word = tokens.image(keyword).slice(1);
  const meant = (nearest(word, free, word.length > 3 ? 2 : 1) ??
    free.find((name) => word.length > 2 && name.startsWith(word))) as SectionName | undefined;
  const span = tokens.span(keyword);
  if (!meant) draft.damage.add(tokens.span(keyword, range.end - 1));
  draft.problems.report('unknown-section', () => ({
    span,
    message: `There is no section ${quote(`.${word}`)}; ${meant ? `did you mean .${meant}?` : `the sections are ${known.map((name) => `.${name}`).join(', ')}.`}`,
    fixes: meant ? [{ title: `Change to .${meant}`, edits: [replace(span, `.${meant}`)] }] : [],
  }));
  return meant;
}

/** Splits off the arcs that run on from the labels, or the flows that run on from the transitions. */
function withLostKeyword(
  tokens: TokenList,
  draft: Draft,
  section: TokenSection,
  name: 'arcs' | 'flows',
  isFaulty: () => boolean,
): TokenSection[] {
  if (section.name !== (name === 'arcs' ? 'labels' : 'transitions')) return [section];
  const declared = new Set<string>();
  for (let index = section.first; index + 2 < section.end; index++) {
    const opensItem =
      name === 'arcs'
        ? [0, 1, 2].every((offset) => isName(tokens.kinds[index + offset])) &&
          declared.has(tokens.image(index + 1)) &&
          !tokens.startsLine(index + 1) &&
          !tokens.startsLine(index + 2)
        : tokens.kinds[index + 1] === Token.Colon && tokens.kinds[index + 2] === Token.OpenBrace;
    if (opensItem && tokens.startsLine(index) && isFaulty()) {
      draft.problems.report('syntax', () => ({
        span: tokens.span(index, index + 2),
        message: `The keyword .${name} is missing before the first of the ${name}.`,
        fixes: [
          { title: `Insert .${name}`, edits: [insert(tokens.start(index), `.${name}${lineBreakOf(draft.text)}`)] },
        ],
      }));
      return [
        { ...section, end: index },
        { name, keyword: MADE_UP, first: index, end: section.end },
      ];
    }
    declared.add(tokens.image(index));
  }
  return [section];
}
