import type { Demand } from './certificate.js';
import { PlaceSet } from './regions/place-set.js';
import { findRegion, isRegion, waysToSeparate } from './regions/region-search.js';
import type { RegionSystem } from './regions/region-system.js';
import type { Region } from './regions/region.js';

/** A place in the making: the problems that it has been given, and one region that solves them. */
interface Slot {
  readonly goals: readonly Demand[];
  readonly region: Region;
}

/** How many open problems are compared in order to branch on the one with the fewest ways out. */
const PROBLEMS_COMPARED = 24;

/** A solution with as few places as there can be, given some solution. */
export function fewestPlaces(solution: readonly Region[], system: RegionSystem): readonly Region[] {
  const regionFor = cachedSearch(system);
  for (let best = solution; ;) {
    system.budget.progress(() => `Looking for a net with fewer than ${best.length} places`);
    const slots = best.length > 0 ? cover(best.length - 1, system, regionFor) : undefined;
    if (!slots) return best;
    best = slots.map(({ region }) => region);
  }
}

type Search = (goals: readonly Demand[]) => Region | undefined;

/** Some place must solve each open problem, so giving one problem to each slot in turn misses no solution. */
function cover(size: number, system: RegionSystem, regionFor: Search): readonly Slot[] | undefined {
  const pending: (readonly Slot[])[] = [[]];
  for (let slots = pending.pop(), tried = 1; slots; slots = pending.pop(), tried++) {
    system.budget.require('maxCandidates', tried);
    const problems = openProblems(slots, system);
    if (problems.length === 0) return slots;

    let fewest: (readonly Slot[])[] | undefined;
    for (const ways of spreadSample(problems, PROBLEMS_COMPARED)) {
      const choices = assignments(slots, size, ways, regionFor);
      if (!fewest || choices.length < fewest.length) fewest = choices;
      if (fewest.length <= (slots.length < size ? 1 : 0)) break;
    }
    pending.push(...(fewest ?? []).reverse());
  }
  return undefined;
}

/** Each problem as the goals of which one must be met. */
function openProblems(slots: readonly Slot[], { tree, options, budget }: RegionSystem): (readonly Demand[])[] {
  const places = new PlaceSet(tree, budget);
  for (const { region } of slots) places.add(region);
  const events = tree.lts.labels.flatMap((_, label) =>
    Array.from(places.openStates(label), (state): Demand[] => [{ kind: 'disabled', state, label }]),
  );
  if (events.length > 0 || options.language) return events;
  return places.alikeStates().map(([state, other]) => waysToSeparate({ kind: 'state', state, other }));
}

function assignments(
  slots: readonly Slot[],
  size: number,
  ways: readonly Demand[],
  regionFor: Search,
): (readonly Slot[])[] {
  const choices: (readonly Slot[])[] = [];
  // Empty slots are all alike, so only the first is tried.
  for (let index = 0; index < Math.min(size, slots.length + 1); index++) {
    for (const goal of ways) {
      const goals = [...(slots.at(index)?.goals ?? []), goal];
      const region = regionFor(goals);
      if (region) choices.push(slots.toSpliced(index, 1, { goals, region }));
    }
  }
  return choices;
}

function spreadSample<Item>(items: readonly Item[], count: number): readonly Item[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => index % stride === 0);
}

const MAX_CACHED_SEARCHES = 200_000;

function cachedSearch(system: RegionSystem): Search {
  const cache = new Map<string, Region | undefined>();
  return (goals) => {
    const key = goals
      .map((goal) => JSON.stringify(goal))
      .sort()
      .join();
    if (!cache.has(key)) {
      if (cache.size === MAX_CACHED_SEARCHES) cache.clear();
      const outcome = findRegion(system, goals);
      cache.set(key, isRegion(outcome) ? outcome : undefined);
    }
    return cache.get(key);
  };
}
