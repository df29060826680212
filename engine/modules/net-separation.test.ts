import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryNet, enabledIn, forAll, net, run } from '../../test/support/nets.js';
import { fire } from '../model/net.js';
import { range } from '../support/iterables.js';

const LENGTH = 4;

/** All firing sequences up to the length, shortest first. */
function firingSequences(model) {
  const found = [{ sequence: [], marking: model.initialMarking }];
  for (const { sequence, marking } of found) {
    if (sequence.length === LENGTH) break;
    for (const t of enabledIn(model, marking)) {
      found.push({ sequence: [...sequence, model.transitions[t]], marking: fire(model, marking, t) });
    }
  }
  return found.map(({ sequence }) => sequence);
}

/** Tries every way to deal the steps out to k copies. A weak separation may reorder each share. */
function separabilityIn(copy, k, strength) {
  const key = (sequence) => String(strength === 'weak' ? sequence.toSorted() : sequence);
  const possible = new Set(firingSequences(copy).map(key));
  return (sequence) =>
    range(k ** sequence.length).some((deal) =>
      range(k).every((share) =>
        possible.has(key(sequence.filter((_, at) => Math.floor(deal / k ** at) % k === share))),
      ),
    );
}

describe.each(['strong', 'weak'])('%s separability', (strength) => {
  it('follows its definition for one sequence and for all up to a length', () => {
    forAll(fc.tuple(arbitraryNet({ transitions: 3 }), fc.constantFrom(2, 3)), 120, ([copy, factor]) => {
      const k = BigInt(factor);
      const model = { ...copy, initialMarking: copy.initialMarking.map((tokens) => tokens * k) };
      const [sequences, isSeparable] = [firingSequences(model), separabilityIn(copy, factor, strength)];
      const verdicts = sequences.map((sequence) => run(`${strength}_separation`, model, { sequence, k }).separable);
      expect(verdicts).toEqual(sequences.map(isSeparable));
      const survey = run(`${strength}_separation_length`, model, { length: BigInt(LENGTH), k });
      expect(survey.witness_firing_sequence).toEqual(sequences[verdicts.indexOf(false)]);
      if (survey.separable) expect(survey.result).toContain(`All ${sequences.length} firing sequence`);
    });
  });
});

describe('the separation modules', () => {
  const model = net('a: p -> q, b: p -> r, c: q r -> q r, d: q s -> q r', '2*p 2*s');

  // APT's weak_separation tests strong separability, and both fail with an exception instead of saying no.
  it('tell weak from strong', () => {
    const sequence = ['a', 'b', 'c', 'd'];
    expect(run('strong_separation', model, { sequence })).toEqual({
      result:
        '\nThe initial marking is a 2-marking but not an L-marking for any L>2.\n\nThe sequence [a, b, c, d] is not strongly 2-separable.\n',
      separable: false,
    });
    expect(run('weak_separation', model, { sequence }).result).toContain('e.g.: Net0 fires [a, d, c], Net1 fires [b]');
  });

  it('do not take a step that no copy can make for one that changes nothing', () => {
    const loops = net('a: p -> p, b: 2*p -> 2*p', '2*p');
    expect(run('strong_separation_length', loops, { length: 1n }).witness_firing_sequence).toEqual(['b']);
  });

  it('show which copy takes each step', () => {
    expect(run('strong_separation', model, { sequence: ['a', 'b', 'd'] }).result).toContain(
      'The sequence [a, b, d] is strongly 2-separable.\n  e.g.: Net0, Net1, Net0\n',
    );
  });

  it('give no verdict on a question without one', () => {
    const six = net('a: p -> q, b: q -> p', '6*p');
    const ask = (args) => run('strong_separation', six, { sequence: ['a'], ...args });
    expect(ask({ k: 4n })).toEqual({ result: expect.stringContaining('k=4 is not a divisor of 6.') });
    expect(ask({ k: 7n })).toEqual({ result: expect.stringContaining('the chosen k=7 is >6.') });
    expect(run('weak_separation_length', net('', '2*p'), { length: 1n }).result).toContain('All 1 firing sequence up');
    expect(ask({ sequence: ['b'] })).toEqual({ result: expect.stringContaining('is not a firing sequence') });
    expect(() => ask({ k: -1n })).toThrow('<k> must not be negative');
  });

  it('count sequences without listing them, and take any k', () => {
    const loops = net('a: p -> p, b: p -> p', `${10n ** 20n}*p`);
    expect(run('strong_separation_length', loops, { length: 100n }).result).toContain(`All ${2n ** 101n - 1n} firing`);
  });
});
