import fc from 'fast-check';

// Names that are digits, that serve in two name spaces, or that look like keywords and options.
const STATES = ['s0', 'a', '1', '01', 'initial', 'PN'];
const LABELS = ['a', 'b', '1', 's0'];
const PLACES = ['p', '2', 'LTS', 'label'];
const TRANSITIONS = ['a', 'b', '3'];

const some = (values) => fc.subarray(values, { minLength: 1 });
const commas = (lists) => lists.flatMap((list, index) => (index > 0 ? [',', ...list] : list));
const tokens = (...parts) => fc.tuple(...parts.map(asArbitrary)).map((values) => values.flat(Infinity));
const asArbitrary = (part) => (part instanceof fc.Arbitrary ? part : fc.constant(part));
const perhaps = (part) => fc.oneof({ arbitrary: fc.constant([]), weight: 2 }, part);

const optionList = fc
  .array(fc.constantFrom(['flag'], ['k', '=', '3'], ['x', '=', '-1.5'], ['t', '=', '"a  // [b] {"']), {
    minLength: 1,
    maxLength: 3,
  })
  .map(commas);
const options = perhaps(tokens('[', optionList, ']'));
const declarations = (keyword, names) => tokens(keyword, ...names.map((name) => tokens(name, options)));

function ltsSections(states, labels) {
  const state = fc.constantFrom(...states);
  const arcs = fc.uniqueArray(fc.tuple(state, fc.constantFrom(...labels), state), { maxLength: 6, selector: String });
  return [
    tokens('.type', 'LTS'),
    tokens('.states', states[0], '[', 'initial', ']'),
    declarations('.states', states.slice(1)),
    declarations('.labels', labels),
    arcs.chain((list) => declarations('.arcs', list)),
    perhaps(tokens('.options', 'synthesize', '=', '"pure, wmg"')),
  ];
}

function netSections(places, transitions) {
  const term = fc.tuple(perhaps(fc.constant(['2', '*'])), fc.constantFrom(...places)).map((parts) => parts.flat());
  const set = tokens('{', fc.array(term, { maxLength: 3 }).map(commas), '}');
  const tag = perhaps(fc.constant(['[', 'label', '=', '"b"', ']']));
  return [
    tokens('.type', fc.constantFrom('LPN', 'PN')),
    declarations('.places', places),
    tokens('.transitions', ...transitions.map((name) => tokens(name, tag))),
    tokens('.flows', ...transitions.map((name) => perhaps(tokens(name, ':', set, '->', set, options)))),
    perhaps(tokens('.initial_marking', perhaps(set))),
    perhaps(tokens('.final_markings', set, perhaps(set))),
  ];
}

const HEADER = [
  perhaps(tokens('.name', '"a  name"')),
  perhaps(tokens('.description', '"two\n  lines"')),
  perhaps(tokens('.options', perhaps(optionList))),
];

function inAnyOrder(sections) {
  return fc
    .tuple(...HEADER, ...sections)
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
    .map((all) => all.flat());
}

const GAPS = ['', '', ' ', ' ', '\n', '\n', '  ', '\t', ' \n  ', '\n\n\n', ' // note \n', '\n//\n'];
const BLOCK_COMMENTS = [' /* note */', '/* two\n lines */ ', '\n/**/\n'];

function joined(words, gaps) {
  const gap = fc.constantFrom(...gaps);
  return fc.array(gap, { minLength: words.length + 1, maxLength: words.length + 1 }).map((chosen) =>
    [...words, ''].reduce((text, word, index) => {
      const wouldFuse = /[\w*]$/.test(text) && /^[\w./]/.test(chosen[index] + word);
      return text + (wouldFuse ? ' ' : '') + chosen[index] + word;
    }, ''),
  );
}

/** Files without errors that need formatting: tokens may touch, and a block is as untidy as its file. */
export function anyWellFormedText() {
  const net = fc.tuple(some(PLACES), some(TRANSITIONS)).chain((names) => inAnyOrder(netSections(...names)));
  const lts = fc.tuple(some(STATES), some(LABELS)).chain((names) => inAnyOrder(ltsSections(...names)));
  const block = net.chain((words) => joined(words, GAPS)).map((body) => `/*@net wmg\n${body} */`);
  const ltsWithBlock = fc
    .tuple(lts, block, fc.nat())
    .map(([words, inserted, at]) => words.toSpliced(at % (words.length + 1), 0, inserted));
  return fc
    .tuple(
      fc.oneof(net, lts, ltsWithBlock).chain((words) => joined(words, [...GAPS, ...BLOCK_COMMENTS])),
      fc.constantFrom('\n', '\r\n', '\r'),
    )
    .map(([text, lineEnd]) => text.replaceAll('\n', lineEnd));
}
