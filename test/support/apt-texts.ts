import fc from 'fast-check';
import { applyEdits } from '../../language/span.js';
import { readSource } from '../../language/read-source.js';

export const LTS_TEXT = '.type LTS\n.states\ns0[initial]\ns1\ns2\n.labels\na\nb\n.arcs\ns0 a s1\ns1 b s2\ns2 a s0\n';
export const NET_TEXT =
  '.name "n"\n.type LPN\n.places p q\n.transitions t u\n.flows\nt: {p, 2*q} -> {q}\nu: {q} -> {p}\n.initial_marking {p}\n';
export const BLOCK_TEXT = '/*@net wmg\n.type LPN\n.places p\n.transitions a b\n.flows\na: {p} -> {}\n*/\n';

/** The problems of a text other than hints, each with the text that it underlines and the text after each fix. */
export async function problemsOf(text) {
  const { problems } = await readSource(text);
  return problems
    .filter(({ severity }) => severity !== 'hint')
    .map((problem) => ({
      ...problem,
      at: text.slice(problem.span.start, problem.span.end),
      fixed: problem.fixes.map(({ edits }) => applyEdits(text, edits)),
    }));
}

const NAMES = [
  'a',
  'b',
  's0',
  's1',
  'S1',
  '_',
  '1',
  '01',
  '22',
  'initial',
  'arcs',
  'name',
  'a_rather_long_name',
  'LTSx',
];
const names = (...more) => fc.shuffledSubarray([...NAMES, ...more], { minLength: 2, maxLength: 6 });
const gap = fc.constantFrom(' ', ' ', ' ', '\n', '\n', '\r\n', '\r', '\t', ' /* .arcs " */ ', ' // a, "b /*\n');
const value = fc.constantFrom('"x"', '""', '"ä // /* \\"', '"a, b]"', '3', '007', '-3', '1.50', '-0.5');
const option = fc.tuple(fc.constantFrom('k', 'label', 'location', 'xCoord'), fc.option(value));
const optionList = fc
  .array(option, { minLength: 1, maxLength: 2 })
  .map((list) => list.flatMap(([key, text]) => [',', key, ...(text ? ['=', text] : [])]).slice(1));
const brackets = fc.oneof(
  { weight: 3, arbitrary: fc.constant([]) },
  optionList.map((list) => ['[', ...list, ']']),
);
const annotated = (items) => fc.tuple(...items.map((item) => brackets.map((options) => [...item, ...options])));
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: [] });

/** One section, or two that share the items. */
const sections = (keyword, items) =>
  fc.nat(items.length + 2).map((cut) => {
    const parts = cut > items.length ? [items] : [items.slice(0, cut), items.slice(cut)];
    return parts.map((part) => [keyword, ...part.flat()]);
  });
const annotatedSections = (keyword, items) => annotated(items).chain((all) => sections(keyword, all));

const header = fc.tuple(
  maybe(fc.constant(['.name', '"a name"'])),
  maybe(fc.constantFrom(['.description', '"two\n.states lines"'], ['.description', '"“one”"'])),
  maybe(maybe(optionList).map((list) => ['.options', ...list])),
);

const ltsSections = fc.tuple(names('PN'), names('LPN')).chain(([states, labels]) => {
  const arc = fc.tuple(...[states, labels, states].map((pool) => fc.constantFrom(...pool)));
  return fc.tuple(
    fc.constant([
      ['.type', 'LTS'],
      ['.states', states[0], '[', 'initial', ']'],
    ]),
    annotatedSections(
      '.states',
      states.slice(1).map((name) => [name]),
    ),
    annotatedSections(
      '.labels',
      labels.map((name) => [name]),
    ),
    fc.uniqueArray(arc, { selector: String, maxLength: 8 }).chain((arcs) => annotatedSections('.arcs', arcs)),
  );
});

const netSections = names('LTS').chain((nodes) => {
  const [places, transitions] = [nodes.slice(0, nodes.length >> 1), nodes.slice(nodes.length >> 1)];
  const term = fc.tuple(fc.constantFrom([], [], ['2', '*'], ['0', '*'], ['01', '*']), fc.constantFrom(...places));
  const set = fc
    .array(term, { maxLength: 3 })
    .map((terms) => ['{', ...terms.flatMap((t) => [',', ...t.flat()]).slice(1), '}']);
  const flows = fc.tuple(
    ...transitions.map((name) => fc.tuple(set, set).map(([pre, post]) => [name, ':', ...pre, '->', ...post])),
  );
  return fc.tuple(
    fc.constantFrom('LPN', 'PN').map((type) => [['.type', type]]),
    annotatedSections(
      '.places',
      places.map((name) => [name]),
    ),
    annotatedSections(
      '.transitions',
      transitions.map((name) => [name]),
    ),
    flows.chain((lines) => annotatedSections('.flows', lines)),
    maybe(maybe(set).map((marking) => [['.initial_marking', ...marking]])),
    maybe(fc.array(set, { maxLength: 2 }).chain((sets) => sections('.final_markings', sets))),
  );
});

const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });

const laidOut = (body, extraGaps) =>
  fc
    .tuple(header, body)
    .chain(([head, groups]) => shuffled([...head, ...groups.flat()]))
    .chain((all) =>
      fc.tuple(
        ...all.flat().map((token) => fc.oneof({ weight: 40, arbitrary: gap }, extraGaps).map((space) => token + space)),
      ),
    )
    .map((pieces) => pieces.join(''));

/** Sound files that use every liberty of the format: any order, repeated sections, and any space between tokens. */
export const soundLtsText = laidOut(ltsSections, fc.constantFrom(` ${BLOCK_TEXT}`, ' /*@net pure .type PN*/ '));
export const soundText = fc.oneof(soundLtsText, laidOut(netSections, gap));

const SPLINTERS = [
  ...'[]{},:=*"\'.;()-#>/\n\r\t \u00A0\uFEFF\0“”→∅ä😀\uD83D',
  ...['->', '/*', '*/', '//', '/*@net ', '.type', '.arcs', '.flows', '.Labels', '.description', '.x', 'LTS', 'PN'],
  ...['initial', 's1', 'p', '1a', '1.5', '-1', '99999999999', 'success: Yes\n', '.options synthesize=', ' s0 a s1 '],
];

/** A text with a few pieces cut out, put in, copied or cut off. */
export const mutated = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(4), fc.nat(9999), fc.nat(12), fc.constantFrom(...SPLINTERS)), {
        minLength: 1,
        maxLength: 4,
      }),
    )
    .map(([original, mutations]) =>
      mutations.reduce((text, [kind, position, length, splinter]) => {
        const at = position % (text.length + 1);
        const [before, piece, after] = [text.slice(0, at), text.slice(at, at + length), text.slice(at + length)];
        return (
          before +
          [
            after,
            splinter + piece + after,
            splinter + after,
            piece + piece + after,
            length ? piece.slice(1) + after : '',
          ][kind]
        );
      }, original),
    );

export const mutatedText = mutated(fc.oneof(soundText, fc.constantFrom(LTS_TEXT, NET_TEXT, LTS_TEXT + BLOCK_TEXT)));
