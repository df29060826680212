import { copyOf } from '../../solver/doubles.js';
import { groupBy } from '../../support/iterables.js';
import { distinctChords } from '../regions/chords.js';
import { withAllSideConditions } from '../regions/completion.js';
import { FloatSearch } from '../regions/float-search.js';
import { ParikhVectors } from '../regions/parikh-vectors.js';
import type { RegionSystem } from '../regions/region-system.js';
import type { Region } from '../regions/region.js';
import type { GrowingLts } from './growing-lts.js';
import { Guard } from './guard.js';

// A prefix tree can grow to many times its size, by one arc in depth for each round of synthesis. But where the class
// lets a place count each label down, a state is just its Parikh vector, and the first LTS decides every later problem.

export function canExplore(system: RegionSystem): boolean {
  const { lts, order } = system.tree;
  const countdown = (label: number): Region =>
    system.withAllowedMarking({ tokens: BigInt(order.length), take: new Map([[label, 1n]]), give: new Map() });
  return (
    !system.limitsMarkings &&
    distinctChords(system.tree).length === 0 &&
    lts.labels.every((_, label) => system.admits(countdown(label)))
  );
}

/**
 * Adds the arcs that no place can forbid, also from the states that they lead to, and returns the places that forbid
 * the others. A problem that doubles cannot decide stays open.
 */
export function explore(growing: GrowingLts, system: RegionSystem, known: readonly Region[]): Region[] {
  const { tree, budget } = system;
  const search = new FloatSearch(system);
  const guards = tree.lts.labels.map((_, label) => new Guard(label, search));
  const places: Region[] = [];
  const add = (found: Region): void => {
    const place = withAllSideConditions(system, found);
    places.push(place);
    for (const label of place.take.keys()) guards[label].addInput(place);
  };
  known.forEach(add);

  const parikhVectors = new ParikhVectors(tree, budget);
  const ofOldStates = tree.lts.states.map((_, state) => parikhVectors.of(state));
  tree.lts.source.forEach((state, arc) => guards[tree.lts.label[arc]].noteEnabled(ofOldStates[state]));
  const alike = groupBy(ofOldStates.keys(), (state) => ofOldStates[state].join());
  growing.merge([...alike.values()]);
  const vectors = Array.from(alike.values(), ([state]) => ofOldStates[state]);
  const numbers = new Map(Array.from(alike.keys(), (key, state) => [key, state]));
  const stateAfter = (counts: Float64Array, label: number): number => {
    const next = copyOf(counts);
    next[label]++;
    const key = next.join();
    const state = numbers.get(key) ?? growing.addState();
    if (state === vectors.length) vectors.push(next);
    numbers.set(key, state);
    return state;
  };

  budget.progress(() => `Allowing what no place can forbid: ${vectors.length} states`);
  for (const [state, counts] of vectors.entries()) {
    budget.spend(counts.length);
    guards.forEach((guard, label) => {
      if (growing.enables(state, label) || guard.isDisabled(counts)) return;
      const outcome = guard.placeFor(counts);
      if (outcome === 'none') growing.addArc(state, label, stateAfter(counts, label));
      else if (outcome) add(outcome);
    });
  }
  return places;
}
