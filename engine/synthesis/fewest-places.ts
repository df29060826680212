import { PlaceSet } from './regions/place-set.js';
import { findRegion, isRegion, waysToSeparate } from './regions/region-search.js';
import type { RegionSystem } from './regions/region-system.js';
import type { Region } from './regions/region.js';
import { SearchMemory, type Goal } from './regions/search-memory.js';

/** A place in the making: the problems that it has been given, and one region that solves them. */
interface Slot {
  readonly goals: readonly Goal[];
  readonly region: Region;
}

/** How many open problems are compared in order to branch on the one with the fewest ways out. */
const PROBLEMS_COMPARED = 24;

/** A solution with as few places as there can be, given some solution. */
export function fewestPlaces(solution: readonly Region[], system: RegionSystem): readonly Region[] {
  const memory = new SearchMemory(system);
  const deadEnds = new Map<number, number>();
  for (let best = solution; ;) {
    system.budget.progress(() => `Looking for a net with fewer than ${best.length} places`);
    const slots = best.length > 0 ? cover(best.length - 1, system, memory, deadEnds) : undefined;
    if (!slots) return best;
    best = withSmallWeights(slots, system);
  }
}

/** Polishes each place in turn, where the net stays a solution. */
function withSmallWeights(found: readonly Slot[], system: RegionSystem): Region[] {
  let slots = found;
  found.forEach(({ goals }, index) => {
    for (let wanted = goals; ;) {
      const region = findRegion(system, wanted);
      if (!isRegion(region)) return;
      const polished = slots.with(index, { goals, region });
      const lost = openProblems(polished, system).at(0);
      if (!lost) return void (slots = polished);
      wanted = [...wanted, lost[0]];
    }
  });
  return slots.map(({ region }) => region);
}

/**
 * Some place must solve each open problem, so giving one problem to each slot in turn misses no solution.
 * `deadEnds` counts how often a problem fitted no slot. Such problems are likely to do so again, and are looked at first.
 */
function cover(
  size: number,
  system: RegionSystem,
  memory: SearchMemory,
  deadEnds: Map<number, number>,
): readonly Slot[] | undefined {
  const pending: (readonly Slot[])[] = [[]];
  for (let slots = pending.pop(), tried = 1; slots; slots = pending.pop(), tried++) {
    system.budget.require('maxCandidates', tried);
    const problems = openProblems(slots, system);
    if (problems.length === 0) return slots;

    let fewest: (readonly Slot[])[] | undefined;
    const trouble = ([goal]: readonly Goal[]): number => deadEnds.get(memory.keyOf(goal)) ?? 0;
    for (const ways of problems.sort((one, other) => trouble(other) - trouble(one)).slice(0, PROBLEMS_COMPARED)) {
      const choices = assignments(slots, size, ways, memory);
      if (choices.length === 0) deadEnds.set(memory.keyOf(ways[0]), trouble(ways) + 1);
      if (!fewest || choices.length < fewest.length) fewest = choices;
      if (fewest.length <= 1) break;
    }
    pending.push(...(fewest ?? []).reverse());
  }
  return undefined;
}

/** Each problem as the goals of which one must be met. */
function openProblems(slots: readonly Slot[], { tree, options, budget }: RegionSystem): (readonly Goal[])[] {
  const places = new PlaceSet(tree, budget);
  for (const { region } of slots) places.add(region);
  const events = tree.lts.labels.flatMap((_, label) =>
    Array.from(places.openStates(label), (state): Goal[] => [{ kind: 'disabled', state, label }]),
  );
  if (events.length > 0 || options.language) return events;
  return places.alikeStates().map(([state, other]) => waysToSeparate({ kind: 'state', state, other }));
}

function assignments(
  slots: readonly Slot[],
  size: number,
  ways: readonly Goal[],
  memory: SearchMemory,
): (readonly Slot[])[] {
  const choices: (readonly Slot[])[] = [];
  // Empty slots are all alike, so only the first is tried.
  for (let index = 0; index < Math.min(size, slots.length + 1); index++) {
    for (const goal of ways) {
      const earlier = slots.at(index)?.goals ?? [];
      const region = memory.regionFor(earlier, goal);
      if (region) choices.push(slots.toSpliced(index, 1, { goals: [...earlier, goal], region }));
    }
  }
  return choices;
}
