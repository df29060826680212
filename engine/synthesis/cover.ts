import { Bitset } from '../support/bitset.js';
import { keyOf, KnownPlace } from './regions/known-place.js';
import type { RegionSystem } from './regions/region-system.js';
import { effects, waysToSolve, type Goal, type Region } from './regions/region.js';
import { SearchMemory, type KnownGoal } from './regions/search-memory.js';
import { alikeStates } from './regions/state-classes.js';

/** A place in the making: the problems that it has been given, and one place that solves them. */
interface Slot {
  readonly goals: readonly KnownGoal[];
  readonly place: KnownPlace;
  /** Event problems that it could take on as well, as far as the first `placesSeen` known places show. */
  readonly reach: Bitset;
  placesSeen: number;
}

/** Goals that cannot all stay in their slots. */
type Blame = Set<KnownGoal>;

/** The ways to give a problem to a slot, and the goals that rule out the other ways. */
interface Choices {
  readonly open: { readonly goal: KnownGoal; readonly index: number; readonly place: KnownPlace }[];
  readonly blame: Blame;
}

/** How many open problems are compared in order to branch on the one with the fewest ways out. */
const PROBLEMS_COMPARED = 5;
/** A problem is looked at later, by this factor, for each slot that is known to have room for it. */
const KNOWN_ROOM = 0.3;
const PLACES_FOR_REACH = 32;
/** With each dead end, the earlier ones count this much less. */
const FADING = 1.02;
const MAX_TROUBLE = 1e100;

/** Shares out the separation problems among a given number of places. */
export class Cover {
  private readonly memory: SearchMemory;
  /** Where a label is enabled, by the key that its problem would have. */
  private readonly enabled: Bitset;
  /** How often a problem fitted no slot. Such problems are likely to do so again, and are looked at first. */
  private readonly deadEnds = new Map<number, number>();
  private latestDeadEnd = 1;

  constructor(
    private readonly system: RegionSystem,
    search: (goals: readonly Goal[]) => KnownPlace | Goal[],
  ) {
    const { states, labels, source, label } = system.tree.lts;
    this.memory = new SearchMemory(system, search);
    this.enabled = new Bitset(states.length * labels.length);
    source.forEach((state, arc) => this.enabled.add(label[arc] * states.length + state));
  }

  /**
   * A solution of the kept places and at most `size` more. Some place must solve each open problem, so giving one
   * problem to each slot in turn misses no solution. If a dead end is not that problem's fault, no other slot will help.
   */
  complete(kept: readonly Region[], size: number): Region[] | undefined {
    const { budget, tree } = this.system;
    const fixed = kept.map((region) => KnownPlace.of(region, tree));
    let tried = 0;
    const fill = (slots: readonly Slot[]): Region[] | Blame => {
      budget.require('maxCandidates', ++tried);
      const places = [...fixed, ...slots.map(({ place }) => place)];
      const choices = this.fewestChoices(this.hardestOpenProblems(places, slots), slots, size);
      if (!choices) return [...new Set(places.map(({ region }) => region))];
      for (const { goal, index, place } of choices.open) {
        const goals = [...(slots.at(index)?.goals ?? []), goal];
        const outcome = fill(
          slots.toSpliced(index, 1, { goals, place, reach: place.disables.union([]), placesSeen: 0 }),
        );
        if (Array.isArray(outcome) || !outcome.delete(goal)) return outcome;
        for (const other of outcome) choices.blame.add(other);
      }
      return choices.blame;
    };
    const outcome = fill([]);
    return Array.isArray(outcome) ? outcome : undefined;
  }

  private fewestChoices(problems: readonly Goal[][], slots: readonly Slot[], size: number): Choices | undefined {
    let fewest: Choices | undefined;
    for (const ways of problems) {
      const choices = this.choicesFor(ways, slots, size, fewest?.open.length);
      if (choices.open.length === 0) this.noteDeadEnd(keyOf(ways[0], this.system.tree.order.length));
      if (!fewest || choices.open.length < fewest.open.length) fewest = choices;
      if (fewest.open.length <= 1) break;
    }
    return fewest;
  }

  /** The lightest come first. Once there are `enough` of them, the rest no longer matter. */
  private choicesFor(ways: readonly Goal[], slots: readonly Slot[], size: number, enough = Infinity): Choices {
    const { open, blame }: Choices = { open: [], blame: new Set() };
    const goals = ways.map((way) => this.memory.known(way));
    // Empty slots are all alike, so only the first is tried.
    for (let index = 0; index < Math.min(size, slots.length + 1) && open.length < enough; index++) {
      for (const goal of goals) {
        const outcome = this.memory.placeFor([...(slots.at(index)?.goals ?? []), goal]);
        if (outcome instanceof KnownPlace) open.push({ goal, index, place: outcome });
        else for (const rival of outcome) if (rival !== goal) blame.add(rival);
      }
    }
    const growth = ({ index, place }: Choices['open'][number]): number =>
      place.swing - (slots.at(index)?.place.swing ?? 0);
    return { open: open.sort((one, other) => growth(one) - growth(other)), blame };
  }

  private noteDeadEnd(key: number): void {
    this.deadEnds.set(key, (this.deadEnds.get(key) ?? 0) + (this.latestDeadEnd *= FADING));
    if (this.latestDeadEnd < MAX_TROUBLE) return;
    for (const [other, trouble] of this.deadEnds) this.deadEnds.set(other, trouble / this.latestDeadEnd);
    this.latestDeadEnd = 1;
  }

  private troubleOf(key: number): number {
    return (this.deadEnds.get(key) ?? 0) + this.latestDeadEnd / 2;
  }

  /** Each as its ways to be solved. Those of states wait until no label has one. */
  private hardestOpenProblems(places: readonly KnownPlace[], slots: readonly Slot[]): Goal[][] {
    const { tree, options, budget } = this.system;
    const { length } = tree.order;
    const keyCount = length * tree.lts.labels.length;
    budget.spend(keyCount >> 3);
    const settled = this.enabled.union(places.map(({ disables }) => disables));
    const open: number[] = [];
    for (let key = settled.firstMissing(0); key < keyCount; key = settled.firstMissing(key + 1)) open.push(key);
    if (open.length > 0 || options.language) {
      for (const slot of slots) this.widenReach(slot);
      const hardest = greatest(open, (key) =>
        slots.reduce((trouble, { reach }) => (reach.has(key) ? KNOWN_ROOM * trouble : trouble), this.troubleOf(key)),
      );
      return hardest.map((key) => waysToSolve({ kind: 'event', state: key % length, label: Math.floor(key / length) }));
    }
    const allEffects = places.map(({ region }) => effects(region));
    const ways = alikeStates(tree, allEffects, budget).map(([state, other]) =>
      waysToSolve({ kind: 'state', state, other }),
    );
    return greatest(ways, ([goal]) => this.troubleOf(keyOf(goal, length)));
  }

  private widenReach(slot: Slot): void {
    const { memory } = this;
    for (const { disables } of memory.placesFor(slot.goals, PLACES_FOR_REACH, memory.placesFound - slot.placesSeen))
      slot.reach.addAll(disables);
    slot.placesSeen = memory.placesFound;
  }
}

/** The few items with the greatest values, the greatest first. */
function greatest<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item[] {
  const best: { item: Item; value: number }[] = [];
  for (const item of items) {
    const value = valueOf(item);
    let rank = best.length;
    while (rank > 0 && best[rank - 1].value < value) rank--;
    if (rank === PROBLEMS_COMPARED) continue;
    best.splice(rank, 0, { item, value });
    if (best.length > PROBLEMS_COMPARED) best.pop();
  }
  return best.map(({ item }) => item);
}
