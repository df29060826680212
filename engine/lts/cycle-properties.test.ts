import { expect, it } from 'vitest';
import { lts } from '../../test/support/models.js';
import { forAll } from '../../test/support/nets.js';
import { anyLts, ltsOfArcs, smallVectorsByDefinition, successors } from '../../test/support/random-lts.js';
import { Budget } from '../support/budget.js';
import { orderedPairs, range } from '../support/iterables.js';
import { describeSmallCycles, differingCycles, nonPrimeCycle, overlappingCycles } from './cycle-properties.js';
import { searchSmallCycles } from './small-cycles.js';

it('lists one true cycle for each small Parikh vector, and judges them by the definitions', () => {
  forAll(anyLts({ states: 7, labels: 'abc', arcs: 12 }), 600, (system) => {
    const cycles = describeSmallCycles(system, new Budget());
    const vectors = smallVectorsByDefinition(system);
    expect(
      cycles.map(({ word }) => system.labels.map((label) => word.filter((letter) => letter === label).length)).sort(),
    ).toEqual(vectors.sort());
    for (const { states, word, parikhVector } of cycles) {
      const numbers = [...states, states[0]].map((name) => system.states.indexOf(name));
      word.forEach((label, step) => expect(successors(system, [numbers[step]], label)).toContain(numbers[step + 1]));
      expect(parikhVector.flatMap(([label, count]) => Array(count).fill(label))).toEqual(word.toSorted());
    }

    const isShared = (label) => vectors.filter((vector) => vector[label] > 0).length > 1;
    const hasDivisor = (vector) => [2, 3, 5, 7].some((prime) => vector.every((count) => count % prime === 0));
    expect(differingCycles(cycles) !== undefined).toBe(vectors.length > 1);
    expect(overlappingCycles(cycles) !== undefined).toBe([0, 1, 2].some(isShared));
    expect(nonPrimeCycle(system, new Budget()) !== undefined).toBe(vectors.some(hasDivisor));
  });
});

it('does not search the cycles of labels that cannot repeat', () => {
  const roads = Array.from(orderedPairs(range(30)), ([from, to]) => [from, `road_${from}_${to}`, to]);
  const budget = new Budget({ limits: { maxCandidates: 100 } });
  expect(nonPrimeCycle(ltsOfArcs(30, roads), budget)).toBeUndefined();
  expect(nonPrimeCycle(ltsOfArcs(30, [...roads, [5, 'a', 6], [6, 'a', 5]]), budget).word).toEqual(['a', 'a']);
});

it('finds a cycle with a chord, which APT misses in some runs', () => {
  const cycles = describeSmallCycles(lts('y a x, x b y, z c y, z d x, x e z'), new Budget());
  expect(cycles.map(({ word }) => word.toSorted().join(''))).toEqual(['ab', 'de', 'ace']);
});

it('gives up a search that has few paths but very many comparisons', () => {
  const states = range(8);
  const complete = lts(states.flatMap((from) => states.map((to) => `s${from} t${from}${to} s${to}`)).join());
  const found = [];
  const search = () => {
    for (const cycle of searchSmallCycles(complete, new Budget({ limits: { maxCandidates: 40_000 } })))
      found.push(cycle);
  };
  expect(search).toThrow('40000 candidates');
  expect(found.length).toBeLessThan(8000);
});
