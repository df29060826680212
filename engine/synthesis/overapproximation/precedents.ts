import { MAX_GUESSES, type PlainSearch, type Witness } from '../regions/plain-search.js';
import type { Region } from '../regions/region.js';
import type { ParikhStates } from './parikh-states.js';

/** After this many steps, a linear program is the better hope. */
const STEPS_PER_PROBLEM = 3_000_000;
/** For so many problems, the places are left to linear programs. These are slower, but their places have fewer arcs. */
const FEW_PROBLEMS = 400;

/**
 * Seeks plain places for the states of a growing LTS. New states mostly run alongside old ones. So the states which
 * showed that an arc cannot be forbidden move on with that arc, and often serve again at its target.
 */
export class Precedents {
  /** By state. */
  private readonly guesses = new Map<number, number[]>();
  private problems = 0;

  constructor(
    private readonly search: PlainSearch,
    private readonly states: ParikhStates,
  ) {}

  /** A place that disables the label in the state; or the witnesses against all such places; or no answer. */
  placeFor(state: number, label: number): Region | Witness[] | undefined {
    const { vectors, lts } = this.states;
    this.problems++;
    const guesses = (this.guesses.get(state) ?? []).map((other) => ({
      point: vectors[other],
      least: lts.after(other, label) === undefined ? 0 : 1,
      state: other,
    }));
    const outcome = this.search.placeAfter(vectors[state], label, guesses, STEPS_PER_PROBLEM);
    return Array.isArray(outcome) || this.problems > FEW_PROBLEMS ? outcome : undefined;
  }

  passOn(witnesses: readonly Witness[], source: number, label: number, target: number): void {
    const guesses = this.guesses.get(target) ?? [];
    this.guesses.set(target, guesses);
    for (const other of [source, ...witnesses.map(({ state }) => this.states.lts.after(state, label) ?? state)])
      if (guesses.length < MAX_GUESSES && !guesses.includes(other)) guesses.push(other);
  }

  forget(state: number): void {
    this.guesses.delete(state);
  }
}
