import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../../test/support/nets.js';
import { isCompleteWmgFor } from '../check/check-complete-wmg.js';
import { parikhVector, wordOf } from '../model/lts.js';
import { reachabilityGraph } from '../net/reachability.js';
import { Budget } from '../support/budget.js';
import { gcdOf } from '../support/integers.js';
import { circleOf } from './special/circle.js';
import { parseParikhVector, weakSynthesize } from './weak-synthesis.js';

const weak = (text) => weakSynthesize(parseParikhVector(text));
const graphOf = (net) => reachabilityGraph(net, new Budget()).lts;

it('gives the circle of Figure 12 for (2, 3, 2, 4)', () => {
  const graph = graphOf(weak('t1=2,t2=3,t3=2,t4=4'));
  expect(wordOf(graph, circleOf(graph)).join(' ')).toBe('t1 t2 t3 t4 t4 t2 t1 t3 t4 t2 t4');
});

it('gives a circle with the counts asked for', () => {
  const vectors = fc
    .array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 6 })
    .filter((counts) => gcdOf(counts) === 1n);
  forAll(vectors, 200, (counts) => {
    const graph = graphOf(weak(counts.map((count, label) => `t${label}=${count}`).join()));
    const vector = parikhVector(graph, circleOf(graph));
    expect(counts.map((_, label) => vector[graph.labels.indexOf(`t${label}`)])).toEqual(counts);
  });
});

it('keeps huge counts exact, without walking the circle', () => {
  expect(weak(`a=${10n ** 30n + 1n}, b = 3`).initialMarking).toEqual([10n ** 30n, 3n]);
});

it('has a checker that refuses another marking, weight or vector', () => {
  const net = weak('a=2,b=3');
  const heavier = net.inputs.with(0, [{ ...net.inputs[0][0], weight: 4n }]);
  expect(isCompleteWmgFor([2n, 3n], net)).toBe(true);
  expect(isCompleteWmgFor([3n, 2n], net)).toBe(false);
  expect(isCompleteWmgFor([2n, 3n], { ...net, initialMarking: [2n, 3n] })).toBe(false);
  expect(isCompleteWmgFor([2n, 3n], { ...net, inputs: heavier })).toBe(false);
});

it.each([
  ['a=4,b=6', 'gcd 2.*Try a=2,b=3'],
  ['', 'such as a=2,b=3,c=2'],
  ['a=0,b=1', 'count of a must be a whole number from 1 up'],
  ['a=1.5', 'not "1.5"'],
  ['a=1,a=2', 'a has two counts'],
  ['a', '"a" should be a label and its count'],
])('refuses "%s" and names the cause', (text, message) => {
  expect(() => weak(text)).toThrow(new RegExp(message));
});

it('answers any text with a vector or a clear error', () => {
  forAll(fc.string({ unit: fc.constantFrom(...'ab=,; {}12-"\n') }), 500, (text) => {
    try {
      expect([...parseParikhVector(text).values()].every((count) => count > 0n)).toBe(true);
    } catch (error) {
      expect(error.name).toBe('InputError');
    }
  });
});
