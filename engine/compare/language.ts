import { isDeterministic } from '../lts/determinism.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { DisjointSets } from '../support/disjoint-sets.js';
import { bisimilarityClasses } from './bisimilarity.js';
import { sideBySide, type Side, type SideBySide } from './side-by-side.js';
import { SubsetAutomaton } from './subset-automaton.js';

/** A word that only one of two systems can perform from its initial state. */
export interface DistinguishingWord {
  readonly word: readonly string[];
  readonly onlyIn: Side;
}

/** The sets of states that one word leads to in both systems. */
interface Pair {
  readonly first: number;
  readonly second: number;
  readonly label: number;
  readonly before?: Pair;
}

/**
 * A shortest word in just one of the two languages, by the algorithm of Hopcroft and Karp.
 * It takes almost linear time on deterministic systems, and may take exponential time on others.
 */
export function distinguishingWord(first: Lts, second: Lts, budget: Budget): DistinguishingWord | undefined {
  const { lts, initials } = withoutBisimilarTwins(sideBySide(first, second), budget);
  const automaton = new SubsetAutomaton(lts, budget);
  const assumedEqual = new DisjointSets(automaton.size);
  assumedEqual.join(...initials);
  const pairs: Pair[] = [{ first: initials[0], second: initials[1], label: -1 }];
  for (const pair of pairs) {
    const [left, right] = [automaton.successors(pair.first), automaton.successors(pair.second)];
    assumedEqual.growTo(automaton.size);
    for (const [label, one] of left) {
      const other = right.get(label);
      if (other === undefined) return { word: wordVia(lts, pair, label), onlyIn: 'first' };
      if (assumedEqual.join(one, other)) pairs.push({ first: one, second: other, label, before: pair });
    }
    for (const label of right.keys())
      if (!left.has(label)) return { word: wordVia(lts, pair, label), onlyIn: 'second' };
  }
  return undefined;
}

/** Leads all arcs into a class of bisimilar states to one of them. That keeps the languages and spares many subsets. */
function withoutBisimilarTwins({ lts, initials }: SideBySide, budget: Budget): Omit<SideBySide, 'offset'> {
  if (isDeterministic(lts)) return { lts, initials };
  const classes = bisimilarityClasses(lts, budget);
  const chosen = (state: number): number => classes.representative(state);
  return { lts: { ...lts, target: lts.target.map(chosen) }, initials: [chosen(initials[0]), chosen(initials[1])] };
}

function wordVia(lts: Lts, pair: Pair, lastLabel: number): string[] {
  const word = [lts.labels[lastLabel]];
  for (let step = pair; step.before; step = step.before) word.push(lts.labels[step.label]);
  return word.reverse();
}
