import type { SelectionRange, ServerCapabilities } from 'vscode-languageserver';
import type { Span } from '../../language/span.js';
import type { ServerContext } from '../lsp/context.js';
import { onStructure, type Subject } from './requests.js';
import { itemAround, pieceAt, spanOfItem, spanOfSection } from './structure/pieces.js';
import type { Piece, Structure } from './structure/structure.js';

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
  const section = unit.sections.map((each) => spanOfSection(unit, each)).findLast(holds);
  const piece = pieceAt(structure, offset) ?? pieceAt(structure, offset - 1);
  return [
    unit.span,
    section ?? unit.span,
    ...(piece ? [spanOfItem(itemAround(piece)), spanOfOption(piece), piece] : []),
  ];
}

/** A key with its value. Any other token as it is. */
function spanOfOption({ unit: { tokens }, index, role }: Piece): Span {
  const last = role === 'key' && tokens.role[index + 2] === 'value' ? index + 2 : index;
  return { start: tokens.start[role === 'value' ? index - 2 : index], end: tokens.end[last] };
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}
