import { LtsBuilder } from '../model/lts-builder.js';
import { arcCount, parikhVector, wordOf, type Lts } from '../model/lts.js';
import { pathsFromInitial, reaches } from '../model/shortest-paths.js';
import type { Budget } from '../support/budget.js';
import { gcdOf } from '../support/integers.js';
import { range } from '../support/iterables.js';
import { stateComponents } from './components.js';
import { homeCycles } from './home-cycles.js';
import { isTotallyReachable, unreachableStates } from './reachability.js';
import { restricted } from './restriction.js';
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
  for (const arcs of smallCycles(withAllCyclesReachable(lts), budget)) {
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
export function nonPrimeCycle(lts: Lts, budget: Budget): Cycle | undefined {
  const searched = homeCycles(lts, budget) ? lts : withoutRareLabels(lts);
  for (const cycle of namedSmallCycles(searched, budget)) {
    if (gcdOf(cycle.parikhVector.map(([, count]) => count)) > 1n) return cycle;
  }
  return undefined;
}

/**
 * A small cycle uses no arc twice, so a label with just one arc on cycles makes it prime. Leaving out whole labels
 * keeps the other small cycles and makes no new ones, and it spares a search through every cycle of a road map.
 */
function withoutRareLabels(lts: Lts): Lts {
  const counts = parikhVector(lts, arcsOnCycles(lts));
  const kept = range(arcCount(lts)).filter((arc) => counts[lts.label[arc]] > 1);
  return restricted(lts, range(lts.states.length), kept);
}

function arcsOnCycles(lts: Lts): number[] {
  const { componentOf } = stateComponents(lts);
  return range(arcCount(lts)).filter((arc) => componentOf[lts.source[arc]] === componentOf[lts.target[arc]]);
}

function countLetters(word: readonly string[]): NamedParikhVector {
  const counts = new Map<string, number>();
  for (const letter of word) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...counts].sort(([one], [other]) => (one < other ? -1 : 1));
}

/** The same arcs under the same numbers. If need be, a new initial state on no cycle leads everywhere. */
function withAllCyclesReachable(lts: Lts): Lts {
  const isReachable = (arc: number): boolean => reaches(pathsFromInitial(lts), lts.source[arc]);
  if (isTotallyReachable(lts) || arcsOnCycles(lts).every(isReachable)) return lts;
  const builder = new LtsBuilder();
  for (const name of lts.states) builder.addState(name);
  lts.source.forEach((source, arc) => builder.addArc(source, lts.labels[lts.label[arc]], lts.target[arc]));
  const root = builder.addState();
  builder.addArc(root, '', lts.initial);
  for (const { state } of unreachableStates(lts)) builder.addArc(root, '', state);
  return builder.build(root);
}
