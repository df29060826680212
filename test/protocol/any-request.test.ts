import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mutatedText } from '../support/random-texts.js';
import { useServer } from './harness.js';
import { circle } from './texts.js';

const client = useServer();
const FORMATTING = { options: { tabSize: 2, insertSpaces: true } };

const wholeRequests = (range) => [
  ['documentSymbol'],
  ['foldingRange'],
  ['codeLens'],
  ['semanticTokens/full'],
  ['semanticTokens/range', { range }],
  ['inlayHint', { range }],
  ['formatting', FORMATTING],
  ['rangeFormatting', { ...FORMATTING, range }],
  ['codeAction', { range, context: { diagnostics: [] } }],
];

const pointRequests = (position) => [
  ...['hover', 'completion', 'definition', 'implementation', 'documentHighlight', 'prepareRename'].map((feature) => [
    feature,
    { position },
  ]),
  ['references', { position, context: { includeDeclaration: true } }],
  ['rename', { position, newName: 'fresh' }],
  ['selectionRange', { positions: [position] }],
];

const compare = (a, b) => a.line - b.line || a.character - b.character;
const contains = (outer, inner) => compare(outer.start, inner.start) <= 0 && compare(inner.end, outer.end) <= 0;

/** The parts of an answer that lie outside the text, or that the protocol forbids. */
function faultsIn(value, lines) {
  if (typeof value !== 'object' || value === null) return [];
  const isOutside = (line, character) => !(character >= 0 && character <= lines[line]?.length);
  const isFaulty =
    ('character' in value && isOutside(value.line, value.character)) ||
    (value.start?.line !== undefined && compare(value.start, value.end) > 0) ||
    ('startLine' in value && (value.startLine >= value.endLine || isOutside(value.endLine, 0))) ||
    ('selectionRange' in value && (value.name.trim() === '' || !contains(value.range, value.selectionRange))) ||
    (value.children?.some((child) => !contains(value.range, child.range)) ?? false) ||
    ('parent' in value && !contains(value.parent.range, value.range)) ||
    ('textEdit' in value && value.textEdit.range.start.line !== value.textEdit.range.end.line);
  return isFaulty ? [value] : Object.values(value).flatMap((part) => faultsIn(part, lines));
}

function faultyTokens({ data }, lines) {
  const faults = [];
  for (let at = 0, line = 0, start = 0, end = 0; at < data.length; at += 5) {
    const overlaps = data[at] < 0 || (data[at] === 0 && start + data[at + 1] < end);
    [line, start] = [line + data[at], data[at + 1] + (data[at] === 0 ? start : 0)];
    end = start + data[at + 2];
    if (overlaps || end === start || !(end <= lines[line]?.length)) faults.push({ line, start, end });
  }
  return faults;
}

it('every request at any position of broken text is answered, with ranges inside the text', async () => {
  const document = client().open('');
  const isAnswered = async (text, offsets) => {
    await document.setText(text);
    const lines = text.split(/\r\n|\r|\n/);
    const positions = offsets.map((offset) => document.lines.positionAt(offset % (text.length + 1))).sort(compare);
    // The protocol allows a position beyond the end of its line.
    const requests = [...positions, { ...positions[0], character: 9999 }].flatMap(pointRequests);
    requests.push(...wholeRequests({ start: positions[0], end: positions.at(-1) }));
    const answers = await Promise.all(requests.map(([feature, params]) => document.request(feature, params)));
    const faults = requests.flatMap(([feature], index) => {
      const found = feature.startsWith('semantic')
        ? faultyTokens(answers[index], lines)
        : faultsIn(answers[index], lines);
      return found.map((fault) => ({ feature, fault }));
    });
    expect(faults).toEqual([]);
  };
  const offsets = fc.array(fc.nat(), { minLength: 5, maxLength: 5 });
  await fc.assert(fc.asyncProperty(mutatedText, offsets, isAnswered), {
    seed: 2013,
    numRuns: 100,
  });
  expect(client().all('window/logMessage')).toEqual([]);
});

it('a very large text keeps its lens and its formatter, and every other request is answered', async () => {
  const text = circle('a'.repeat(20_000) + 'b'.repeat(10_000));
  const document = client().open(`${text}\n\n`);
  const position = document.at('s0 |a');
  const requests = [...pointRequests(position), ...wholeRequests({ start: position, end: position })];
  const answers = Object.fromEntries(
    await Promise.all(requests.map(async ([feature, params]) => [feature, await document.request(feature, params)])),
  );
  expect(answers.completion).toBeNull();
  expect(answers.codeLens.map(({ command }) => command.title)).toContain('Synthesize');
  await document.edit(answers.formatting);
  expect(document.text === text).toBe(true);
});
