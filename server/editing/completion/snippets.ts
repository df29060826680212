import { CompletionItemKind } from 'vscode-languageserver';
import SNIPPETS from '../../../snippets/apt.json';
import { paragraphs } from '../hover/word-cards.js';
import type { Candidate } from './site.js';

/** VS Code lists the same file under "Insert Snippet". Its entries have no prefix, or it would offer them anywhere. */
export function snippetCandidate(label: string, title: keyof typeof SNIPPETS): Candidate {
  const { description, body } = SNIPPETS[title];
  const documentation = paragraphs([description]);
  return { label, kind: CompletionItemKind.Snippet, detail: title, documentation, snippet: body.join('\n') };
}

/** A snippet that inserts exactly this text. */
export function literal(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}

/** What a snippet inserts if the user changes nothing. */
export function withoutTabStops(snippet: string): string {
  const defaults = new Map<string, string>();
  return snippet.replace(
    /\\(.)|\$(\d+)|\$\{(\d+):([^}]*)\}/g,
    (_, escaped?: string, stop?: string, placeholder?: string, text: string = '') => {
      if (placeholder !== undefined) defaults.set(placeholder, text);
      return escaped ?? defaults.get(stop ?? placeholder ?? '') ?? '';
    },
  );
}
