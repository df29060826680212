import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lts } from '../../../test/support/models.js';
import { forAll, replay } from '../../../test/support/nets.js';
import { anyWord, circle, path } from '../../../test/support/synthesis.js';
import { arcFrom } from '../../model/arc-index.js';
import { parseOptions } from '../../spec/options.js';
import { Budget } from '../../support/budget.js';
import { scrambled } from '../../support/integers.js';
import { range } from '../../support/iterables.js';
import { regionSystem } from '../separation.js';
import { canExplore } from './explore.js';
import { overapproximate } from './overapproximate.js';

const least = (model, options, budget = new Budget()) => overapproximate(model, parseOptions(options), budget);

/** One path for each word, all from the same state. */
const bundle = (words) =>
  lts(
    words
      .flatMap((word, own) =>
        [...word].map((letter, at) => `${at ? `s${own}_${at}` : 's0'} ${letter} s${own}_${at + 1}`),
      )
      .join(', '),
  );
const anyWords = fc.array(
  anyWord('abc', 6).map((letters) => letters.join('')),
  { minLength: 1, maxLength: 3 },
);

it('gives a net that still fires the words', () => {
  forAll(fc.tuple(anyWords, fc.constantFrom('none', 'pure', 'safe', 'plain,2-bounded')), 60, ([words, options]) => {
    const { net } = least(bundle(words), options);
    for (const word of words) expect(() => replay(net, [...word])).not.toThrow();
  });
});

it('reaches by Parikh vectors what it reaches round by round, as it must under a bound', () => {
  const classes = fc.constantFrom('none', 'pure', 'plain', 'plain,pure', 'choice-free', 'homogeneous');
  forAll(fc.tuple(anyWords, classes), 60, ([words, options]) => {
    const [quick, slow] = [options, `${options},9999-bounded`].map((each) => least(bundle(words), each));
    const sizes = ({ lts: { states, source }, merged }) => [
      states.length,
      source.length,
      [...merged].filter(([name]) => bundle(words).states.includes(name)),
    ];
    expect(sizes(quick)).toEqual(sizes(slow));
  });
});

/** Holds each state of the least plain LTS against all plain places that fire the words. Returns how many there are. */
function compareWithAllPlainPlaces(words, letters) {
  const gainOf = (gains, word) => [...word].reduce((sum, letter) => sum + gains[letters.indexOf(letter)], 0);
  const starts = words.flatMap((word) => range(word.length + 1).map((length) => word.slice(0, length)));
  const places = range(3 ** letters.length).map((digits) => {
    const gains = range(letters.length).map((at) => (Math.floor(digits / 3 ** at) % 3) - 1);
    const lowest = Math.min(...starts.map((start) => gainOf(gains, start)));
    const isEmptyAfter = (word) => gainOf(gains, word) === lowest;
    const mayTake = (letter) =>
      gainOf(gains, letter) <= 0 && starts.every((start) => !isEmptyAfter(start) || !starts.includes(start + letter));
    return { isEmptyAfter, takers: [...letters].filter(mayTake) };
  });
  const { lts: grown } = least(bundle(words), 'plain');
  const wordTo = new Map([[grown.initial, '']]);
  for (const [state, word] of wordTo) {
    const forbidden = places.flatMap(({ isEmptyAfter, takers }) => (isEmptyAfter(word) ? takers : []));
    grown.labels.forEach((letter, label) => {
      const arc = arcFrom(grown, state, label);
      expect(arc < 0).toBe(forbidden.includes(letter));
      if (arc >= 0 && !wordTo.has(grown.target[arc])) wordTo.set(grown.target[arc], word + letter);
    });
  }
  return wordTo.size;
}

it('has the language of the net with every plain place that fires the words', () => {
  forAll(anyWords, 40, (words) => void compareWithAllPlainPlaces(words, 'abc'));
});

it('has it too where the LTS grows to many times its size', () => {
  const words = range(24).map((word) =>
    range(11)
      .map((at) => 'abcde'[scrambled(11 * word + at) % 5])
      .join(''),
  );
  expect(compareWithAllPlainPlaces(words, 'abcde')).toBeGreaterThan(800);
});

it.each(['ec', 'fc'])('does not keep places whose takers cease to be in conflict, under %s', (options) => {
  const { net } = least(lts('s0 c s1, s1 a s2, s0 c s3, s3 b s4'), options);
  for (const word of ['ca', 'cb']) expect(() => replay(net, [...word])).not.toThrow();
});

it('keeps the signals of a circuit', () => {
  const options = [{ key: 'inputs', kind: 'text', value: 'a b' }];
  expect(least({ ...bundle(['abbaa']), options }, 'none').net.options).toEqual(options);
});

it('uses Parikh vectors only where they are the states, and fit into memory', () => {
  const explores = (model, options) => canExplore(regionSystem(model, parseOptions(options), new Budget()));
  const manyLabels = path(range(1000).map((label) => `t${label}`));
  expect([explores(path('abbaa'), 'plain'), explores(path('abbaa'), 'choice-free')]).toEqual([true, true]);
  expect([
    explores(path('abbaa'), 'safe'),
    explores(circle('abbaa'), 'none'),
    explores(manyLabels, 'none'),
  ]).not.toContain(true);
});

it('stops at the limit on states', () => {
  const budget = new Budget({ limits: { maxStates: 20 } });
  expect(() => least(bundle(['aaaaaa', 'bbbbbb']), 'choice-free', budget)).toThrow('20');
});
