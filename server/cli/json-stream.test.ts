import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JsonSplitter } from './json-stream.js';

function split(text, chunkLength = text.length) {
  const splitter = new JsonSplitter();
  const pieces = [];
  for (let start = 0; start < text.length; start += chunkLength)
    pieces.push(...splitter.push(text.slice(start, start + chunkLength)));
  return [...pieces, ...splitter.end()];
}

const requests = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), { maxLength: 4 });

it('cuts any stream of objects at the same places, however it arrives', () => {
  const property = fc.property(
    requests,
    fc.constantFrom('', ' ', '\r\n'),
    fc.nat(2),
    fc.integer({ min: 1, max: 9 }),
    (objects, gap, indent, chunkLength) => {
      const texts = objects.map((object) => JSON.stringify(object, null, indent));
      expect(split(texts.join(gap), chunkLength)).toEqual(texts.map((text) => ({ text })));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('gives the same pieces for damaged input, however it arrives', () => {
  const damaged = fc.string({ unit: fc.constantFrom(...'{}[]":,\\\n a'), maxLength: 30 });
  const property = fc.property(damaged, fc.integer({ min: 1, max: 5 }), (text, chunkLength) => {
    expect(split(text, chunkLength)).toEqual(split(text));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

it.each([
  ['hello {there}', 'must start with "{", not with "h"'],
  ['{"a": "open', 'not closed in its line'],
  ['{"a": 1', 'not closed before the next one'],
])('goes on after %j', (text, problem) => {
  expect(split(`${text}\n{"b": 2}`)).toEqual([{ problem: expect.stringContaining(problem) }, { text: '{"b": 2}' }]);
});

it('reports a request that the input cuts short', () => {
  expect(split('{}{"a": {')).toEqual([{ text: '{}' }, { problem: 'The input ends in the middle of a request.' }]);
});
