import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lts } from '../../test/support/models.js';
import { forAll } from '../../test/support/nets.js';
import { anyLts, arcsOf, ltsOfArcs, shuffled, statesAfter } from '../../test/support/random-lts.js';
import { isomorphism } from '../compare/isomorphism.js';
import { bitNet } from '../generators/sample-nets.js';
import { locationOf } from '../model/lts.js';
import { reachabilityGraph } from '../net/reachability.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { notWeaklyConnected } from './connectivity.js';
import { factorize } from './factorization.js';
import { asynchronousProduct, synchronousProduct } from './products.js';
import { reachablePart } from './reachability.js';

const budget = new Budget();
const areIsomorphic = (first, second) => 'image' in isomorphism(first, second, budget);

function primeFactors(system, allowance) {
  const { factors } = factorize(system, allowance);
  return factors ? factors.flatMap((factor) => primeFactors(factor, allowance)) : [system];
}

/** The product on all pairs of states, reachable or not. */
function fullProduct(first, second) {
  const pair = (one, other) => one * second.states.length + other;
  const arcs = [
    ...arcsOf(first).flatMap(([from, label, to]) =>
      second.states.map((_, stay) => [pair(from, stay), label, pair(to, stay)]),
    ),
    ...arcsOf(second).flatMap(([from, label, to]) =>
      first.states.map((_, stay) => [pair(stay, from), label, pair(stay, to)]),
    ),
  ];
  return ltsOfArcs(pair(first.states.length, 0), arcs, pair(first.initial, second.initial));
}

describe('products', () => {
  const pairs = fc.tuple(anyLts({ states: 4 }), anyLts({ states: 4, labels: 'abc' }));

  it('interleave the moves of both systems, with no arc twice', () => {
    forAll(pairs, 200, ([first, second]) => {
      const expected = reachablePart(fullProduct(first, second));
      expect(areIsomorphic(asynchronousProduct(first, second, budget).lts, expected)).toBe(true);
    });
  });

  it('in step lead each word to all pairs of the states that it leads to', () => {
    forAll(fc.tuple(pairs, fc.array(fc.constantFrom(...'aabbc'), { maxLength: 4 })), 500, ([[first, second], word]) => {
      const { lts: product, firstState, secondState } = synchronousProduct(first, second, budget);
      const reached = statesAfter(product, word).map((state) => [firstState[state], secondState[state]]);
      const expected = statesAfter(first, word).flatMap((one) =>
        statesAfter(second, word).map((other) => [one, other]),
      );
      expect(reached.sort()).toEqual(expected.sort());
    });
  });
});

describe('factorization', () => {
  function layer(system, labels) {
    const arcs = arcsOf(system).filter(([, label]) => labels.includes(label));
    const states = new Set([system.initial]);
    for (const state of states)
      for (const [from, , to] of arcs) if (from === state || to === state) states.add(from).add(to);
    const order = [...states];
    const inside = arcs.filter(([from]) => states.has(from));
    return ltsOfArcs(
      states.size,
      inside.map(([from, label, to]) => [order.indexOf(from), label, order.indexOf(to)]),
    );
  }

  const isProduct = (system) =>
    range(2 ** system.labels.length)
      .slice(1, -1)
      .some((mask) => {
        const sides = [0, 1].map((side) => system.labels.filter((_, label) => ((mask >> label) & 1) === side));
        return areIsomorphic(system, fullProduct(...sides.map((labels) => layer(system, labels))));
      });

  function check(system) {
    const factors = primeFactors(system, budget);
    expect(areIsomorphic(factors.reduce(fullProduct), system)).toBe(true);
    expect(factors.flatMap(({ labels }) => labels).sort()).toEqual(system.labels.toSorted());
    expect(factors.filter(isProduct)).toEqual([]);
  }

  const connected = (arbitrary) => arbitrary.filter((system) => !notWeaklyConnected(system));
  const products = fc
    .tuple(...['ab', 'c', 'de'].map((labels) => connected(anyLts({ states: 3, labels, arcs: 4 }))))
    .chain((factors) => shuffled(factors.reduce(fullProduct)));

  it('finds prime factors whose product is the system', () => {
    forAll(products, 200, check);
    forAll(connected(anyLts({ states: 4, labels: 'abc' })), 500, check);
  });

  it('is not misled by a product with one arc missing', () => {
    const damaged = products.map((system) => ltsOfArcs(system.states.length, arcsOf(system).slice(1), system.initial));
    forAll(connected(damaged), 200, check);
  });

  it('is exact on rings whose labels all commute', () => {
    const ring = (size, steps) =>
      ltsOfArcs(
        size,
        range(size).flatMap((state) => steps.map((step, label) => [state, `l${label}`, (state + step) % size])),
      );
    const rings = fc.tuple(fc.constantFrom(6, 12, 30), fc.array(fc.nat(30), { minLength: 2, maxLength: 4 }));
    forAll(connected(rings.map((input) => ring(...input))), 150, check);
    expect(
      factorize(
        ring(
          101,
          range(40).map((step) => step + 1),
        ),
        budget,
      ).isProduct,
    ).toBe(false);
  });

  it('sees a twist that no single state shows', () => {
    const moebius = lts('0 a 1, 1 a 2, 2 a 3, 3 a 0, 0 b 2, 2 b 0, 1 b 3, 3 b 1');
    expect(factorize(moebius, budget).reason.ties).toEqual([{ reason: 'layers', labels: ['a', 'b'], state: '2' }]);
  });

  it('keeps names and locations', () => {
    const labelOptions = new Map([[1, [{ key: 'location', kind: 'text', value: 'B' }]]]);
    const [first, second] = primeFactors({ ...lts('p a q, p b r, q b s, r a s'), labelOptions }, budget);
    expect([first.states, locationOf(first, 0)]).toEqual([['p', 'q'], undefined]);
    expect([second.states, locationOf(second, 0)]).toEqual([['p', 'r'], 'B']);
  });

  it('splits many bits without a search', () => {
    const factors = primeFactors(
      reachabilityGraph(bitNet(12), budget).lts,
      new Budget({ limits: { maxCandidates: 0 } }),
    );
    expect(factors.map(({ labels }) => labels.join()).sort()).toEqual(
      range(12)
        .map((bit) => `set${bit},unset${bit}`)
        .sort(),
    );
  });
});
