import { distinctChords } from '../regions/chords.js';
import { withAllSideConditions } from '../regions/completion.js';
import { FloatSearch } from '../regions/float-search.js';
import { ParikhVectors } from '../regions/parikh-vectors.js';
import { PlainSearch } from '../regions/plain-search.js';
import { isRegion } from '../regions/region-search.js';
import type { RegionSystem } from '../regions/region-system.js';
import type { Region } from '../regions/region.js';
import { regionSystem } from '../separation.js';
import type { GrowingLts } from './growing-lts.js';
import { ParikhStates } from './parikh-states.js';
import { Precedents } from './precedents.js';
import { RoughNet } from './rough-net.js';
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
    !system.dependsOnStates &&
    distinctChords(system.tree).length === 0 &&
    lts.labels.every((_, label) => system.admits(countdown(label)))
  );
}

/**
 * Adds the arcs that no place can forbid, also from the states that they lead to, and returns the places that forbid
 * the others. A problem that doubles cannot decide stays open.
 */
export function explore(growing: GrowingLts, first: RegionSystem, known: readonly Region[]): Region[] {
  const { options, budget } = first;
  const parikhVectors = new ParikhVectors(first.tree, budget);
  const states = new ParikhStates(
    growing,
    first.tree.lts.states.map((_, state) => parikhVectors.of(state)),
  );
  // States with the same vector have just been merged, and the searches go by the new numbers.
  const system = regionSystem(growing.snapshot(), options, budget);
  const { lts } = system.tree;
  const search = new FloatSearch(system);
  const searches = lts.labels.map((_, label) => new SearchBeyond(label, search));
  const net = new RoughNet(lts.labels.length);
  for (const place of known) net.add(withAllSideConditions(system, place));
  lts.source.forEach((state, arc) => searches[lts.label[arc]].noteEnabled(states.vectors[state]));
  const plainSearch = PlainSearch.of(system);
  const precedents = plainSearch && new Precedents(plainSearch, states);

  const decide = (state: number, label: number): void => {
    const quick = precedents?.placeFor(state, label);
    const outcome = quick ?? searches[label].placeFor(states.vectors[state]);
    if (!outcome) return;
    if (outcome !== 'none' && isRegion(outcome)) return net.add(withAllSideConditions(system, outcome));
    const target = states.addArc(state, label);
    if (Array.isArray(quick)) precedents?.passOn(quick, state, label, target);
  };
  budget.progress(() => `Allowing what no place can forbid: ${states.vectors.length} states`);
  for (const [state, counts] of states.vectors.entries()) {
    budget.spend(counts.length + net.places.length);
    net.moveTo(counts);
    for (let label = 0; label < counts.length; label++)
      if (net.enables(label) && growing.after(state, label) === undefined) decide(state, label);
    precedents?.forget(state);
  }
  return net.places;
}
