import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { longestPath } from './path-search.js';
import { TokenGame } from './token-game.js';

/**
 * From the marking k·M, a firing sequence is strongly k-separable if it is a shuffle of k firing sequences from M, and
 * weakly k-separable if its Parikh vector is the sum of theirs.
 * See Appendix A of Best and Schlachter, Analysis of Petri Nets and Transition Systems.
 */
export type Strength = 'strong' | 'weak';

/** A transition, fired in one of the k copies of the net. */
export interface CopyFiring {
  readonly copy: number;
  readonly transition: number;
}

/** The numbers of the markings of the copies that have moved. All others are still at M. */
export type Configuration = readonly number[];

/** How far a weak separation has come: how often each transition of the sequence has yet to fire. */
interface Progress {
  readonly configuration: Configuration;
  readonly unfired: readonly number[];
}

/** k copies of a net, each with a kth of its initial marking. */
export class Copies {
  private readonly game: TokenGame;

  constructor(
    net: Net,
    private readonly k: bigint,
    private readonly budget: Budget,
  ) {
    this.game = new TokenGame({ ...net, initialMarking: net.initialMarking.map((tokens) => tokens / k) });
  }

  /** Firings in the copies that account for the sequence, or nothing if it is not separable. */
  separate(sequence: readonly number[], strength: Strength): CopyFiring[] | undefined {
    const firings = strength === 'strong' ? this.shuffle(sequence) : this.distribute(sequence);
    return firings.length === sequence.length ? firings : undefined;
  }

  /** The ways to fire a transition in one of the copies from `firstCopy` on. */
  *moves(configuration: Configuration, transition: number, firstCopy = 0): Generator<[CopyFiring, Configuration]> {
    const usable = configuration.length < this.k ? configuration.length + 1 : configuration.length;
    for (let copy = firstCopy; copy < usable; copy++) {
      this.budget.spend();
      const marking = this.game.successor(configuration.at(copy) ?? 0, transition);
      if (marking >= 0) yield [{ copy, transition }, configuration.toSpliced(copy, 1, marking)];
    }
  }

  private shuffle(sequence: readonly number[]): CopyFiring[] {
    const steps = (configuration: Configuration, position: number): Iterable<[CopyFiring, Configuration]> =>
      this.moves(configuration, sequence[position]);
    return longestPath({ start: [], key: configurationKey, steps }, sequence.length, this.budget);
  }

  /** The order is free, so the copies run one after another, and only the last one's marking matters. */
  private distribute(sequence: readonly number[]): CopyFiring[] {
    const occurrences = groupBy(sequence, (transition) => transition);
    const transitions = [...occurrences.keys()];
    const start = { configuration: [], unfired: Array.from(occurrences.values(), ({ length }) => length) };
    const key = ({ configuration, unfired }: Progress): string =>
      `${configuration.length} ${configuration.at(-1)} ${unfired}`;
    const steps = (progress: Progress): Iterable<[CopyFiring, Progress]> => this.unfiredMoves(progress, transitions);
    return longestPath<Progress, CopyFiring>({ start, key, steps }, sequence.length, this.budget);
  }

  private *unfiredMoves(
    { configuration, unfired }: Progress,
    transitions: number[],
  ): Generator<[CopyFiring, Progress]> {
    const lastCopy = Math.max(configuration.length - 1, 0);
    for (const [index, transition] of transitions.entries()) {
      if (unfired[index] === 0) continue;
      for (const [firing, next] of this.moves(configuration, transition, lastCopy)) {
        yield [firing, { configuration: next, unfired: unfired.with(index, unfired[index] - 1) }];
      }
    }
  }
}

/** The copies are alike, so it does not matter which has which marking. */
export function configurationKey(configuration: Configuration): string {
  return configuration
    .filter((marking) => marking !== 0)
    .sort((one, other) => one - other)
    .join();
}
