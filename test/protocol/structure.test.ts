import { describe, expect, it } from 'vitest';
import { useServer } from './harness.js';
import { ITS_NET, TWO_STATES } from './marked.js';

const client = useServer();

const tree = (symbols) =>
  symbols
    .map(({ name, detail, children }) =>
      [name, detail, children?.length && `(${tree(children)})`].filter(Boolean).join(' '),
    )
    .join('; ');

it('the outline has the sections, the blocks and their names, also in broken text', async () => {
  const document = client().open(`${TWO_STATES}s0 b\n${ITS_NET}`);
  expect(tree(await document.request('documentSymbol'))).toBe(
    '.type LTS; .states 2 states (s0 [initial]; s1); .labels 2 labels (a; b); .arcs 3 arcs; ' +
      '@net wmg (.type LPN; .places 2 places (p; q); .transitions 2 transitions (a; b); .flows 2 flows; .initial_marking)',
  );
});

it('sections, blocks and comments fold', async () => {
  const document = client().open(`// one\n// two\n${TWO_STATES}\n/* three\n*/\n.states\ns2\ns3 .labels\nc\n${ITS_NET}`);
  const folds = await document.request('foldingRange');
  const lines = document.text.split('\n');
  expect(folds.map(({ startLine, endLine, kind }) => [lines[startLine], lines[endLine], kind])).toEqual([
    ['// one', '// two', 'comment'],
    ['.arcs', 's1 b s0', undefined],
    ['/* three', '*/', 'comment'],
    ['.states', 's2', undefined],
    ['s3 .labels', 'c', undefined],
    ['/*@net wmg', '*/', undefined],
    ['.flows', 'b: {q} -> {2*p}', undefined],
  ]);
});

describe('semantic tokens', () => {
  async function tokensOf(text, feature = 'full', params = {}) {
    const { tokenTypes, tokenModifiers } = client().serverCapabilities.semanticTokensProvider.legend;
    const { data } = await client().open(text).request(`semanticTokens/${feature}`, params);
    const lines = text.split(/\r\n|\n/);
    const tokens = [];
    for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
      [line, start] = [line + data[at], data[at + 1] + (data[at] === 0 ? start : 0)];
      const modifiers = tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit));
      tokens.push(`${lines[line].substr(start, data[at + 2])} ${[tokenTypes[data[at + 3]], ...modifiers].join('.')}`);
    }
    return tokens;
  }

  it('tell a state from a label of the same name, and are right after a half-written arc', async () => {
    expect(await tokensOf('.states 1[initial] 2 .labels 1\n.arcs 2 1\n2 1 1')).toEqual([
      ...['.states keyword', '1 variable.declaration.readonly', 'initial modifier', '2 variable.declaration'],
      ...['.labels keyword', '1 function.declaration', '.arcs keyword', '2 variable', '1 function'],
      ...['2 variable', '1 function', '1 variable.readonly'],
    ]);
  });

  it('show a block as code, and a comment line by line', async () => {
    const range = { start: { line: 1, character: 0 }, end: { line: 4, character: 0 } };
    expect(
      await tokensOf('.type LTS\r\n/* a\r\nb */ /*@net wmg,pure\r\n.flows t: {2*p} */\r\n.arcs', 'range', { range }),
    ).toEqual([
      ...['/* a comment', 'b */ comment', '/*@net macro', 'wmg enumMember', 'pure enumMember'],
      ...['.flows keyword', 't function', '2 number', '* operator', 'p variable', '*/ macro'],
    ]);
  });
});

describe('formatting', () => {
  const options = { tabSize: 4, insertSpaces: true };
  const UNTIDY = TWO_STATES.replace('s0 a s1\n', 's0  a s1 ').replace('a b', 'a   b');

  it('changes only the white space that is wrong', async () => {
    const document = client().open(UNTIDY);
    const edits = await document.request('formatting', { options });
    expect(edits.map(({ range, newText }) => [document.textOf(range), newText])).toEqual([
      ['   ', ' '],
      ['  ', ' '],
      [' ', '\n'],
    ]);
    await document.edit(edits);
    expect(document.text).toBe(TWO_STATES);
  });

  it('keeps to a range', async () => {
    const document = client().open(UNTIDY);
    const range = { start: document.at('.labels'), end: document.at('.arcs') };
    await document.edit(await document.request('rangeFormatting', { options, range }));
    expect(document.text).toBe(UNTIDY.replace('a   b', 'a b'));
  });

  it('leaves broken text alone, and says why', async () => {
    expect(await client().open(`${UNTIDY}s0 a`).request('formatting', { options })).toEqual([]);
    const { message } = await client().waitFor('window/showMessage');
    expect(message).toMatch(/^Not formatted: model\d+\.apt:6:1: The arc "s0 a" has no target/);
  });
});

describe('a client with few capabilities', () => {
  const plain = useServer({
    capabilities: { textDocument: { foldingRange: { rangeLimit: 1, lineFoldingOnly: true } } },
  });

  it('gets a flat outline, no more folds than it takes, and a rename without versions', async () => {
    const document = plain().open(TWO_STATES + ITS_NET);
    expect(await document.request('documentSymbol')).toContainEqual({
      name: 'q',
      kind: 13,
      containerName: '.places',
      location: { uri: document.uri, range: { start: document.at('p |q'), end: document.at('p q|') } },
    });
    expect(await document.request('foldingRange')).toEqual([{ startLine: 6, endLine: 14 }]);
    expect(plain().serverCapabilities.renameProvider).toBe(true);
    const { changes } = await document.request('rename', { position: document.at('s1'), newName: 'x' });
    expect(changes[document.uri]).toHaveLength(3);
  });
});
