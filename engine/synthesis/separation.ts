import { homeCycles } from '../lts/home-cycles.js';
import { arcsByLabel } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import type { SynthesisOptions } from './options.js';
import type { PlaceSet } from './regions/place-set.js';
import { isRegion, separate } from './regions/region-search.js';
import { RegionSystem } from './regions/region-system.js';
import { effects, type Region } from './regions/region.js';
import { refined } from './regions/state-classes.js';
import { scanForWorst } from './regions/state-demands.js';
import { Twins } from './regions/twins.js';
import { offerPairPlaces } from './special/adjacent-pairs.js';
import { offerChoiceFreePlaces } from './special/choice-free.js';

/** A label that no place disables in a state, or states that no place tells apart. */
export type Failure =
  | { readonly kind: 'event'; readonly state: number; readonly label: number }
  | { readonly kind: 'states'; readonly states: readonly number[] };

/** For each state, the names of the labels that cannot be disabled there. */
export function failingLabelsByState(lts: Lts, failures: Iterable<Failure>): Map<number, string[]> {
  const events = [...failures].flatMap((failure) => (failure.kind === 'event' ? failure : []));
  return new Map(
    Array.from(
      groupBy(events, ({ state }) => state),
      ([state, problems]) => [state, problems.map(({ label }) => lts.labels[label])],
    ),
  );
}

export function regionSystem({ tree }: PlaceSet, options: SynthesisOptions, budget: Budget): RegionSystem {
  return new RegionSystem(tree, options, scanForWorst(tree, options), budget);
}

/** Runs the special algorithms that fit the class. They only propose places, so no verdict rests on them alone. */
export function addSpecialPlaces(places: PlaceSet, system: RegionSystem): void {
  const { options, budget } = system;
  const accept = (proposal: Region): boolean => {
    const region = system.withAllowedMarking(proposal);
    if (!system.admits(region)) return false;
    places.add(region);
    return true;
  };
  const failingPairs = offerPairPlaces(places, accept, budget);
  if (failingPairs.length === 0 || !options.choiceFree || options.mergeFree || !system.scalable) return;
  const cycles = homeCycles(places.tree.lts, budget);
  if (cycles) offerChoiceFreePlaces(places, cycles, accept, budget);
}

/** The general algorithm: adds a place for each problem that is still open, and yields those that have none. */
export function* separateAll(places: PlaceSet, system: RegionSystem): Generator<Failure> {
  const twins = new Twins(places.tree, system.budget);
  yield* separateEvents(places, system, twins);
  places.prune('behaviour');
  if (!system.options.language) yield* separateStates(places, system, twins);
}

/** After this many failed searches, it pays to find the labels that can have no effect in the class. */
const FAILURES_BEFORE_PROBING = 32;

function* separateEvents(places: PlaceSet, system: RegionSystem, twins: Twins): Generator<Failure> {
  const { lts } = places.tree;
  let failedSearches = 0;
  for (let label = 0; label < lts.labels.length; label++) {
    system.budget.progress(() => `Finding places for label ${label + 1} of ${lts.labels.length}`);
    // The twins of a state that enables the label, or that has failed, fail without a search.
    let hopeless: Set<number> | undefined;
    for (const state of places.openStates(label)) {
      const problem = { kind: 'event', state, label } as const;
      const outcome = hopeless?.has(twins.of(state)) ? undefined : separate(system, problem);
      if (outcome && isRegion(outcome)) {
        places.add(outcome);
        continue;
      }
      yield problem;
      if (outcome && ++failedSearches === FAILURES_BEFORE_PROBING) {
        joinAlongIdleLabels(system, twins);
        hopeless = undefined;
      }
      hopeless ??= new Set(
        arcsByLabel(lts)
          .of(label)
          .map((arc) => twins.of(lts.source[arc])),
      );
      hopeless.add(twins.of(state));
    }
  }
}

function joinAlongIdleLabels(system: RegionSystem, twins: Twins): void {
  const { lts } = system.tree;
  for (let label = 0; label < lts.labels.length; label++) {
    const [arc] = arcsByLabel(lts).of(label);
    const [state, other] = [lts.source[arc], lts.target[arc]];
    if (state !== other && !isRegion(separate(system, { kind: 'state', state, other }))) twins.join(state, other);
  }
}

function* separateStates(places: PlaceSet, system: RegionSystem, twins: Twins): Generator<Failure> {
  let groups = places.alikeStates().reverse();
  if (groups.length === 0) return;
  system.budget.progress(() => 'Telling states apart');
  let failed = false;
  for (let group = groups.pop(); group; group = groups.pop()) {
    const region = regionThatSplits(group, system, twins);
    if (region) {
      places.add(region);
      groups = refined([...groups, group], places.tree.tokens(0n, effects(region)));
    } else {
      failed = true;
      yield { kind: 'states', states: group };
    }
  }
  if (!failed) places.prune('states');
}

/** Being inseparable is an equivalence, so it is enough to compare one state with the others. */
function regionThatSplits(
  [state, ...others]: readonly number[],
  system: RegionSystem,
  twins: Twins,
): Region | undefined {
  for (const other of others) {
    if (twins.of(state) === twins.of(other)) continue;
    const outcome = separate(system, { kind: 'state', state, other });
    if (isRegion(outcome)) return outcome;
    twins.join(state, other);
  }
  return undefined;
}
