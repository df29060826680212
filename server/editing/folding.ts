import { FoldingRangeKind, type FoldingRange, type ServerCapabilities } from 'vscode-languageserver';
import type { Span } from '../../language/span.js';
import { Token } from '../../language/syntax/tokens.js';
import type { ServerContext } from '../lsp/context.js';
import { onStructure, type Subject } from './requests.js';
import { spanOfSection } from './structure/queries.js';

/** Sections, inserted nets and comments fold. The ranges are whole lines, which every client can show. */
export function registerFolding({ connection, documents, client }: ServerContext): ServerCapabilities {
  const limit = client.capabilities.textDocument?.foldingRange?.rangeLimit;
  connection.onFoldingRanges(
    onStructure(documents, (subject) =>
      [...codeFolds(subject), ...commentFolds(subject)]
        .filter(({ startLine, endLine }) => endLine > startLine)
        .slice(0, limit)
        .sort((a, b) => a.startLine - b.startLine),
    ),
  );
  return { foldingRangeProvider: true };
}

function codeFolds(subject: Subject): FoldingRange[] {
  const { file, blocks } = subject.structure;
  const sectionFolds = [file, ...blocks].flatMap(({ sections }) =>
    sections.map((section, index) => {
      const fold = linesOf(subject, spanOfSection(section));
      const next = sections.at(index + 1);
      // A fold must not hide the keyword of the next section.
      return next && linesOf(subject, next.keyword).startLine === fold.endLine
        ? { ...fold, endLine: fold.endLine - 1 }
        : fold;
    }),
  );
  return [...blocks.map(({ span }) => linesOf(subject, span)), ...sectionFolds];
}

/** Each block comment, and each run of lines that hold only a line comment. */
function commentFolds(subject: Subject): FoldingRange[] {
  const { pieces } = subject.structure;
  const folds: FoldingRange[] = [];
  let run: FoldingRange | undefined;
  for (const piece of pieces) {
    if (piece.token !== Token.BlockComment && !(piece.token === Token.LineComment && piece.startsLine)) continue;
    const fold = { ...linesOf(subject, piece), kind: FoldingRangeKind.Comment };
    if (piece.token === Token.BlockComment) folds.push(fold);
    else if (run?.endLine === fold.startLine - 1) run.endLine++;
    else folds.push((run = fold));
  }
  return folds;
}

function linesOf({ snapshot }: Subject, span: Span): FoldingRange {
  const { start, end } = snapshot.range(span);
  return { startLine: start.line, endLine: end.line };
}
