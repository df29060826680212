import { LtsBuilder } from '../model/lts-builder.js';
import { wordOf, type Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { gcdOf } from '../support/integers.js';
import { isTotallyReachable, unreachableStates } from './reachability.js';
import { smallCycles } from './small-cycles.js';

/** The labels that occur, in alphabetical order, each with its count. */
export type NamedParikhVector = readonly (readonly [label: string, count: number])[];

/** `word[i]` leads from `states[i]` to the next state, and the last letter back to the first. */
export interface Cycle {
  readonly states: readonly string[];
  readonly word: readonly string[];
  readonly parikhVector: NamedParikhVector;
}

export type CyclePair = readonly [Cycle, Cycle];

/** One cycle for each small Parikh vector, shortest first. As in APT, cycles among unreachable states count too. */
export function describeSmallCycles(lts: Lts, budget: Budget): Cycle[] {
  return [...namedSmallCycles(lts, budget)];
}

/** The same cycles one by one, so that a counterexample ends a search that may be exponential. */
export function* namedSmallCycles(lts: Lts, budget: Budget): Generator<Cycle> {
  for (const arcs of smallCycles(withAllStatesReachable(lts), budget)) {
    const word = wordOf(lts, arcs);
    yield { states: arcs.map((arc) => lts.states[lts.source[arc]]), word, parikhVector: countLetters(word) };
  }
}

/** Two of the small cycles, which have different Parikh vectors. */
export function differingCycles(cycles: Iterable<Cycle>): CyclePair | undefined {
  const [one, other] = cycles;
  return other && [one, other];
}

/** Two of the small cycles that share a label. */
export function overlappingCycles(cycles: Iterable<Cycle>): CyclePair | undefined {
  const cycleWithLabel = new Map<string, Cycle>();
  for (const cycle of cycles) {
    for (const [label] of cycle.parikhVector) {
      const earlier = cycleWithLabel.get(label);
      if (earlier !== undefined) return [earlier, cycle];
      cycleWithLabel.set(label, cycle);
    }
  }
  return undefined;
}

/** A small cycle whose Parikh vector has a common divisor. */
export function nonPrimeCycle(cycles: Iterable<Cycle>): Cycle | undefined {
  for (const cycle of cycles) if (gcdOf(cycle.parikhVector.map(([, count]) => count)) > 1n) return cycle;
  return undefined;
}

function countLetters(word: readonly string[]): NamedParikhVector {
  const counts = new Map<string, number>();
  for (const letter of word) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...counts].sort(([one], [other]) => (one < other ? -1 : 1));
}

/** The same arcs under the same numbers, and a new initial state that leads everywhere and lies on no cycle. */
function withAllStatesReachable(lts: Lts): Lts {
  if (isTotallyReachable(lts)) return lts;
  const builder = new LtsBuilder();
  for (const name of lts.states) builder.addState(name);
  lts.source.forEach((source, arc) => builder.addArc(source, lts.labels[lts.label[arc]], lts.target[arc]));
  const root = builder.addState();
  builder.addArc(root, '', lts.initial);
  for (const { state } of unreachableStates(lts)) builder.addArc(root, '', state);
  return builder.build(root);
}
