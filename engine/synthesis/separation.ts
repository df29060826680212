import { homeCycles } from '../lts/home-cycles.js';
import { arcsByLabel } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { first, groupBy } from '../support/iterables.js';
import type { EventProblem } from '../spec/certificate.js';
import type { SynthesisOptions } from '../spec/options.js';
import type { PlaceSet } from './regions/place-set.js';
import { withAllSideConditions } from './regions/completion.js';
import { KnownFailures } from './regions/known-failures.js';
import { PlaceFinder } from './regions/place-finder.js';
import { RegionSystem } from './regions/region-system.js';
import { waysToSolve, type Region } from './regions/region.js';
import { initialTree } from './regions/spanning-tree.js';
import { refined } from './regions/state-classes.js';
import { scanForWorst } from './regions/state-demands.js';
import { Twins } from './regions/twins.js';
import { offerPairPlaces } from './special/adjacent-pairs.js';
import { offerChoiceFreePlaces } from './special/choice-free.js';
import { allPlacesBefore, circleOf } from './special/circle.js';
import { enablingPlace } from './special/enabling-place.js';

/** A label that no place disables in a state, or states that no place tells apart. */
export type Failure = EventProblem | { readonly kind: 'states'; readonly states: readonly number[] };

/** By label, and then by state. */
export function eventFailures(failures: Iterable<Failure>): EventProblem[] {
  const events = [...failures].filter((failure) => failure.kind === 'event');
  return events.sort((one, other) => one.label - other.label || one.state - other.state);
}

/** For each state, the names of the labels that cannot be disabled there. */
export function failingLabelsByState(lts: Lts, failures: Iterable<Failure>): Map<number, string[]> {
  const events = eventFailures(failures);
  return new Map(
    Array.from(
      groupBy(events, ({ state }) => state),
      ([state, problems]) => [state, problems.map(({ label }) => lts.labels[label])],
    ),
  );
}

export function regionSystem(lts: Lts, options: SynthesisOptions, budget: Budget): RegionSystem {
  const tree = initialTree(lts);
  return new RegionSystem(tree, options, scanForWorst(tree, options), budget);
}

/**
 * Runs the special algorithms that fit the class. They only propose places, so no verdict rests on them alone.
 * Returns the problems for which no place between two labels would do.
 */
export function addSpecialPlaces(places: PlaceSet, system: RegionSystem): EventProblem[] {
  const { options, budget } = system;
  const accept = (proposal: Region): boolean => {
    const region = system.withAllowedMarking(proposal);
    if (!system.admits(region)) return false;
    places.add(region);
    return true;
  };
  const failingPairs = offerPairPlaces(places, accept, budget);
  const needsFigure6 = failingPairs.length > 0 && options.choiceFree && !options.mergeFree && system.scalable;
  const cycles = needsFigure6 ? homeCycles(places.tree.lts, budget) : undefined;
  if (cycles) offerChoiceFreePlaces(places, cycles, accept, budget);
  if (!options.choiceFree) offerEnablingPlaces(places, accept, budget);
  return failingPairs.map(({ problem }) => problem);
}

function offerEnablingPlaces(places: PlaceSet, accept: (region: Region) => boolean, budget: Budget): void {
  const { lts } = places.tree;
  for (let label = 0; label < lts.labels.length; label++) {
    if (first(places.openStates(label)) === undefined) continue;
    budget.spend(lts.source.length);
    const region = enablingPlace(lts, label);
    if (region) accept(region);
  }
}

/** The general algorithm: adds a place for each problem that is still open, and yields those that have none. */
export function* separateAll(
  places: PlaceSet,
  system: RegionSystem,
  hardest: readonly EventProblem[],
): Generator<Failure> {
  const finder = new PlaceFinder(system);
  const twins = new Twins(places.tree, system.budget);
  const failed = yield* separateEvents(places, finder, twins, hardest);
  if (!failed || system.options.verbose) places.prune('behaviour');
  if (!system.options.language) yield* separateStates(places, finder, twins);
}

/** After this many failed searches, it pays to find the labels that can have no effect in the class. */
const FAILURES_BEFORE_PROBING = 32;
/** A problem that takes more than this many steps and scans of all states waits until the others are done. */
const QUICK_STEPS = 300_000;
const QUICK_SCANS = 200;
const MAX_POSTPONED = 32;

/**
 * The event/state separation problems (ESSP). If there is no net, the hardest problems are the likeliest to show it,
 * and those that fail quickly have the shortest reasons. Returns whether any has failed.
 */
function* separateEvents(
  places: PlaceSet,
  finder: PlaceFinder,
  twins: Twins,
  hardest: readonly EventProblem[],
): Generator<EventProblem, boolean> {
  const { system } = finder;
  const { lts } = places.tree;
  const failures = new KnownFailures(system, twins);
  const postponed: EventProblem[] = [];
  const quickSteps = QUICK_STEPS + QUICK_SCANS * lts.states.length;
  const isBeyondPairs = pairsOnACircle(places, system);
  let failedSearches = 0;

  function* solve(problems: Iterable<EventProblem>, patience: number): Generator<EventProblem> {
    for (const problem of problems) {
      if (!places.isOpen(problem.state, problem.label) || failures.has(problem)) continue;
      const fails = failedSearches > 0 ? (isBeyondPairs(problem) ?? failures.fails(problem)) : undefined;
      if (fails === false) continue;
      if (!fails) {
        const before = system.budget.spent;
        // Hard problems share their reasons, so to put off many only does the same work many times.
        const steps = failedSearches > 0 && postponed.length >= MAX_POSTPONED ? Infinity : patience;
        const outcome = system.budget.within({ steps }, () => finder.placeForOneOf(waysToSolve(problem)) ?? 'none');
        if (!outcome) postponed.push(problem);
        // Once there is no net, places only serve to rule problems out, and their looks do not matter.
        else if (outcome !== 'none') places.add(failedSearches > 0 ? withAllSideConditions(system, outcome) : outcome);
        if (typeof outcome !== 'object') failures.noteVainSearch(system.budget.spent - before);
        if (outcome !== 'none') continue;
        if (++failedSearches === FAILURES_BEFORE_PROBING) {
          system.budget.within({ steps: patience * lts.labels.length }, () => joinAlongIdleLabels(finder, twins));
          failures.forgetTwins();
        }
      }
      yield problem;
      failures.add(problem);
    }
  }
  yield* solve(hardest, quickSteps);
  yield* solve(openEvents(places, system.budget), quickSteps);
  yield* solve(postponed, Infinity);
  return failedSearches > 0;
}

/** Trying all pairs of labels pays on a circle that is this many times longer than they are many. */
const STATES_PER_LABEL = 4;

/**
 * The places between two labels settle most problems of a circle without a search. A weighted marked graph has no
 * others, so there what is still open fails.
 */
function pairsOnACircle(places: PlaceSet, system: RegionSystem): (problem: EventProblem) => boolean | undefined {
  const { lts } = places.tree;
  const { choiceFree, mergeFree, markingMultiple } = system.options;
  const circle = circleOf(lts);
  if (!circle || circle.length < STATES_PER_LABEL * lts.labels.length) return () => undefined;
  const exhausted = new Set<number>();
  return ({ state, label }) => {
    if (!exhausted.has(label)) {
      for (const place of allPlacesBefore(lts, circle, label))
        if (system.admits(place)) places.add(withAllSideConditions(system, place));
      exhausted.add(label);
    }
    if (!places.isOpen(state, label)) return false;
    return choiceFree && mergeFree && !markingMultiple ? true : undefined;
  };
}

function* openEvents(places: PlaceSet, budget: Budget): Generator<EventProblem> {
  const { length } = places.tree.lts.labels;
  for (let label = 0; label < length; label++) {
    budget.progress(() => `Finding places for label ${label + 1} of ${length}`);
    for (const state of places.openStates(label)) yield { kind: 'event', state, label };
  }
}

function joinAlongIdleLabels(finder: PlaceFinder, twins: Twins): void {
  const { lts } = finder.system.tree;
  for (let label = 0; label < lts.labels.length; label++) {
    const [arc] = arcsByLabel(lts).of(label);
    const [state, other] = [lts.source[arc], lts.target[arc]];
    if (state !== other && !finder.placeForOneOf(waysToSolve({ kind: 'state', state, other })))
      twins.join(state, other);
  }
}

/** The state separation problems (SSP). */
function* separateStates(places: PlaceSet, finder: PlaceFinder, twins: Twins): Generator<Failure> {
  let groups = places.alikeStates().reverse();
  if (groups.length === 0) return;
  finder.system.budget.progress(() => 'Telling states apart');
  let failed = false;
  for (let group = groups.pop(); group; group = groups.pop()) {
    const region = regionThatSplits(group, finder, twins);
    if (region) {
      places.add(region);
      groups = refined([...groups, group], places.tree.tokensOf(region));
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
  finder: PlaceFinder,
  twins: Twins,
): Region | undefined {
  for (const other of others) {
    if (twins.of(state) === twins.of(other)) continue;
    const region = finder.placeForOneOf(waysToSolve({ kind: 'state', state, other }));
    if (region) return region;
    twins.join(state, other);
  }
  return undefined;
}
