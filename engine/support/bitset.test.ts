import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../../test/support/nets.js';
import { Bitset, Tally } from './bitset.js';

const setOf = (members) => {
  const set = new Bitset(40);
  for (const member of members) set.add(member);
  return set;
};

it('tells which sets have a member of their own, as others come and go', () => {
  const lists = fc.array(fc.subarray([0, 1, 30, 31, 32, 39]), { minLength: 1, maxLength: 12 });
  const seen = new Set();
  forAll(lists, 100, (all) => {
    const tally = new Tally();
    for (const members of all) tally.add(setOf(members));
    for (const left = [...all]; left.length > 0; tally.remove(setOf(left.shift()))) {
      const isOwn = (member) => left.filter((members) => members.includes(member)).length === 1;
      for (const members of left) {
        expect(tally.isAloneIn(setOf(members))).toBe(members.some(isOwn));
        seen.add(members.some(isOwn));
      }
    }
  });
  expect(seen.size).toBe(2);
});
