import { Cover } from './cover.js';
import { BasisSearch } from './regions/basis-search.js';
import { withAllSideConditions } from './regions/completion.js';
import { FloatSearch } from './regions/float-search.js';
import { KnownPlace } from './regions/known-place.js';
import { PlaceFinder } from './regions/place-finder.js';
import type { RegionSystem } from './regions/region-system.js';
import { weightsOf, type Region } from './regions/region.js';
import { lighten, TIME_FOR_LOOKS } from './tidy.js';

/** The search for as few places with smaller weights gets this many steps: in all, for each state and label, and for each try. */
const STEPS_FOR_WEIGHTS = 3_000_000;
const STEPS_PER_PROBLEM = 30_000;
const STEPS_PER_TRY = 600_000;

/** A solution with as few places as there can be, given some solution. Among those, its weights are small. */
export function fewestPlaces(solution: readonly Region[], system: RegionSystem): readonly Region[] {
  const finder = new PlaceFinder(system);
  const search = BasisSearch.of(system);
  const cover = new Cover(system, (goals) => {
    const outcome = search?.placeForAll(goals) ?? finder.placeForAll(goals);
    if (Array.isArray(outcome) || outcome instanceof KnownPlace) return outcome;
    return KnownPlace.of(withAllSideConditions(system, outcome), system.tree);
  });
  // Too few places are refuted far sooner than enough are found, so the search comes from below.
  for (let size = 0; size < solution.length; size++) {
    system.budget.progress(() => `Looking for the fewest places, which are at least ${size}`);
    const fewer = cover.complete([], size);
    if (fewer) return withSmallWeights(lighten(fewer, system), system);
  }
  return withSmallWeights(solution, system);
}

/** Tries for a plain net, and else lowers the largest weight step by step. */
function withSmallWeights(solution: readonly Region[], system: RegionSystem): readonly Region[] {
  let best = solution;
  const reaches = (limit: number): boolean => {
    const lighter = withWeightsUpTo(limit, best, system);
    if (lighter) best = lighten(lighter, system);
    return lighter !== undefined;
  };
  const { states, labels } = system.tree.lts;
  const steps = Math.min(STEPS_FOR_WEIGHTS, STEPS_PER_PROBLEM * states.length * labels.length);
  system.budget.within({ steps, timeShare: TIME_FOR_LOOKS }, () => {
    // The search in doubles cannot tell larger weights from the next smaller one.
    if (largestWeight(best) <= 1 || !Number.isSafeInteger(largestWeight(best)) || reaches(1)) return;
    while (largestWeight(best) > 2 && reaches(largestWeight(best) - 1));
  });
  return best;
}

/** The places that are too heavy share out their problems anew: among themselves, with one more place, or with all. */
function withWeightsUpTo(limit: number, solution: readonly Region[], system: RegionSystem): Region[] | undefined {
  const search = new FloatSearch(system, limit);
  const cover = new Cover(system, (goals) => {
    const outcome = search.anyPlace(goals) ?? [...goals];
    return Array.isArray(outcome) ? outcome : KnownPlace.of(outcome, system.tree);
  });
  const light = solution
    .filter((place) => largestWeight([place]) <= limit)
    .map((place) => withAllSideConditions(system, place, BigInt(limit)));
  const choices = [light, ...light.map((_, index) => light.toSpliced(index, 1)), ...(light.length > 1 ? [[]] : [])];
  for (const kept of choices) {
    const found = system.budget.within({ steps: STEPS_PER_TRY }, () =>
      cover.complete(kept, solution.length - kept.length),
    );
    if (found) return found;
  }
  return undefined;
}

function largestWeight(places: readonly Region[]): number {
  return places.flatMap(weightsOf).reduce((most, weight) => Math.max(most, Number(weight)), 0);
}
