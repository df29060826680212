import { expect, it } from 'vitest';
import { net, run, RUNNING_NET } from '../../../test/support/nets.js';
import { netReferences } from './net-references.js';

it('refers to each siphon on its own', () => {
  expect(netReferences('placeSets', run('siphons', RUNNING_NET).minimal_siphons)).toEqual([
    { places: ['p0', 'p2', 'p4'], transitions: [] },
    { places: ['p1', 'p3'], transitions: [] },
  ]);
});

it('refers to the support of an invariant, with its weights', () => {
  const { invariants } = run('invariants', net('a: 2*p ->, b: -> p, c: q ->'), { inv: 't' });
  const weights = [
    { node: 'a', weight: 1n },
    { node: 'b', weight: 2n },
  ];
  expect(netReferences('invariants', invariants)).toEqual([{ places: [], transitions: ['a', 'b'], weights }]);
});

it('keeps the order and the repetitions of a firing sequence', () => {
  expect(netReferences('firingSequence', ['b', 'a', 'b'])).toEqual([
    { places: [], transitions: ['b', 'a'], firingSequence: ['b', 'a', 'b'] },
  ]);
});

it('finds nothing in a value that is not about a net', () => {
  expect(netReferences('boolean', true)).toEqual([]);
});
