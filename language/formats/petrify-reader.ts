import { someOf, type Imported } from './conversion.js';
import { LtsDraft } from './lts-draft.js';
import { NetDraft, type DraftNode } from './net-draft.js';
import { Scanner } from './scanner.js';

const TRIVIA = /[^\S\r\n]+|#[^\r\n]*/y;
const LINE_END = /[\r\n]+|$/y;
const REST_OF_LINE = /[^\r\n#]*/y;
const DIRECTIVE = /\.state[^\S\r\n]+graph\b|\.\w+/iy;
const NAME = /[^\s#(){}<>,=.][^\s#(){}<>,=]*/y;
const EVENT_KINDS = ['.inputs', '.outputs', '.internal', '.dummy'];

interface Word {
  readonly text: string;
  readonly offset: number;
}

/** What the directives of a `.g` file say. */
interface Sections {
  name?: string;
  kind?: '.graph' | '.state graph';
  readonly events: Set<string>;
  readonly lines: (Word & { readonly weight?: bigint })[][];
  readonly marking: (Word & { readonly tokens: bigint })[];
  readonly warnings: string[];
}

/** Reads a net (`.graph`) or an LTS (`.state graph`) in the format that petrify and genet share. */
export function readPetrify(text: string): Imported {
  const scanner = new Scanner(text, TRIVIA);
  const sections = readSections(scanner);
  if (!sections.kind) return scanner.fail('The file has neither a ".graph" nor a ".state graph".');
  return sections.kind === '.graph' ? toNet(sections, scanner) : toLts(sections, scanner);
}

function readSections(scanner: Scanner): Sections {
  const sections: Sections = { events: new Set(), lines: [], marking: [], warnings: [] };
  const eventKinds = new Set<string>();
  for (skipBlankLines(scanner); !scanner.take(/\.end\b/iy); skipBlankLines(scanner)) {
    if (scanner.atEnd()) scanner.unexpected('".end"');
    const start = scanner.position();
    const directive = scanner.take(DIRECTIVE)?.toLowerCase().replace(/\s+/, ' ');
    if (directive === undefined) {
      if (!sections.kind) scanner.unexpected('a directive such as ".inputs" or ".graph"');
      sections.lines.push(readLine(scanner));
    } else if (directive === '.graph' || directive === '.state graph') {
      if (sections.kind) scanner.fail('A file holds one graph, and this is a second.', start);
      sections.kind = directive;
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
function readLine(scanner: Scanner): Sections['lines'][number] {
  const words: Sections['lines'][number] = [];
  do {
    const word = { offset: scanner.position(), text: scanner.expect(NAME, 'a name') };
    const weight = words.length > 0 && scanner.take('(') ? scanner.natural('a weight') : undefined;
    if (weight !== undefined) scanner.expect(')');
    words.push({ ...word, weight });
  } while (scanner.peek(LINE_END) === undefined);
  return words;
}

/** `{p q=2 <a,b>}`, where `<a,b>` is the unnamed place between two transitions. */
function readMarking(scanner: Scanner, { marking }: Sections): void {
  scanner.expect('{');
  for (skipBlankLines(scanner); !scanner.take('}'); skipBlankLines(scanner)) {
    const offset = scanner.position();
    const text = scanner.take(/<[^<>\r\n]*>/y)?.replace(/\s/g, '') ?? scanner.expect(NAME, 'a name or "}"');
    marking.push({ offset, text, tokens: scanner.take('=') ? scanner.natural('a number of tokens') : 1n });
  }
}

/** The declared event or signal that a word such as `a`, `a/1`, `a+` or `a-/2` belongs to. */
function declarationOf(word: string, events: ReadonlySet<string>): string | undefined {
  const label = withoutInstance(word);
  return [word, label, label.replace(/[-+~]$/, '')].find((candidate) => events.has(candidate));
}

function withoutInstance(word: string): string {
  return word.replace(/\/\d+$/, '');
}

function toNet({ name, events, lines, marking, warnings }: Sections, scanner: Scanner): Imported {
  const draft = new NetDraft();
  draft.name = name;
  for (const warning of warnings) draft.warnings.add(warning);
  const used = new Set(lines.flat().map(({ text }) => declarationOf(text, events)));
  const written = new Set(lines.flat().map(({ text }) => text));
  for (const event of events) if (written.has(event) || !used.has(event)) draft.add('transition', event);

  const node = (id: string): DraftNode =>
    declarationOf(id, events) === undefined
      ? (draft.find('place', id) ?? draft.add('place', id))
      : (draft.find('transition', id) ?? draft.add('transition', id, { title: withoutInstance(id) }));
  for (const [first, ...successors] of lines) {
    const source = node(first.text);
    for (const { text, offset, weight = 1n } of successors) {
      const target = node(text);
      if (source.kind !== target.kind) draft.connect(source, target, weight);
      else if (source.kind === 'place')
        scanner.fail(`An arc joins the places "${source.id}" and "${text}". Declare an event under ".inputs".`, offset);
      else {
        const id = `<${source.id},${text}>`;
        const between = draft.find('place', id) ?? draft.add('place', id, { hint: `p${id}` });
        draft.connect(source, between, weight);
        draft.connect(between, target, weight);
      }
    }
  }
  for (const { text, offset, tokens } of marking) {
    const place = draft.find('place', text) ?? scanner.fail(`The marked place "${text}" is not in the graph.`, offset);
    draft.initialMarking[place.index] += tokens;
  }
  return draft.finish();
}

/** A line is a path: `s0 a s1 b s2`. */
function toLts({ name, events, lines, marking, warnings }: Sections, scanner: Scanner): Imported {
  const draft = new LtsDraft();
  draft.name = name;
  for (const warning of warnings) draft.warnings.add(warning);
  const unused = new Set(events);
  for (const line of lines) {
    const weighted = line.find(({ weight }) => weight !== undefined);
    if (weighted) scanner.fail('The arcs of a state graph have no weights.', weighted.offset);
    if (line.length % 2 === 0) scanner.fail('The last event of this line leads to no state.', line[0].offset);
    draft.state(line[0].text);
    for (let index = 1; index < line.length; index += 2) {
      const { text, offset } = line[index];
      unused.delete(
        declarationOf(text, events) ?? scanner.fail(`The event "${text}" is not declared under ".inputs".`, offset),
      );
      draft.addArc(line[index - 1].text, text, line[index + 1].text);
    }
  }
  if (unused.size > 0) draft.warnings.add(`Events on no arc were left out: ${someOf([...unused])}.`);
  const [initial] = marking;
  if (marking.length !== 1 || initial.tokens !== 1n)
    scanner.fail('A state graph needs exactly one initial state, as in ".marking {s0}".', initial?.offset);
  if (draft.stateCount > 0 && !draft.has(initial.text))
    scanner.fail(`The initial state "${initial.text}" is not in the graph.`, initial.offset);
  return draft.finish(initial.text);
}
