import { someOf, type Imported } from './conversion.js';
import { LtsDraft } from './lts-draft.js';
import { NetDraft, type DraftNode } from './net-draft.js';
import type { Scanner } from './scanner.js';

/** A name in a line of the graph, with the weight of its arc, or in the marking, with its tokens. */
export interface Word {
  readonly text: string;
  readonly offset: number;
  readonly count?: bigint;
}

/** Gives meaning to the lines after `.graph` or `.state graph`. */
export interface GraphReader {
  readonly draft: NetDraft | LtsDraft;
  addLine(line: readonly Word[]): void;
  finish(marking: readonly Word[]): Imported;
}

/** A line is a node and its successors: `p a b(2)`. */
export function netGraphReader(events: ReadonlySet<string>, scanner: Scanner): GraphReader {
  const draft = new NetDraft();
  const lines: (readonly Word[])[] = [];
  const node = (id: string): DraftNode =>
    declarationOf(id, events) === undefined
      ? (draft.find('place', id) ?? draft.add('place', id))
      : (draft.find('transition', id) ?? draft.add('transition', id, { title: withoutInstance(id) }));

  function connect(source: DraftNode, { text, offset, count = 1n }: Word): void {
    const target = node(text);
    if (source.kind !== target.kind) return draft.connect(source, target, count);
    if (source.kind === 'place')
      scanner.fail(`An arc joins the places "${source.id}" and "${text}". Declare an event under ".inputs".`, offset);
    const id = `<${source.id},${text}>`;
    const between = draft.find('place', id) ?? draft.add('place', id, { hint: `p${id}` });
    draft.connect(source, between, count);
    draft.connect(between, target, count);
  }

  function mark({ text, offset, count = 1n }: Word): void {
    if (!draft.find('place', text)) {
      if (text.startsWith('<') || declarationOf(text, events))
        scanner.fail(`The marked "${text}" is no place of the graph.`, offset);
      // APT writes an isolated place only here.
      draft.warnings.add(`The marked place "${text}" is not in the graph, and was added without arcs.`);
    }
    const place = node(text);
    draft.initialMarking[place.index] += count;
  }

  function finish(marking: readonly Word[]): Imported {
    // A signal that occurs only as `a+` or `a/1` is no transition itself; one that never occurs is.
    const written = new Set(lines.flat().map(({ text }) => text));
    const used = new Set([...written].map((word) => declarationOf(word, events)));
    for (const event of events) if (written.has(event) || !used.has(event)) draft.add('transition', event);
    for (const [first, ...successors] of lines) {
      const source = node(first.text);
      for (const successor of successors) connect(source, successor);
    }
    marking.forEach(mark);
    return draft.finish();
  }

  return { draft, addLine: (line) => lines.push(line), finish };
}

/** A line is a path: `s0 a s1 b s2`. None is kept, since there may be millions. */
export function stateGraphReader(events: ReadonlySet<string>, scanner: Scanner): GraphReader {
  const draft = new LtsDraft();
  const used = new Set<string>();

  function addLine(line: readonly Word[]): void {
    const weighted = line.find(({ count }) => count !== undefined);
    if (weighted) scanner.fail('The arcs of a state graph have no weights.', weighted.offset);
    if (line.length % 2 === 0) scanner.fail('The last event of this line leads to no state.', line[0].offset);
    if (line.length === 1) draft.state(line[0].text);
    for (let index = 1; index < line.length; index += 2) {
      const { text, offset } = line[index];
      used.add(
        declarationOf(text, events) ?? scanner.fail(`The event "${text}" is not declared under ".inputs".`, offset),
      );
      draft.addArc(line[index - 1].text, text, line[index + 1].text);
    }
  }

  function finish(marking: readonly Word[]): Imported {
    const unused = [...events].filter((event) => !used.has(event));
    if (unused.length > 0) draft.warnings.add(`Events on no arc were left out: ${someOf(unused)}.`);
    const initial = marking.at(0);
    if (!initial || marking.length > 1 || (initial.count ?? 1n) !== 1n)
      return scanner.fail('A state graph needs exactly one initial state, as in ".marking {s0}".', initial?.offset);
    // APT writes an isolated state only here.
    if (!draft.has(initial.text))
      draft.warnings.add(`The initial state "${initial.text}" is not in the graph, and was added without arcs.`);
    return draft.finish(initial.text);
  }

  return { draft, addLine, finish };
}

/** The declared event or signal that a word such as `a`, `a/1`, `a+` or `a-/2` belongs to. */
function declarationOf(word: string, events: ReadonlySet<string>): string | undefined {
  if (events.has(word)) return word;
  const label = withoutInstance(word);
  return [label, label.replace(/[-+~]$/, '')].find((candidate) => events.has(candidate));
}

function withoutInstance(word: string): string {
  return word.replace(/\/\d+$/, '');
}
