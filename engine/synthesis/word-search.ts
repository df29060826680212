import { ltsOfWord } from '../model/lts-builder.js';
import type { Budget } from '../support/budget.js';
import { attempt } from './attempt.js';
import type { SynthesisOptions } from './options.js';
import { failingLabelsByState } from './separation.js';

export interface TriedWord {
  readonly word: readonly string[];
  /** For each position, the labels that cannot be disabled there. Absent if the word is solvable. */
  readonly failures?: ReadonlyMap<number, readonly string[]>;
}

/**
 * For each length from 1 on, the words whose shorter factors are all solvable, up to renaming: read from the end,
 * new letters come in the order of the alphabet. Ends when no word of some length is solvable.
 */
export function* wordsByLength(
  alphabet: readonly string[],
  options: SynthesisOptions,
  budget: Budget,
): Generator<TriedWord[]> {
  const key = (word: readonly string[]): string => {
    const letters = [...new Set(word.toReversed())];
    return word.map((letter) => letters.indexOf(letter)).join();
  };
  for (let solvable: (readonly string[])[] = [[]]; solvable.length > 0;) {
    budget.require('maxCandidates', solvable.length);
    const known = new Set(solvable.map(key));
    const level = solvable
      .flatMap((suffix) => alphabet.slice(0, new Set(suffix).size + 1).map((letter) => [letter, ...suffix]))
      .filter((word) => known.has(key(word.slice(0, -1))))
      .map((word) => tried(word, options, budget));
    yield level;
    solvable = level.flatMap(({ word, failures }) => (failures ? [] : [word]));
  }
}

function tried(word: readonly string[], options: SynthesisOptions, budget: Budget): TriedWord {
  const lts = ltsOfWord(word, 'path');
  const { net, failures } = attempt(lts, options, budget);
  return net ? { word } : { word, failures: failingLabelsByState(lts, failures) };
}
