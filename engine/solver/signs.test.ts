import fc from 'fast-check';
import { expect, it } from 'vitest';

import { forAll } from '../../test/support/nets.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { seededRandom } from '../support/random.js';
import { SignSearch } from './signs.js';

const SIZE = 6;
const ALL_SIGNS = range(3 ** SIZE).map((digits) => range(SIZE).map((at) => (Math.floor(digits / 3 ** at) % 3) - 1));

const leadOf = (factors, least, centre) => ({ point: centre.map((value, at) => value + factors[at]), least, factors });
const meets = (values, { factors, least }) =>
  factors.reduce((sum, factor, at) => sum + factor * values[at], 0) >= least;

/** Few columns to choose from make many twins. */
const systems = fc.record({
  columns: fc.array(fc.nat(SIZE - 1), { minLength: SIZE, maxLength: SIZE }),
  rows: fc.array(fc.tuple(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: SIZE, maxLength: SIZE }), fc.nat(2)), {
    maxLength: 9,
  }),
});

it('finds values iff there are any, and else rows that no values meet', () => {
  const search = new SignSearch(SIZE, new Budget());
  const centre = Float64Array.of(3, 0, 7, 7, 1, 2);
  const seen = { values: 0, rows: 0 };
  forAll(systems, 600, ({ columns, rows }) => {
    const leads = rows.map(([factors, least]) =>
      leadOf(
        columns.map((column) => factors[column]),
        least,
        centre,
      ),
    );
    const outcome = search.solve(centre, leads);
    const meetsAll = (some) => (values) => some.every((lead) => meets(values, lead));
    if (Array.isArray(outcome)) expect(ALL_SIGNS.some(meetsAll(outcome))).toBe(false);
    else expect(ALL_SIGNS.filter(meetsAll(leads))).toContainEqual(range(SIZE).map((at) => outcome.get(at) ?? 0));
    seen[Array.isArray(outcome) ? 'rows' : 'values']++;
  });
  expect(Math.min(seen.values, seen.rows)).toBeGreaterThan(100);
});

it('gives the same answers after more decisions than it has bits to blame them by', () => {
  const [chores, variables] = [32, 14];
  const centre = new Float64Array(variables + 3 * chores);
  const rowOf = (entries, least) => leadOf(Object.assign(Array(centre.length).fill(0), entries), least, centre);
  // Each chore takes one decision. The large factors below leave much room, so their rows wait.
  const first = range(chores)
    .map((chore) => variables + 3 * chore)
    .map((at) => rowOf({ [at]: 1, [at + 1]: 2, [at + 2]: 3 }, 1));
  const search = new SignSearch(centre.length, new Budget());
  const random = seededRandom(1);
  const below = (limit) => Math.floor(limit * random());
  const answers = range(1000).map(() => {
    const term = () => [below(variables), below(2) === 0 ? 100 : -100];
    const leads = range(16).map(() => rowOf(Object.fromEntries(range(3).map(term)), below(2)));
    const isRefuted = Array.isArray(search.solve(centre, leads));
    expect(Array.isArray(search.solve(centre, [...first, ...leads]))).toBe(isRefuted);
    return isRefuted;
  });
  expect(new Set(answers).size).toBe(2);
});

it('does not try each way to share a sum among twins', () => {
  const [centre, budget] = [new Float64Array(40), new Budget()];
  const twice = (sign, least) => leadOf(Array(40).fill(2 * sign), least, centre);
  expect(new SignSearch(40, budget).solve(centre, [twice(1, 1), twice(-1, -1)])).toHaveLength(2);
  expect(budget.spent).toBeLessThan(1000);
});
