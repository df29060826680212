import { homeCycles } from '../lts/home-cycles.js';
import { arcsByLabel } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import type { SynthesisOptions } from './options.js';
import type { PlaceSet } from './regions/place-set.js';
import { isRegion, separate, withAllowedMarking } from './regions/region-search.js';
import { RegionSystem } from './regions/region-system.js';
import { effects, type Region } from './regions/region.js';
import { refined } from './regions/state-classes.js';
import { scanForWorst } from './regions/state-demands.js';
import { firstTwins } from './regions/twins.js';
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
    const region = withAllowedMarking(system, proposal);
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
  let twins: Int32Array | undefined;
  const lazyTwins = (): Int32Array => (twins ??= firstTwins(places.tree, system.budget));
  yield* separateEvents(places, system, lazyTwins);
  places.prune('behaviour');
  if (!system.options.language) yield* separateStates(places, system, lazyTwins);
}

function* separateEvents(places: PlaceSet, system: RegionSystem, twins: () => Int32Array): Generator<Failure> {
  const { lts } = places.tree;
  for (let label = 0; label < lts.labels.length; label++) {
    system.budget.progress(() => `Finding places for label ${label + 1} of ${lts.labels.length}`);
    // The twins of a state that enables the label, or that has failed, fail without a search.
    let hopeless: Set<number> | undefined;
    for (const state of places.openStates(label)) {
      const problem = { kind: 'event', state, label } as const;
      const outcome = hopeless?.has(twins()[state]) ? undefined : separate(system, problem);
      if (outcome && isRegion(outcome)) {
        places.add(outcome);
        continue;
      }
      yield problem;
      hopeless ??= new Set(
        arcsByLabel(lts)
          .of(label)
          .map((arc) => twins()[lts.source[arc]]),
      );
      hopeless.add(twins()[state]);
    }
  }
}

function* separateStates(places: PlaceSet, system: RegionSystem, twins: () => Int32Array): Generator<Failure> {
  let groups = places.alikeStates();
  if (groups.length === 0) return;
  system.budget.progress(() => 'Telling states apart');
  let failed = false;
  for (let group = groups.pop(); group; group = groups.pop()) {
    const region = regionThatSplits(
      [...groupBy(group, (state) => twins()[state]).values()].map(([state]) => state),
      system,
    );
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
function regionThatSplits([state, ...others]: readonly number[], system: RegionSystem): Region | undefined {
  for (const other of others) {
    const outcome = separate(system, { kind: 'state', state, other });
    if (isRegion(outcome)) return outcome;
  }
  return undefined;
}
