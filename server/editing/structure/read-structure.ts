import { nearest } from '../../../engine/support/nearest.js';
import { hasLineBreak } from '../../../language/lines.js';
import { likelyKind } from '../../../language/reading/model-type.js';
import { textOf, type Span } from '../../../language/span.js';
import { Scanner, type Region } from '../../../language/syntax/scanner.js';
import { isSectionName, SECTION_NAMES, Token, type SectionName } from '../../../language/syntax/tokens.js';
import { kindNamedBy, type ModelKind } from '../../../language/syntax/vocabulary.js';
import { readArcs } from './read-arcs.js';
import { readDeclarations } from './read-declarations.js';
import { readFlows, readMarkings } from './read-flows.js';
import { readFileOptions } from './read-options.js';
import type { Entity, Item, Piece, Section, Structure, Unit } from './structure.js';

/** Takes a few milliseconds for ten thousand arcs, so it is done afresh for each text. */
export function readStructure(text: string): Structure {
  const file = newUnit({ start: 0, end: text.length }, new Map());
  const structure = { text, file, blocks: [], pieces: [] };
  scan(structure, file, file.span);
  for (const unit of [file, ...structure.blocks]) {
    unit.kind = unit === file ? kindOf(text, file) : 'net';
    for (const section of unit.sections) if (section.name !== 'arcs') section.items = readItems(text, section);
    // A half-written arc is recognized by the names that are declared, wherever that is done.
    for (const section of unit.sections) if (section.name === 'arcs') section.items = readArcs(text, section);
  }
  return structure;
}

function newUnit(span: Span, labels: Map<string, Entity>, header?: Span): Unit {
  const entities = { state: new Map(), label: labels, place: new Map(), transition: new Map() };
  return { span, header, sections: [], entities };
}

function scan(structure: Structure & { blocks: Unit[]; pieces: Piece[] }, unit: Unit, region: Region): void {
  const { text, pieces } = structure;
  const scanner = new Scanner(text, region);
  let section: Section | undefined;
  let isLineEmpty = !region.isBlock;
  let previousEnd = region.start;
  for (let token = scanner.nextOrComment(); token !== Token.End; token = scanner.nextOrComment()) {
    const { start, end } = scanner;
    const isSkipped = token >= Token.LineComment;
    isLineEmpty ||= hasLineBreak(text, previousEnd, isSkipped ? end : start);
    previousEnd = end;
    if (token === Token.NetBlock) {
      const { span, header, body, closed } = scanner.blocks[scanner.blocks.length - 1];
      const block = newUnit(span, unit.entities.label, header);
      structure.blocks.push(block);
      pieces.push(newPiece(token, header.start, header.end, true, block));
      scan(structure, block, { ...body, isBlock: true });
      if (closed) pieces.push(newPiece(token, body.end, span.end, true, block));
      continue;
    }
    if (token === Token.Section) {
      section = {
        name: scanner.section ?? nearestSection(scanner.image),
        keyword: scanner.span,
        pieces: [],
        items: [],
      };
      unit.sections.push(section);
    }
    const piece = newPiece(token, start, end, isLineEmpty, unit, section);
    pieces.push(piece);
    if (!isSkipped && token !== Token.Section) section?.pieces.push(piece);
    isLineEmpty &&= isSkipped;
  }
}

function newPiece(token: Token, start: number, end: number, startsLine: boolean, unit: Unit, section?: Section): Piece {
  return { token, start, end, startsLine, unit, section, mention: undefined, option: undefined };
}

function nearestSection(keyword: string): SectionName | undefined {
  const name = nearest(keyword.slice(1), SECTION_NAMES, 2);
  return name !== undefined && isSectionName(name) ? name : undefined;
}

function kindOf(text: string, { sections }: Unit): ModelKind | undefined {
  const word = sections.find(({ name }) => name === 'type')?.pieces.at(0);
  return (word && kindNamedBy(textOf(text, word))) ?? likelyKind(sections.map(({ name }) => name));
}

function readItems(text: string, section: Section): Item[] {
  switch (section.name) {
    case 'options':
      return readFileOptions(section);
    case 'flows':
      return readFlows(text, section);
    case 'initial_marking':
    case 'final_markings':
      return readMarkings(text, section);
    default:
      return readDeclarations(text, section);
  }
}
