import { bisimilarityClasses } from '../compare/bisimilarity.js';
import { SubsetAutomaton } from '../compare/subset-automaton.js';
import { synchronousProduct } from '../lts/products.js';
import { incoming, outgoing } from '../model/arc-index.js';
import { LtsBuilder } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';

/** A deterministic finite automaton. A word that it cannot read to the end is rejected. */
export interface Automaton {
  readonly lts: Lts;
  readonly accepting: readonly boolean[];
}

/** The label of an arc that reads nothing. */
export const SILENT = '';

/** The automaton for the words that lead to the final state of an LTS with silent arcs. */
export function determinize(lts: Lts, final: number, budget: Budget): Automaton {
  const subsets = new SubsetAutomaton(lts, budget, lts.labels.indexOf(SILENT));
  return explore(
    subsets.setOf([lts.initial]),
    (set) => Array.from(subsets.successors(set), ([label, target]) => [lts.labels[label], target]),
    (set) => subsets.members(set).includes(final),
    budget,
  );
}

/** The smallest automaton for the same language. Unless that is empty, each of its states leads to an accepting one. */
export function minimize({ lts, accepting }: Automaton, budget: Budget): Automaton {
  const useful = new Set([...accepting.keys()].filter((state) => accepting[state]));
  const acceptingStates = [...useful];
  for (const state of useful) for (const arc of incoming(lts).of(state)) useful.add(lts.source[arc]);
  const keep = (column: Int32Array): Int32Array => column.filter((_, arc) => useful.has(lts.target[arc]));
  const trimmed = { ...lts, source: keep(lts.source), label: keep(lts.label), target: keep(lts.target) };

  const classes = bisimilarityClasses(trimmed, budget, acceptingStates);
  return explore(
    classes.representative(lts.initial),
    (state) => movesOf(trimmed, state).map(([label, target]) => [label, classes.representative(target)]),
    (state) => accepting[state],
    budget,
  );
}

/** All other words over the alphabet. */
export function complement({ lts, accepting }: Automaton, alphabet: readonly string[], budget: Budget): Automaton {
  const stuck = -1;
  const completed = (state: number): Move[] => {
    const targets = new Map(state === stuck ? [] : movesOf(lts, state));
    return alphabet.map((label) => [label, targets.get(label) ?? stuck]);
  };
  return explore(lts.initial, completed, (state) => state === stuck || !accepting[state], budget);
}

export function intersection(first: Automaton, second: Automaton, budget: Budget): Automaton {
  const { lts, firstState, secondState } = synchronousProduct(first.lts, second.lts, budget);
  return {
    lts,
    accepting: firstState.map((one, state) => first.accepting[one] && second.accepting[secondState[state]]),
  };
}

/** All prefixes of the words of a minimal automaton. */
export function prefixClosure({ lts, accepting }: Automaton): Automaton {
  const hasWords = accepting.includes(true);
  return { lts, accepting: accepting.map(() => hasWords) };
}

type Move = [label: string, target: number];

function movesOf(lts: Lts, state: number): Move[] {
  return Array.from(outgoing(lts).of(state), (arc) => [lts.labels[lts.label[arc]], lts.target[arc]]);
}

/** Numbers the reachable states breadth first and by the alphabet, so that equal automata look the same. */
function explore(
  initial: number,
  movesFrom: (state: number) => Move[],
  accepts: (state: number) => boolean,
  budget: Budget,
): Automaton {
  const builder = new LtsBuilder();
  const numbers = new Map([[initial, builder.addState()]]);
  for (const [state, source] of numbers) {
    budget.require('maxStates', numbers.size);
    for (const [label, next] of movesFrom(state).sort(([one], [other]) => (one < other ? -1 : 1))) {
      budget.spend();
      let target = numbers.get(next);
      if (target === undefined) numbers.set(next, (target = builder.addState()));
      builder.addArc(source, label, target);
    }
  }
  return { lts: builder.build(), accepting: Array.from(numbers.keys(), (state) => accepts(state)) };
}
