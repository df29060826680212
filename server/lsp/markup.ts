import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import type { Inline } from '../explain/explanation.js';

/** A piece of a sentence. Every `text` is plain text, and stays so whatever it contains. */
export type Phrase =
  | Exclude<Inline, { kind: 'link' }>
  /** A link to an offset in the same document. */
  | { readonly kind: 'jump'; readonly text: string; readonly offset: number };

export type Passage =
  | { readonly kind: 'paragraph'; readonly content: readonly Phrase[] }
  | { readonly kind: 'list'; readonly items: readonly (readonly Phrase[])[] };

/** Renders sections, with a rule between them, in the format that the client can show. */
export function renderMarkup(
  sections: readonly (readonly Passage[])[],
  kind: MarkupKind,
  hrefAt: (offset: number) => string,
): MarkupContent {
  const isMarkdown = kind === MarkupKind.Markdown;
  const line = (phrases: readonly Phrase[]): string =>
    isMarkdown ? markdownLine(phrases, hrefAt) : phrases.map(plainPhrase).join('');
  const render = (passage: Passage): string =>
    passage.kind === 'paragraph' ? line(passage.content) : passage.items.map((item) => `- ${line(item)}`).join('\n');
  const rendered = sections.map((passages) => passages.map(render).join('\n\n'));
  return { kind, value: rendered.join(isMarkdown ? '\n\n---\n\n' : '\n\n\n') };
}

function plainPhrase(phrase: Phrase): string {
  return typeof phrase === 'string' ? phrase : phrase.text;
}

function markdownLine(phrases: readonly Phrase[], hrefAt: (offset: number) => string): string {
  const pieces = joinStrings(phrases).map((phrase) => {
    if (typeof phrase === 'string') return escapeInline(phrase);
    if (phrase.kind === 'jump') return link(phrase.text, hrefAt(phrase.offset));
    return phrase.kind === 'strong' ? `**${escapeInline(phrase.text.trim())}**` : codeSpan(phrase.text);
  });
  // What would begin a heading, a list or a rule.
  return pieces
    .join('')
    .trimStart()
    .replace(/^[#+=-]|(?<=^\d+)[.)]/, '\\$&');
}

/** Markup could straddle two strings that are harmless alone. */
function joinStrings(phrases: readonly Phrase[]): Phrase[] {
  const joined: Phrase[] = [];
  for (const phrase of phrases) {
    const last = joined.at(-1);
    if (typeof phrase === 'string' && typeof last === 'string') joined[joined.length - 1] = last + phrase;
    else joined.push(phrase);
  }
  return joined;
}

/** Escapes no more than it must, because some editors show the backslashes: `p_a_b` and `1 < 2` stay as they are. */
function escapeInline(text: string): string {
  const markup =
    /[\\`*[\]~|$@]|<(?! )|&(?! )|(?<! )>|^ *>|!$|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\./gi;
  return oneLine(text).replace(markup, (match) => `${match.slice(0, -1)}\\${match.slice(-1)}`);
}

function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || text === '' ? ' ' : '';
  return `${fence}${padding}${oneLine(text)}${padding}${fence}`;
}

function link(text: string, href: string): string {
  const target = href
    .replace(/[\s<>\\]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `[${escapeInline(text)}](${target})`;
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}
