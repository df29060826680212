import { describe, expect, it } from 'vitest';
import { circle, isSolvable, path } from '../../test/support/synthesis.js';
import { Budget } from '../support/budget.js';
import { parseOptions } from '../spec/options.js';
import { allowExtraBehaviour } from './extra-behaviour.js';

const allow = (model, options) => allowExtraBehaviour(model, parseOptions(options), new Budget());

describe('allowing the extra behaviour', () => {
  it('adds a after a b to abbaac', () => {
    const { newArcs, mergedStates, lts: repaired } = allow(path('abbaac'), 'none');
    expect([newArcs[0].slice(0, 2), mergedStates, isSolvable(repaired, 'none')]).toEqual([['s2', 'a'], [], true]);
  });

  it('merges the states of a repeated cycle', () => {
    expect(allow(circle('abab'), 'none')).toMatchObject({
      newStates: [],
      newArcs: [],
      mergedStates: [
        [2, 0],
        [3, 1],
      ],
    });
  });

  it('has nothing to add to a solvable system', () => {
    expect(allow(circle('ab'), 'none')).toBeUndefined();
  });
});
