import {
  SymbolKind,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
} from 'vscode-languageserver';
import { textOf, type Span } from '../../language/span.js';
import type { SectionName } from '../../language/syntax/tokens.js';
import { counted } from '../explain/phrases.js';
import type { ServerContext } from '../lsp/context.js';
import { onStructure, type Subject } from './requests.js';
import { valueOf } from './structure/mentions.js';
import { optionsOfHeader, spanOfSection } from './structure/queries.js';
import type { EntityKind, Item, Section, Unit } from './structure/structure.js';

/** An editor asks for the outline after each edit, and nobody reads a longer list. */
const MAX_NAMES_IN_A_SECTION = 2000;

const SYMBOL_KINDS: Readonly<Record<EntityKind, SymbolKind>> = {
  state: SymbolKind.Variable,
  label: SymbolKind.Function,
  place: SymbolKind.Variable,
  transition: SymbolKind.Function,
};

const ITEM_NOUNS: Readonly<Partial<Record<SectionName, string>>> = {
  states: 'state',
  labels: 'label',
  arcs: 'arc',
  places: 'place',
  transitions: 'transition',
  flows: 'flow',
  final_markings: 'marking',
};

/** The sections and inserted nets, with the names that they declare. */
export function registerOutline({ connection, documents, client }: ServerContext): ServerCapabilities {
  const isNested = client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  connection.onDocumentSymbol(
    onStructure(documents, (subject) => {
      const symbols = outline(subject);
      return isNested ? symbols : flattened(subject.snapshot.uri, symbols);
    }),
  );
  return { documentSymbolProvider: true };
}

function outline(subject: Subject): DocumentSymbol[] {
  const { file, blocks } = subject.structure;
  return [
    ...file.sections.map((section) => sectionSymbol(subject, section)),
    ...blocks.map((block) => blockSymbol(subject, block)),
  ].sort(({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character);
}

function blockSymbol(subject: Subject, { span, header = span, sections }: Unit): DocumentSymbol {
  const name = `@net ${textOf(subject.structure.text, optionsOfHeader(header)).trim()}`.trim();
  const children = sections.map((section) => sectionSymbol(subject, section));
  return { ...symbol(subject, name, SymbolKind.Class, span, header), children };
}

function sectionSymbol(subject: Subject, section: Section): DocumentSymbol {
  const { text } = subject.structure;
  const { keyword, items } = section;
  const declarations = items
    .slice(0, MAX_NAMES_IN_A_SECTION)
    .filter((item) => item.mentions.at(0)?.role === 'declaration');
  const isCut = declarations.length > 0 && declarations.length < items.length;
  return {
    ...symbol(subject, textOf(text, keyword), SymbolKind.Namespace, spanOfSection(section), keyword),
    detail: summaryOf(text, section) + (isCut ? `, the first ${declarations.length} listed` : ''),
    children: declarations.map((item) => declarationSymbol(subject, item)),
  };
}

function summaryOf(text: string, { name, items, pieces }: Section): string {
  const noun = name && ITEM_NOUNS[name];
  if (noun) return counted(items.length, noun);
  return (name === 'type' || name === 'name') && pieces.length > 0 ? valueOf(text, pieces[0]) : '';
}

function declarationSymbol(subject: Subject, item: Item): DocumentSymbol {
  const [name] = item.mentions;
  const options = textOf(subject.structure.text, { start: name.end, end: item.end });
  const detail = options.trim().replace(/\s+/g, ' ');
  return { ...symbol(subject, name.entity.name, SYMBOL_KINDS[name.entity.kind], item, name), detail };
}

function symbol({ snapshot }: Subject, name: string, kind: SymbolKind, whole: Span, selection: Span): DocumentSymbol {
  return { name, kind, range: snapshot.range(whole), selectionRange: snapshot.range(selection) };
}

function flattened(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);
}
