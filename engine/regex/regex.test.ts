import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll } from '../../test/support/nets.js';
import { arcsOf, statesAfter } from '../../test/support/random-lts.js';
import { Budget } from '../support/budget.js';
import { InputError } from '../support/errors.js';
import { range } from '../support/iterables.js';
import { LimitExceeded } from '../support/limits.js';
import { minimalAutomaton } from './compile.js';
import { parseRegularExpression } from './parser.js';

function compile(text, limits = {}) {
  const budget = new Budget({ limits });
  return minimalAutomaton(parseRegularExpression(text, budget), budget);
}

const MAX_LENGTH = 5;
const WORDS = [''];
for (const word of WORDS) if (word.length < MAX_LENGTH) WORDS.push(`${word}a`, `${word}b`);

const concatenation = (left, right) => {
  const [starts, ends] = [new Set(left), new Set(right)];
  return WORDS.filter((word) =>
    range(word.length + 1).some((cut) => starts.has(word.slice(0, cut)) && ends.has(word.slice(cut))),
  );
};

function repetition(words, min, max) {
  const powers = [['']];
  while (powers.length <= Math.min(max, min + MAX_LENGTH)) powers.push(concatenation(powers.at(-1), words));
  return powers.slice(min).flat();
}

const REPETITIONS = [
  ['*', 0, Infinity],
  ['+', 1, Infinity],
  ['?', 0, 1],
  ['{0}', 0, 0],
  ['{2}', 2, 2],
  ['{2,}', 2, Infinity],
  ['{1,3}', 1, 3],
];

/** Expressions with no more parentheses than they need, and their short words by the definitions of the operators. */
const { expression } = fc.letrec((tie) => {
  const operand = (part, level) => (part.level < level ? `(${part.text})` : part.text);
  const binary = (symbol, level, combine) =>
    fc.tuple(tie('expression'), tie('expression')).map(([left, right]) => ({
      level,
      text: operand(left, level) + symbol + operand(right, level),
      words: combine(left.words, right.words),
    }));
  const atoms = [['a', 'a'], ['b', 'b'], ['<a>', 'a'], ['$', ''], ['~']];
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom(...atoms.map(([text, ...words]) => ({ level: 4, text, words }))),
      binary('|', 0, (left, right) => [...left, ...right]),
      binary('&', 1, (left, right) => left.filter((word) => right.includes(word))),
      binary('', 2, concatenation),
      fc.tuple(tie('expression'), fc.constantFrom(...REPETITIONS)).map(([part, [suffix, min, max]]) => ({
        level: 3,
        text: operand(part, 3) + suffix,
        words: repetition(part.words, min, max),
      })),
      tie('expression').map((part) => ({
        level: 4,
        text: `!${operand(part, 4)}`,
        words: WORDS.filter((word) => !part.words.includes(word)),
      })),
    ),
  };
});

const accepts = ({ lts, accepting }, word, start = lts.initial) => accepting[statesAfter(lts, word, start)[0]] ?? false;
const shortWords = (text) => {
  const automaton = compile(text);
  return WORDS.filter((word) => accepts(automaton, word));
};
const arcsText = (text) =>
  arcsOf(compile(text).lts)
    .map((arc) => arc.join(''))
    .join(' ');

describe('the automaton of a regular expression', () => {
  it('accepts the words that the operators define', () => {
    forAll(expression, 500, ({ text, words }) => {
      // The tail has no words, and puts both labels into the alphabet.
      expect(shortWords(`${text}|ab~`)).toEqual(WORDS.filter((word) => words.includes(word)));
    });
  });

  it('accepts under @ whatever can be completed to a word', () => {
    forAll(expression, 100, ({ text }) => {
      const { lts, accepting } = compile(text);
      const prefixes = WORDS.filter((word) => accepting.includes(true) && statesAfter(lts, word).length > 0);
      expect(shortWords(`@(${text})`)).toEqual(prefixes);
    });
    expect(shortWords('@(ab)a')).toEqual(['a', 'aa', 'aba']);
    expect(shortWords('@ab')).toEqual(['b', 'ab']);
  });

  it('has no state that is useless or the same as another', () => {
    forAll(expression, 200, ({ text }) => {
      const automaton = compile(text);
      const count = automaton.accepting.length;
      if (count === 1 || count > MAX_LENGTH) return;
      const languages = range(count).map((state) =>
        WORDS.filter((word) => accepts(automaton, word, state))
          .map((word) => `(${word})`)
          .join(),
      );
      expect(new Set([...languages, '']).size).toBe(count + 1);
    });
  });

  it.each([
    ['(abc?)*', '0a1 1b2 2a1 2c0'],
    ['(a|b)*abb', '0a1 0b0 1a1 1b2 2a1 2b3 3a1 3b0'],
    ['<go>1 /* c */ _ // rest', '0go1 112 2_3'],
    ['!a', '0a1 1a2 2a2'],
    ['a{ 1 , 2 }', '0a1 1a2'],
    ['a&b', ''],
    ['a*~', ''],
  ])('of %s has the arcs %s', (text, arcs) => expect(arcsText(text)).toBe(arcs));

  it('is built for long and deep expressions', () => {
    expect(compile('ab'.repeat(10_000)).lts.states).toHaveLength(20_001);
    expect(compile('a{0,20000}').lts.states).toHaveLength(20_001);
    expect(compile(`${'('.repeat(20_000)}a${')*'.repeat(20_000)}`, { maxRegexDepth: 20_000 }).lts.states).toHaveLength(
      1,
    );
  });

  it.each([
    ['a'.repeat(11), 'maxRegexLength', 10],
    ['(((a)))', 'maxRegexDepth', 2],
    ['((a{999}){999}){99999999999999999999}', 'maxStates', 1000],
    [`a{0,${'9'.repeat(400)}}`, 'maxStates', 1000],
    ['(a|b)*a(a|b){30}', 'maxStates', 1000],
  ])('of %s stops at %s', (text, limit, value) => {
    expect(() => compile(text, { [limit]: value })).toThrow(new LimitExceeded(limit, value));
  });
});

describe('the parser of regular expressions', () => {
  it.each([
    ['', 'column 1: The text ends'],
    ['a|', 'column 3: The text ends'],
    ['a()', 'column 3: A label or ( must come before this )'],
    ['a(b(c)', 'column 2: This ( is never closed'],
    ['ab)', 'column 3: This ) closes no'],
    ['a|*', 'column 3: This * has nothing'],
    ['a{,2}', 'column 2: A repetition is written'],
    ['a{9007199254740993,9007199254740992}', 'column 2: The least number of repetitions, 9007199254740993,'],
    ['a{3,2}', 'column 2: The least number of repetitions, 3,'],
    ['a<b c>', 'column 2: A long label'],
    ['<1a>', 'column 1: The label "1a"'],
    ['a /* b', 'column 3: This comment'],
    ['ab\n c😀', 'line 2, column 3: "😀" is no operator'],
  ])('refuses %j at %s', (text, message) => expect(() => compile(text)).toThrow(message));

  it('reads a mutated expression or names a position in it', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', '/*', '//', '99', ...'()|&!@*+?{},<>~$a1 \n-é'));
    const mutants = fc
      .tuple(expression, fc.array(edit, { minLength: 1, maxLength: 3 }))
      .map(([{ text }, edits]) =>
        edits
          .reduce(
            (characters, [at, removed, added]) => characters.toSpliced(at % (characters.length + 1), removed, added),
            [...text],
          )
          .join(''),
      );
    const outcomes = new Set();
    forAll(mutants, 1000, (text) => {
      try {
        compile(text, { maxStates: 2000 });
        outcomes.add('read');
      } catch (error) {
        if (error instanceof LimitExceeded) return;
        expect(error).toBeInstanceOf(InputError);
        const [, line = 1, column] = /at (?:line (\d+), )?column (\d+): /.exec(error.message);
        expect(Number(column)).toBeLessThanOrEqual(text.split('\n')[line - 1].length + 1);
        outcomes.add('refused');
      }
    });
    expect(outcomes.size).toBe(2);
  });
});

it('refuses a repetition that is too long before it builds any of it', () => {
  const budget = new Budget();
  expect(() => minimalAutomaton(parseRegularExpression('a{99999999}', budget), budget)).toThrow(LimitExceeded);
  expect(budget.spent).toBeLessThan(100);
});
