import { distinctChords } from '../regions/chords.js';
import { withAllSideConditions } from '../regions/completion.js';
import { FloatSearch } from '../regions/float-search.js';
import { ParikhVectors } from '../regions/parikh-vectors.js';
import { isRegion } from '../regions/region-search.js';
import type { RegionSystem } from '../regions/region-system.js';
import type { Region } from '../regions/region.js';
import type { GrowingLts } from './growing-lts.js';
import { ParikhStates } from './parikh-states.js';
import { Precedents } from './precedents.js';
import { RoughPlace } from './rough-place.js';
import { SearchBeyond } from './search-beyond.js';

// A prefix tree can grow to many times its size, by one arc in depth for each round of synthesis. But where the class
// lets a place count each label down, a state is just its Parikh vector, and the first LTS decides every later problem.

/** Beyond these, whole vectors take too much room. */
const MAX_LABELS = 100;
const MAX_COUNTS = 1_000_000;

export function canExplore(system: RegionSystem): boolean {
  const { lts, order } = system.tree;
  const countdown = (label: number): Region =>
    system.withAllowedMarking({ tokens: BigInt(order.length), take: new Map([[label, 1n]]), give: new Map() });
  return (
    lts.labels.length <= Math.min(MAX_LABELS, MAX_COUNTS / order.length) &&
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
  const { tree, options, budget } = system;
  const search = new FloatSearch(system);
  const searches = tree.lts.labels.map((_, label) => new SearchBeyond(label, search));
  const places = known.map((place) => new RoughPlace(withAllSideConditions(system, place)));
  const parikhVectors = new ParikhVectors(tree, budget);
  const ofOldStates = tree.lts.states.map((_, state) => parikhVectors.of(state));
  tree.lts.source.forEach((state, arc) => searches[tree.lts.label[arc]].noteEnabled(ofOldStates[state]));
  const states = new ParikhStates(growing, ofOldStates);
  const precedents = options.plain && new Precedents(states);
  const isDisabled = new Uint8Array(searches.length);

  const decide = (state: number, label: number): void => {
    let proof = precedents?.proofFor(state, label);
    if (!proof) {
      const outcome = searches[label].placeFor(states.vectors[state]);
      if (!outcome) return;
      if (isRegion(outcome)) {
        const place = new RoughPlace(withAllSideConditions(system, outcome));
        places.push(place);
        return place.markDisabled(states.vectors[state], isDisabled);
      }
      proof = precedents?.learn(state, label, outcome);
    }
    const target = states.addArc(state, label);
    if (proof) precedents?.passOn(proof, label, target);
  };
  budget.progress(() => `Allowing what no place can forbid: ${states.vectors.length} states`);
  for (const [state, counts] of states.vectors.entries()) {
    budget.spend(counts.length + places.length);
    isDisabled.fill(0);
    for (const place of places) place.markDisabled(counts, isDisabled);
    for (let label = 0; label < counts.length; label++)
      if (!isDisabled[label] && growing.after(state, label) === undefined) decide(state, label);
  }
  return places.map(({ region }) => region);
}
