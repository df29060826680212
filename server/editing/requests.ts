import type { TextDocumentIdentifier, TextDocumentPositionParams } from 'vscode-languageserver';
import { memoize } from '../../engine/support/memoize.js';
import type { Documents } from '../lsp/documents.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { mentionAt } from './structure/queries.js';
import { readStructure } from './structure/read-structure.js';
import type { Mention, Structure } from './structure/structure.js';

/** Made on first use. A very large text has none, and so goes without the features that need it. */
export const structureOf = memoize((snapshot: Snapshot): Structure | undefined =>
  snapshot.isVeryLarge ? undefined : readStructure(snapshot.text),
);

export interface Subject {
  readonly snapshot: Snapshot;
  readonly structure: Structure;
}

/** A handler for requests about an open document. It answers `null` for any other. */
export function onStructure<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  documents: Documents,
  answer: (subject: Subject, params: Params) => Result,
): (params: Params) => Result | null {
  return (params) => {
    const snapshot = documents.get(params.textDocument.uri);
    const structure = snapshot && structureOf(snapshot);
    return snapshot && structure ? answer({ snapshot, structure }, params) : null;
  };
}

/** A handler for requests about the name at a position. It answers `null` where there is none. */
export function onMention<Params extends TextDocumentPositionParams, Result>(
  documents: Documents,
  answer: (subject: Subject, mention: Mention, params: Params) => Result,
): (params: Params) => Result | null {
  return onStructure(documents, (subject, params: Params) => {
    const mention = mentionAt(subject.structure, subject.snapshot.lines.offsetAt(params.position));
    return mention ? answer(subject, mention, params) : null;
  });
}
