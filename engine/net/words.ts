import type { Marking, Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { transitionsByLabel } from './labels.js';
import { longestPath } from './path-search.js';
import { TokenGame } from './token-game.js';

/** Fires the transitions as far as they are enabled. Returns how many fired, and the marking after them. */
export function fireSequence(net: Net, sequence: readonly number[]): { fired: number; marking: Marking } {
  const game = new TokenGame(net);
  let fired = 0;
  while (fired < sequence.length && game.isEnabled(sequence[fired])) game.fire(sequence[fired++]);
  return { fired, marking: Array.from(game.store.tokens, (code) => game.store.codes.decode(code)) };
}

/** A firing sequence whose labels spell as much of the word's beginning as any does. */
export function spellWord(net: Net, word: readonly string[], budget: Budget): number[] {
  const game = new TokenGame(net);
  const steps = (marking: number, position: number): [number, number][] =>
    (transitionsByLabel(net).get(word[position]) ?? [])
      .map((transition): [number, number] => [transition, game.successor(marking, transition)])
      .filter(([, successor]) => successor >= 0);
  return longestPath({ start: 0, key: String, steps }, word.length, budget);
}
