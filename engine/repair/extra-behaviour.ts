import type { Lts } from '../model/lts.js';
import { isTotallyReachable } from '../lts/reachability.js';
import { NameSupply } from '../model/names.js';
import { unlessOver, type Budget } from '../support/budget.js';
import type { SynthesisOptions } from '../spec/options.js';
import { overapproximate } from '../synthesis/overapproximation/overapproximate.js';

export interface ExtraBehaviour {
  readonly newStates: readonly string[];
  /** Source, label and target, by name. */
  readonly newArcs: readonly (readonly [string, string, string])[];
  /** A state that disappears, and the state that takes over its arcs. */
  readonly mergedStates: readonly (readonly [state: number, into: number])[];
  /** The repaired LTS, which a checked net of the class solves. */
  readonly lts: Lts;
}

/** More new states than this are no longer a repair of what the user wrote. */
const MAX_NEW_STATES = 200;

/** What the least over-approximating net of the class adds to an unsolvable LTS. */
export function allowExtraBehaviour(
  original: Lts,
  options: SynthesisOptions,
  budget: Budget,
): ExtraBehaviour | undefined {
  if (!isTotallyReachable(original)) return undefined;
  const allowance = budget.capped('maxStates', original.states.length + MAX_NEW_STATES);
  const least = unlessOver('maxStates', () =>
    overapproximate(original, { ...options, minimize: undefined }, allowance),
  );
  if (!least || least.lts === original) return undefined;

  // States come and go on the way, so the new ones are numbered afresh.
  const numbers = new Map(original.states.map((name, state) => [name, state]));
  const names = new NameSupply(original.states);
  let next = original.states.length;
  const lts = {
    ...least.lts,
    states: least.lts.states.map((name) => (numbers.has(name) ? name : names.fresh(`s${next++}`))),
  };

  const kept = (state: number): string => least.merged.get(original.states[state]) ?? original.states[state];
  const written = new Set(
    Array.from(original.source, (source, arc) => `${kept(source)} ${original.labels[original.label[arc]]}`),
  );
  return {
    newStates: lts.states.filter((name) => !numbers.has(name)),
    newArcs: Array.from(
      lts.source,
      (source, arc) => [lts.states[source], lts.labels[lts.label[arc]], lts.states[lts.target[arc]]] as const,
    ).filter(([source, label]) => !written.has(`${source} ${label}`)),
    mergedStates: original.states.flatMap((name, state) =>
      kept(state) === name ? [] : [[state, numbers.get(kept(state)) ?? state] as const],
    ),
    lts,
  };
}
