import type { SelectionRange, ServerCapabilities } from 'vscode-languageserver';
import type { Span } from '../../language/span.js';
import type { ServerContext } from '../lsp/context.js';
import { onStructure, type Subject } from './requests.js';
import { pieceAt, spanOfSection } from './structure/queries.js';
import type { Structure } from './structure/structure.js';

/** A selection grows from a word to its option, its arc or other item, its section, its block and the file. */
export function registerSelectionRanges({ connection, documents }: ServerContext): ServerCapabilities {
  connection.onSelectionRanges(
    onStructure(documents, (subject, { positions }) =>
      positions.map((position) => selectionAt(subject, subject.snapshot.lines.offsetAt(position))),
    ),
  );
  return { selectionRangeProvider: true };
}

function selectionAt({ snapshot, structure }: Subject, offset: number): SelectionRange {
  let outer = structure.file.span;
  let selection: SelectionRange = { range: snapshot.range(outer) };
  for (const span of spansAround(structure, offset)) {
    const isNarrower = span.start >= outer.start && span.end <= outer.end && lengthOf(span) < lengthOf(outer);
    if (isNarrower) [outer, selection] = [span, { range: snapshot.range(span), parent: selection }];
  }
  return selection;
}

/** The widest first. */
function spansAround(structure: Structure, offset: number): Span[] {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const unit = structure.blocks.find(({ span }) => holds(span)) ?? structure.file;
  const section = unit.sections.findLast((candidate) => holds(spanOfSection(candidate)));
  const piece = pieceAt(structure, offset) ?? pieceAt(structure, offset - 1);
  const { key, value = key } = piece?.option ?? {};
  return [
    unit.span,
    section && spanOfSection(section),
    section?.items.findLast(holds),
    key && value && { start: key.start, end: value.end },
    piece,
  ].filter((span) => span !== undefined);
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}
