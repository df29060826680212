import type { Imported } from './conversion.js';
import { netGraphReader, stateGraphReader, type GraphReader, type Word } from './petrify-graphs.js';
import { Scanner } from './scanner.js';

const TRIVIA = /[^\S\r\n]+|#[^\r\n]*/y;
const LINE_END = /[\r\n]+|$/y;
const REST_OF_LINE = /[^\r\n#]*/y;
const DIRECTIVE = /\.state[^\S\r\n]+graph\b|\.\w+/iy;
const NAME = /[^\s#(){}<>,=.][^\s#(){}<>,=]*/y;
const EVENT_KINDS = ['.inputs', '.outputs', '.internal', '.dummy'];

/** What the directives of a `.g` file say. */
interface Sections {
  name?: string;
  graph?: GraphReader;
  readonly events: Set<string>;
  readonly marking: Word[];
  readonly warnings: string[];
}

/** Reads a net (`.graph`) or an LTS (`.state graph`) in the format that petrify and genet share. */
export function readPetrify(text: string): Imported {
  const scanner = new Scanner(text, TRIVIA);
  const { name, graph, marking, warnings } = readSections(scanner);
  if (!graph) return scanner.fail('The file has neither a ".graph" nor a ".state graph".');
  graph.draft.name = name;
  for (const warning of warnings) graph.draft.warnings.add(warning);
  return graph.finish(marking);
}

function readSections(scanner: Scanner): Sections {
  const sections: Sections = { events: new Set(), marking: [], warnings: [] };
  const eventKinds = new Set<string>();
  for (skipBlankLines(scanner); !scanner.take(/\.end\b/iy); skipBlankLines(scanner)) {
    if (scanner.atEnd()) scanner.unexpected('".end"');
    const start = scanner.position();
    const directive = scanner.take(DIRECTIVE)?.toLowerCase().replace(/\s+/, ' ');
    if (directive === undefined) {
      (sections.graph ?? scanner.unexpected('a directive such as ".inputs" or ".graph"')).addLine(readLine(scanner));
    } else if (directive === '.graph' || directive === '.state graph') {
      if (sections.graph) scanner.fail('A file holds one graph, and this is a second.', start);
      sections.graph = (directive === '.graph' ? netGraphReader : stateGraphReader)(sections.events, scanner);
    } else if (EVENT_KINDS.includes(directive)) {
      for (let event; (event = scanner.take(NAME)); eventKinds.add(directive)) sections.events.add(event);
    } else if (directive === '.model' || directive === '.name') sections.name = scanner.take(REST_OF_LINE)?.trim();
    else if (directive === '.marking') readMarking(scanner, sections);
    else sections.warnings.push(`The line "${directive} ${scanner.take(REST_OF_LINE)?.trim()}" was left out.`);
    scanner.expect(LINE_END, 'the end of the line');
  }
  skipBlankLines(scanner);
  if (!scanner.atEnd()) sections.warnings.push('The text after ".end" was left out.');
  if (eventKinds.size > 1)
    sections.warnings.push(`The division of events into ${[...eventKinds].join(', ')} was left out.`);
  return sections;
}

function skipBlankLines(scanner: Scanner): void {
  while (scanner.take(LINE_END));
}

/** `p a b(2)` */
function readLine(scanner: Scanner): Word[] {
  const words: Word[] = [];
  do {
    const offset = scanner.position();
    const text = scanner.expect(NAME, 'a name');
    const weight = words.length > 0 && scanner.take('(') ? scanner.natural('a weight') : undefined;
    if (weight !== undefined) scanner.expect(')');
    words.push({ offset, text, count: weight });
  } while (scanner.peek(LINE_END) === undefined);
  return words;
}

/** `{p q=2 <a,b>}`, where `<a,b>` is the unnamed place between two transitions. */
function readMarking(scanner: Scanner, { marking }: Sections): void {
  scanner.expect('{');
  for (skipBlankLines(scanner); !scanner.take('}'); skipBlankLines(scanner)) {
    const offset = scanner.position();
    const text = scanner.take(/<[^<>\r\n]*>/y)?.replace(/\s/g, '') ?? scanner.expect(NAME, 'a name or "}"');
    marking.push({ offset, text, count: scanner.take('=') ? scanner.natural('a number of tokens') : undefined });
  }
}
