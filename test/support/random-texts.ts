import fc from 'fast-check';
import { BLOCK_TEXT, LTS_TEXT, NET_TEXT } from './apt-texts.js';

// Names that are digits, that serve in two name spaces, or that look like keywords and options.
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
const value = fc.constantFrom('"x"', '""', '"ä // /* \\"', '"a,  b] {"', '"b"', '3', '007', '-3', '1.50', '-0.5');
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

const inAnyOrder = (body) =>
  fc
    .tuple(header, body)
    .chain(([head, groups]) => shuffled([...head, ...groups.flat()]))
    .map((all) => all.flat());

const GAPS = ['', '', ' ', ' ', '\n', '\n', '\r\n', '\r', '  ', '\t', ' \n  ', '\n\n\n', ' // a, "b\n', '\n//\n'];
const GAPS_OUTSIDE_BLOCKS = [...GAPS, ' /* .arcs " */', '/* two\n lines */ ', '\n/**/\n', ' // /*\n'];

/** Tokens may touch, unless they would fuse. */
const laidOut = (tokens, gaps) =>
  tokens.chain((words) =>
    fc.array(fc.constantFrom(...gaps), { minLength: words.length + 1, maxLength: words.length + 1 }).map((chosen) =>
      [...words, ''].reduce((text, word, index) => {
        const wouldFuse = /[\w*]$/.test(text) && /^[\w./]/.test(chosen[index] + word);
        return text + (wouldFuse ? ' ' : '') + chosen[index] + word;
      }, ''),
    ),
  );

const block = fc.oneof(
  laidOut(inAnyOrder(netSections), GAPS).map((body) => `/*@net wmg\n${body} */`),
  fc.constant('/*@net pure .type PN*/'),
);
const ltsWithBlock = fc
  .tuple(inAnyOrder(ltsSections), block, fc.nat())
  .map(([words, inserted, at]) => words.toSpliced(at % (words.length + 1), 0, inserted));

/** Sound files that use every liberty of the format: any order, repeated sections, and any space between tokens. */
export const soundLtsText = laidOut(fc.oneof(inAnyOrder(ltsSections), ltsWithBlock), GAPS_OUTSIDE_BLOCKS);
export const soundText = fc.oneof(
  { weight: 2, arbitrary: soundLtsText },
  laidOut(inAnyOrder(netSections), GAPS_OUTSIDE_BLOCKS),
);

/** The same with one kind of line end, as an editor holds a text. */
export const editorText = fc
  .tuple(soundText, fc.constantFrom('\n', '\r\n', '\r'))
  .map(([text, lineEnd]) => text.replace(/\r\n|\r|\n/g, lineEnd));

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
