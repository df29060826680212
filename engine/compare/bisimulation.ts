import { isDeterministic } from '../lts/determinism.js';
import { arcFrom, outgoing } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { bisimilarityClasses, separationTime } from './bisimilarity.js';
import { distinguishingWord, type DistinguishingWord } from './language.js';
import type { Partition } from './partition.js';
import { sideBySide, type Side } from './side-by-side.js';

/**
 * A lost game of imitation. In round `i`, system `movers[i]` leaves its state of `pairs[i]` by `word[i]`, in a way that
 * the other cannot match. That one's best answer gives the next pair, and in the last round it has no answer.
 */
export interface NonBisimilarPath {
  readonly pairs: readonly (readonly [string, string])[];
  readonly word: readonly string[];
  readonly movers: readonly Side[];
}

/** Why the initial states of two systems are not bisimilar, or nothing if they are. */
export function nonBisimilarPath(first: Lts, second: Lts, budget: Budget): NonBisimilarPath | undefined {
  if (isDeterministic(first) && isDeterministic(second)) {
    const difference = distinguishingWord(first, second, budget);
    return difference && pathAlong(first, second, difference);
  }
  const { lts, initials } = sideBySide(first, second);
  const classes = bisimilarityClasses(lts, budget);
  if (classes.blockOf[initials[0]] === classes.blockOf[initials[1]]) return undefined;

  const path = { pairs: [] as [string, string][], word: [] as string[], movers: [] as Side[] };
  for (let pair: readonly [number, number] | undefined = initials; pair;) {
    const { mover, label, next } = winningMove(lts, classes, pair, budget);
    path.pairs.push([lts.states[pair[0]], lts.states[pair[1]]]);
    path.word.push(lts.labels[label]);
    path.movers.push(mover);
    pair = next;
  }
  return path;
}

/** Deterministic systems are bisimilar exactly if they have the same language. */
function pathAlong(first: Lts, second: Lts, { word, onlyIn }: DistinguishingWord): NonBisimilarPath {
  const [left, right] = [first, second].map((lts) => {
    const labelNumbers = new Map(lts.labels.map((name, label) => [name, label]));
    const states = [lts.initial];
    word.slice(0, -1).forEach((name, index) => {
      states.push(lts.target[arcFrom(lts, states[index], labelNumbers.get(name) ?? -1)]);
    });
    return states.map((state) => lts.states[state]);
  });
  return { pairs: left.map((state, index) => [state, right[index]]), word, movers: word.map(() => onlyIn) };
}

interface Move {
  readonly mover: Side;
  readonly label: number;
  /** The states after the move and its best answer, if there is any answer. */
  readonly next?: readonly [number, number];
}

/** Two states were parted because of a move after which every answer had been parted earlier. So the game ends. */
function winningMove(lts: Lts, classes: Partition, pair: readonly [number, number], budget: Budget): Move {
  const [left, right] = pair.map((state) => groupBy(outgoing(lts).of(state), (arc) => lts.label[arc]));
  let best: Move | undefined;
  let earliest = separationTime(classes, ...pair);
  for (const mover of ['first', 'second'] as const) {
    const [moves, answers] = mover === 'first' ? [left, right] : [right, left];
    for (const [label, arcs] of moves) {
      const answerTargets = onePerClass(lts, classes, answers.get(label) ?? []);
      if (answerTargets.size === 0) return { mover, label };
      for (const [block, target] of onePerClass(lts, classes, arcs)) {
        if (answerTargets.has(block)) continue;
        budget.spend(answerTargets.size);
        const [answer, time] = latestSeparated(classes, target, answerTargets.values());
        if (time >= earliest) continue;
        earliest = time;
        best = { mover, label, next: mover === 'first' ? [target, answer] : [answer, target] };
      }
    }
  }
  if (!best) throw new Error('Two states were parted without a reason.');
  return best;
}

function onePerClass(lts: Lts, classes: Partition, arcs: readonly number[]): Map<number, number> {
  return new Map(arcs.map((arc) => [classes.blockOf[lts.target[arc]], lts.target[arc]]));
}

function latestSeparated(classes: Partition, state: number, others: Iterable<number>): [state: number, time: number] {
  let latest: [number, number] = [-1, -1];
  for (const other of others) {
    const time = separationTime(classes, state, other);
    if (time > latest[1]) latest = [other, time];
  }
  return latest;
}
