import { outgoing } from '../model/arc-index.js';
import type { SynthesisOptions } from '../spec/options.js';
import { FloatSearch } from './regions/float-search.js';
import { PlaceSet } from './regions/place-set.js';
import type { RegionSystem } from './regions/region-system.js';
import { arcCountOf, weights, weightsOf, weightSum, type Goal, type Region, type Weights } from './regions/region.js';

// From some net to the net that a person would draw. Each step exchanges places for better ones that solve the same
// problems, so the work can stop at any time.

/** The kinds of place, best first. */
const PLAIN_AND_PURE = { plain: true, pure: true } as const;
const KINDS: readonly SynthesisOptions[] = [PLAIN_AND_PURE, { plain: true }, { pure: true }, {}];
const PLAIN_KINDS = KINDS.filter(({ plain }) => plain);
const PURE_KINDS = KINDS.filter(({ pure }) => pure);

/**
 * The limit on the work, in steps plus scans of all states. Being plain matters most, and has a limit of its own.
 * The rest starts with little and earns more by each success, so it ends soon where there is no structure to find.
 */
const WORK_TO_BE_PLAIN = { steps: 10_000_000, scans: 100 };
const FIRST_WORK = { steps: 500_000, scans: 300 };
/** Nobody will draw a net with more arcs than this. An irregular one needs weights or only spells one word. */
const MAX_ARCS_TO_DRAW = { any: 1000, irregular: 100 };
const WORK_ON_A_TANGLE = { steps: 100_000, scans: 300 };
const WORK_ON_A_PLAIN_PURE_NET = { steps: 4_000_000, scans: 300 };
const WORK_EARNED = { steps: 0, scans: 300 };
const MOST_STEPS = 10_000_000;
const MOST_SCANS_PER_LABEL = 300;

/** A net is known by now, so its looks may take only this share of the time that is left. */
export const TIME_FOR_LOOKS = 0.5;

/** Heavier places are hardly ever the parts of one, and take long to search for. */
const MAX_MERGED_WEIGHT = 16n;

type Work = typeof FIRST_WORK;

/** Makes a solution plain, then pure, then gives it few arcs, a low bound and few places, within a limit on the work. */
export function tidy(places: PlaceSet, system: RegionSystem): void {
  if (!system.hasShapeRules) dropIdleSideConditions(places);
  const tidier = new Tidier(places, system);
  system.budget.within({ timeShare: TIME_FOR_LOOKS }, () => {
    tidier.makePlain();
    tidier.improve(KINDS);
    tidier.makePure();
  });
  places.prune(system.options.language ? 'behaviour' : 'states');
}

/** The same number of places, each as light as the others allow. */
export function lighten(solution: readonly Region[], system: RegionSystem): Region[] {
  const places = new PlaceSet(system.tree, system.budget);
  for (const place of solution) places.add(place);
  system.budget.within({ timeShare: TIME_FOR_LOOKS }, () => new Tidier(places, system).lightenEach());
  return places.regions;
}

/** Where a label is disabled by other places as well, it need only take what it does not give back. */
function dropIdleSideConditions(places: PlaceSet): void {
  for (const place of places.unpinned.reverse()) {
    const idle = new Set(sideConditions(place).filter((label) => !places.disablesAlone(place, label)));
    if (idle.size === 0) continue;
    const without = (side: Weights, other: Weights): Weights =>
      weights(
        Array.from(side, ([label, weight]) => [label, idle.has(label) ? weight - (other.get(label) ?? 0n) : weight]),
      );
    places.remove(place);
    places.add({ tokens: place.tokens, take: without(place.take, place.give), give: without(place.give, place.take) });
  }
}

class Tidier {
  private readonly searches = new Map<string, FloatSearch>();
  private readonly flawsOf = new Map<Region, number[]>();
  private lastStep = 0;
  private readonly veryLastStep: number;

  constructor(
    private readonly places: PlaceSet,
    private readonly system: RegionSystem,
  ) {
    this.veryLastStep =
      system.budget.spent +
      this.stepsOf({ steps: MOST_STEPS, scans: MOST_SCANS_PER_LABEL * system.tree.lts.labels.length });
  }

  /** Ends at the first place that must have a weight. */
  makePlain(): void {
    const { places } = this;
    this.allow(WORK_TO_BE_PLAIN);
    for (const place of this.worstFirst()) {
      if (!isPlain(place)) this.exchange([place], () => this.refill(place, PLAIN_KINDS));
      if (!isPlain(place) && places.has(place)) return;
    }
  }

  improve(kinds: readonly SynthesisOptions[]): void {
    const { places } = this;
    this.allowFirstWork();
    for (const place of this.worstFirst()) {
      if (!isSimplest(place) && !this.marksWhereEnabled(place)) this.exchange([place], () => this.refill(place, kinds));
    }
    if (kindOf(places.regions) === PLAIN_AND_PURE && !this.isTangle) this.allow(WORK_ON_A_PLAIN_PURE_NET);
    const queue = places.unpinned.filter((place) => !this.marksWhereEnabled(place));
    const visited = new Set<Region>();
    for (const place of queue) {
      if (this.stepsLeft <= 0) return;
      const rivals = places.sharingATaker(place).filter((other) => visited.has(other) && this.mayMerge(place, other));
      visited.add(place);
      for (const old of [[place], ...rivals.map((other) => [place, other])]) {
        queue.push(...this.exchange(old, () => this.onePlaceFor(old)));
      }
    }
  }

  lightenEach(): void {
    this.allow(FIRST_WORK);
    const queue = this.worstFirst();
    for (const place of queue) queue.push(...this.exchange([place], () => this.onePlaceFor([place])));
  }

  /** Side conditions are the lesser evil while they save the net from weights. If it has weights anyway, they go. */
  makePure(): void {
    const { places } = this;
    const impure = places.unpinned.filter(hasSideCondition);
    if (impure.length === 0 || places.regions.every(isPlain)) return;
    const refill = (): boolean => this.fill(takersOf(impure), (goal) => this.bestPlace(goal, PURE_KINDS));
    this.allowFirstWork();
    if (this.exchange(impure, refill, () => true).length > 0) this.improve(PURE_KINDS);
  }

  /**
   * Takes the old places out and lets `refill` make the solution whole again. That stands if the net is the better
   * for it, and the new places are returned.
   */
  private exchange(
    old: readonly Region[],
    refill: () => boolean,
    isBetter = (added: Region[], removed: Region[]): boolean => compare(this.flaws(added), this.flaws(removed)) < 0,
  ): Region[] {
    const { places, system } = this;
    const steps = this.stepsLeft;
    if (steps <= 0 || !old.every((place) => places.has(place))) return [];
    const { added, removed, undo } = places.record();
    const tryOut = (): boolean => {
      for (const place of old) places.remove(place);
      if (!refill()) return false;
      const neighbours = new Set([...added].flatMap((place) => [place, ...places.sharingATaker(place)]));
      places.prune(system.options.language ? 'behaviour' : 'states', [...neighbours]);
      return isBetter([...added], [...removed]);
    };
    let succeeded: boolean | undefined;
    try {
      succeeded = system.budget.within({ steps }, tryOut);
    } finally {
      // Also when the time for looks ends in the middle of an exchange.
      if (!succeeded) undo();
    }
    if (!succeeded) return [];
    this.lastStep += this.stepsOf(WORK_EARNED);
    return [...added];
  }

  /** Solves each problem that the old place leaves open by the best place for that problem alone. */
  private refill(old: Region, kinds: readonly SynthesisOptions[]): boolean {
    const noWorse = kinds.filter((kind) => KINDS.indexOf(kind) <= KINDS.indexOf(kindOf([old])) || !isPlain(old));
    // A place of the same kind is no gain unless it is lighter.
    const limitFor = (kind: SynthesisOptions): number =>
      kind === kindOf([old]) ? Number(weightSum(old)) - 1 : Infinity;
    return this.fill(takersOf([old]), (ways) => this.bestPlace(ways, noWorse, limitFor));
  }

  private fill(labels: readonly number[], placeFor: (ways: readonly Goal[]) => Region | undefined): boolean {
    for (let ways = this.openProblem(labels); ways; ways = this.openProblem(labels)) {
      const place = placeFor(ways);
      if (!place) return false;
      this.places.add(place);
    }
    return true;
  }

  private bestPlace(
    ways: readonly Goal[],
    kinds: readonly SynthesisOptions[],
    limitFor = (_kind: SynthesisOptions) => Infinity,
  ): Region | undefined {
    for (const kind of kinds) {
      const found = this.cheapest(kind, [], ways, limitFor(kind));
      if (found) return found.place;
    }
    return undefined;
  }

  /** Looks for one place that does the work of the old ones, and is no heavier than they are together. */
  private onePlaceFor(old: readonly Region[]): boolean {
    const kind = kindOf(old);
    const limit = old.reduce((sum, place) => sum + Number(weightSum(place)), 0);
    if (old.length > 1) return this.addPlaceForAll(kind, takersOf(old), limit);
    const bound = this.places.boundOf(old[0]) - 1n;
    return (
      (!isSimplest(old[0]) && this.addPlaceForAll(kind, takersOf(old), limit - 1)) ||
      (bound > 0n && !!kind.plain && this.addPlaceForAll({ ...kind, bound }, takersOf(old), limit))
    );
  }

  /** Gives a new place the open problems one by one, until it solves them all. */
  private addPlaceForAll(kind: SynthesisOptions, labels: readonly number[], maxWeightSum: number): boolean {
    const goals: Goal[] = [];
    for (let ways = this.openProblem(labels); ways;) {
      const found = this.cheapest(kind, goals, ways, maxWeightSum);
      if (!found) return false;
      goals.push(found.goal);
      this.places.add(found.place);
      ways = this.openProblem(labels);
      if (ways) this.places.remove(found.place);
    }
    return true;
  }

  private cheapest(
    kind: SynthesisOptions,
    goals: readonly Goal[],
    ways: readonly Goal[],
    maxWeightSum: number,
  ): { place: Region; goal: Goal } | undefined {
    const key = `${kind.plain} ${kind.pure} ${kind.bound}`;
    const search = this.searches.get(key) ?? new FloatSearch(this.system.narrowed(kind));
    this.searches.set(key, search);
    let best: { place: Region; goal: Goal } | undefined;
    for (const goal of ways) {
      const place = search.cheapestPlace([...goals, goal], best ? Number(weightSum(best.place)) : maxWeightSum);
      if (place && (!best || compare(this.flaws([place]), this.flaws([best.place])) < 0)) best = { place, goal };
    }
    return best;
  }

  private openProblem(labels: readonly number[]): readonly Goal[] | undefined {
    for (const ways of this.places.openProblems(labels, !this.system.options.language)) return ways;
    return undefined;
  }

  private get stepsLeft(): number {
    return Math.min(this.lastStep, this.veryLastStep) - this.system.budget.spent;
  }

  private allowFirstWork(): void {
    this.allow(this.isTangle ? WORK_ON_A_TANGLE : FIRST_WORK);
  }

  private get isTangle(): boolean {
    const { regions, tree } = this.places;
    const arcs = regions.reduce((sum, place) => sum + arcCountOf(place), 0);
    const isWord = (): boolean => tree.order.every((state) => outgoing(tree.lts).count(state) <= 1);
    return arcs > MAX_ARCS_TO_DRAW.any || (arcs > MAX_ARCS_TO_DRAW.irregular && (!regions.every(isPlain) || isWord()));
  }

  private allow(work: Work): void {
    this.lastStep = this.system.budget.spent + this.stepsOf(work);
  }

  private stepsOf({ steps, scans }: Work): number {
    return steps + scans * this.system.tree.order.length;
  }

  private worstFirst(): Region[] {
    return this.places.unpinned.sort((one, other) => compare(this.flaws([other]), this.flaws([one])));
  }

  /** Such a place is the only input of its takers, and each of its givers enables them. No arc or token can be spared. */
  private marksWhereEnabled(place: Region): boolean {
    const { places } = this;
    return (
      kindOf([place]) === PLAIN_AND_PURE &&
      (places.boundOf(place) === 1n || isSimplest(place)) &&
      places.sharingATaker(place).length === 0 &&
      place.take.size > 0
    );
  }

  private mayMerge(one: Region, other: Region): boolean {
    if ([one, other].flatMap(weightsOf).some((weight) => weight > MAX_MERGED_WEIGHT)) return false;
    // Each of two places mostly needs its giver, and a merge-free place has only one.
    return !this.system.options.mergeFree || new Set([...one.give.keys(), ...other.give.keys()]).size <= 1;
  }

  /** What counts against some places, the worst first: weights, side conditions, arcs, tokens, and their number. */
  private flaws(places: readonly Region[]): number[] {
    const sum = [0, 0, 0, 0, 0];
    for (const place of places) {
      const arcs = arcCountOf(place);
      const own = this.flawsOf.get(place) ?? [
        Number(weightSum(place)) - arcs,
        sideConditions(place).length,
        arcs,
        Number(this.places.boundOf(place)) - 1,
        1,
      ];
      this.flawsOf.set(place, own);
      own.forEach((count, index) => (sum[index] += count));
    }
    return sum;
  }
}

function compare(one: readonly number[], other: readonly number[]): number {
  const index = one.findIndex((count, position) => count !== other[position]);
  return index < 0 ? 0 : one[index] - other[index];
}

function kindOf(places: readonly Region[]): SynthesisOptions {
  const [plain, pure] = [places.every(isPlain), !places.some(hasSideCondition)];
  return KINDS.find((kind) => !!kind.plain === plain && !!kind.pure === pure) ?? {};
}

/** With at most a giver and a taker. If the net cannot be plain, such a place is left with its weights. */
function isSimplest(place: Region): boolean {
  return !hasSideCondition(place) && place.take.size <= 1 && place.give.size <= 1;
}

function isPlain(place: Region): boolean {
  return weightsOf(place).every((weight) => weight === 1n);
}

function sideConditions({ take, give }: Region): number[] {
  return [...take.keys()].filter((label) => give.has(label));
}

function hasSideCondition(place: Region): boolean {
  return sideConditions(place).length > 0;
}

function takersOf(places: readonly Region[]): number[] {
  return [...new Set(places.flatMap(({ take }) => [...take.keys()]))];
}
