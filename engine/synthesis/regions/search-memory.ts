import { keyOf, type KnownPlace } from './known-place.js';
import type { RegionSystem } from './region-system.js';
import type { Goal } from './region.js';

/** Each goal keeps this many of its latest conflicts. */
const KEPT_CONFLICTS = 256;
/** When the places take about this many bytes, they are all forgotten. */
const ROOM_FOR_PLACES = 50_000_000;
const BYTES_PER_PLACE = 2000;

export interface KnownGoal {
  readonly goal: Goal;
  /** For each known place a bit, which says whether it meets the goal. The latest places may lack theirs. */
  readonly metBy: number[];
  bitCount: number;
  readonly conflicts: Conflict[];
  /** One of 32, which it shares with other goals. */
  readonly bit: number;
}

/** Goals that no place meets together. Their bits settle nearly every comparison. */
interface Conflict {
  readonly goals: readonly KnownGoal[];
  readonly bits: number;
}

/** Answers many similar searches. Most are settled by a place that was found before, or by a known conflict of goals. */
export class SearchMemory {
  private readonly goals = new Map<number, KnownGoal>();
  private readonly places: KnownPlace[] = [];
  /** How many places have been found, the forgotten ones too. */
  placesFound = 0;

  constructor(
    private readonly system: RegionSystem,
    /** Finds a place that meets all the goals, or some of them that conflict. */
    private readonly search: (goals: readonly Goal[]) => KnownPlace | Goal[],
  ) {}

  /** The same object for equal goals. */
  known(goal: Goal): KnownGoal {
    const key = keyOf(goal, this.system.tree.lts.states.length);
    const known = this.goals.get(key) ?? { goal, metBy: [], bitCount: 0, conflicts: [], bit: 1 << this.goals.size };
    this.goals.set(key, known);
    return known;
  }

  /** A place that meets all the goals, of which only the last is new, or some of them that conflict. */
  placeFor(goals: readonly KnownGoal[]): KnownPlace | readonly KnownGoal[] {
    this.system.budget.spend(KEPT_CONFLICTS);
    const known = knownConflict(goals) ?? this.placesFor(goals, 1).at(0);
    if (known) return known;

    const outcome = this.search(goals.map(({ goal }) => goal));
    if (!Array.isArray(outcome)) return this.keep(outcome);
    const rivals = goals.filter(({ goal }) => outcome.includes(goal));
    const conflict = { goals: rivals, bits: bitsOf(rivals) };
    for (const { conflicts } of rivals) if (conflicts.push(conflict) > KEPT_CONFLICTS) conflicts.shift();
    return rivals;
  }

  /** Up to so many known places that meet all the goals, from among the `latest` and starting with the very latest. */
  placesFor(goals: readonly KnownGoal[], most: number, latest = Infinity): KnownPlace[] {
    const { places } = this;
    for (const goal of goals) this.update(goal);
    const found: KnownPlace[] = [];
    const first = Math.max(0, places.length - latest);
    for (let word = (places.length - 1) >> 5; word >= first >> 5 && found.length < most; word--) {
      let bits = word === first >> 5 ? -1 << first : -1;
      for (let index = goals.length - 1; index >= 0 && bits !== 0; index--) bits &= goals[index].metBy[word];
      for (; bits !== 0 && found.length < most; bits ^= 1 << (31 - Math.clz32(bits)))
        found.push(places[32 * word + 31 - Math.clz32(bits)]);
    }
    return found;
  }

  private update(known: KnownGoal): void {
    for (let at = known.bitCount; at < this.places.length; known.bitCount = ++at) {
      if (at % 32 === 0) known.metBy[at >> 5] = 0;
      if (this.places[at].meets(known.goal)) known.metBy[at >> 5] |= 1 << at;
    }
  }

  private keep(place: KnownPlace): KnownPlace {
    const { tree } = this.system;
    const bytes = BYTES_PER_PLACE + tree.order.length * (8 + tree.lts.labels.length / 4);
    if (this.places.length * bytes > ROOM_FOR_PLACES) {
      this.places.length = 0;
      for (const goal of this.goals.values()) goal.bitCount = 0;
    }
    this.places.push(place);
    this.placesFound++;
    return place;
  }
}

function knownConflict(goals: readonly KnownGoal[]): readonly KnownGoal[] | undefined {
  const absent = ~bitsOf(goals);
  for (const conflict of goals[goals.length - 1].conflicts) {
    if ((conflict.bits & absent) === 0 && conflict.goals.every((goal) => goals.includes(goal))) return conflict.goals;
  }
  return undefined;
}

function bitsOf(goals: readonly KnownGoal[]): number {
  return goals.reduce((bits, { bit }) => bits | bit, 0);
}
