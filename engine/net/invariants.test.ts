import { describe, expect, it } from 'vitest';
import { arbitraryNet, forAll, net } from '../../test/support/nets.js';
import { cycleNet } from '../generators/sample-nets.js';
import { Budget } from '../support/budget.js';
import { gcdOf } from '../support/integers.js';
import { range } from '../support/iterables.js';
import { coverByInvariant } from './invariant-cover.js';
import { minimalInvariants } from './invariants.js';

const weightOn = (flows, place) => flows.find((flow) => flow.place === place)?.weight ?? 0n;

/** The dense incidence matrix with a row for each node of this kind. */
function rowsOf(model, kind) {
  const entry = (place, t) => weightOn(model.outputs[t], place) - weightOn(model.inputs[t], place);
  const [places, transitions] = [[...model.places.keys()], [...model.transitions.keys()]];
  return kind === 'places'
    ? places.map((place) => transitions.map((t) => entry(place, t)))
    : transitions.map((t) => places.map((place) => entry(place, t)));
}

/** A basis of the combinations of these rows that vanish, by Gaussian elimination. */
function dependencies(rows) {
  let remaining = rows.map((row, index) => [...row, ...rows.map((_, other) => BigInt(other === index))]);
  for (const column of rows[0].keys()) {
    const pivot = remaining.find((row) => row[column] !== 0n);
    if (pivot === undefined) continue;
    remaining = remaining
      .filter((row) => row !== pivot)
      .map((row) => row.map((value, at) => value * pivot[column] - pivot[at] * row[column]));
  }
  return remaining.map((row) => row.slice(rows[0].length));
}

/** A set of rows is a minimal support exactly if they are dependent in one way only, with factors of one sign. */
function bruteForce(rows) {
  return range(2 ** rows.length - 1).flatMap((mask) => {
    const support = [...rows.keys()].filter((row) => ((mask + 1) >> row) & 1);
    const [factors, another] = dependencies(support.map((row) => rows[row]));
    if (!factors || another || factors.some((factor) => factor * factors[0] <= 0n)) return [];
    const divisor = factors[0] > 0n ? gcdOf(factors) : -gcdOf(factors);
    return [rows.map((_, row) => (factors[support.indexOf(row)] ?? 0n) / divisor)];
  });
}

const dense = (vector, rows) => rows.map((_, row) => vector.get(row) ?? 0n);
const invariantsOf = (model, kind) =>
  minimalInvariants(model, kind, new Budget()).map((vector) => dense(vector, model[kind]));

/** Places in layers of two between the transitions of a ring: each way through is a minimal S-invariant. */
const doubleRing = (length) =>
  net(
    range(length)
      .map((at) => `t${at}: a${at} b${at} -> a${(at + 1) % length} b${(at + 1) % length}`)
      .join(),
  );

describe.each([
  ['places', { places: 7, transitions: 3 }],
  ['places', { places: 7, transitions: 5, conservative: true }],
  ['transitions', { places: 3, transitions: 7 }],
])('invariants over %s in nets like %o', (kind, shape) => {
  it('are those with minimal support', () => {
    forAll(arbitraryNet(shape), 150, (model) => {
      expect(invariantsOf(model, kind).map(String).sort()).toEqual(bruteForce(rowsOf(model, kind)).map(String).sort());
    });
  });

  it('cover the net, or miss the nodes that are named', () => {
    forAll(arbitraryNet(shape), 200, (model) => {
      const [rows, invariants] = [rowsOf(model, kind), invariantsOf(model, kind)];
      if (rows.length === 0) return;
      const { invariant, uncovered } = coverByInvariant(model, kind, new Budget());
      if (invariant) {
        const factors = dense(invariant, rows);
        expect(factors.every((factor) => factor > 0n)).toBe(true);
        for (const column of rows[0].keys()) {
          expect(rows.reduce((sum, row, index) => sum + factors[index] * row[column], 0n)).toBe(0n);
        }
      } else {
        expect(uncovered).not.toEqual([]);
        expect(invariants.filter((vector) => uncovered.some((node) => vector[node] > 0n))).toEqual([]);
      }
    });
  });
});

describe('invariants', () => {
  it('are exact beyond 64 bits', () => {
    const chain = net(
      range(5)
        .map((at) => `t${at}: p${at} -> 1000003*p${at + 1}`)
        .join(),
    );
    expect(invariantsOf(chain, 'places')).toEqual([range(6).map((at) => 1000003n ** BigInt(5 - at))]);
  });

  // APT finds none here, although it does count an isolated node as an invariant in any other net.
  it('exist in a net without transitions, and in one without places', () => {
    expect(invariantsOf(net('', 'p'), 'places')).toEqual([[1n]]);
    expect(invariantsOf(net('a: ->'), 'transitions')).toEqual([[1n]]);
  });

  // APT also lists q + u + v + s, whose support contains that of q + 2u + s.
  it('do not include a combination of others', () => {
    const invariants = invariantsOf(net('a: p q -> r s, b: u v -> q s'), 'places');
    expect(invariants).toHaveLength(7);
    expect(invariants.filter((vector) => vector.filter(Boolean).length > 3)).toEqual([]);
  });

  it('are found in a long ring', () => {
    expect(invariantsOf(cycleNet(3000, 1n), 'places')).toEqual([new Array(3000).fill(1n)]);
  });

  it('may be exponentially many, which stops their list but not the question of a cover', () => {
    expect(invariantsOf(doubleRing(10), 'places')).toHaveLength(1024);
    const budget = new Budget({ limits: { maxCandidates: 10_000 } });
    expect(() => minimalInvariants(doubleRing(40), 'places', budget)).toThrow('--max-candidates');
    expect(coverByInvariant(doubleRing(40), 'places', budget).invariant.size).toBe(80);
  });
});
