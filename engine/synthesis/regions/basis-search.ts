import { isContradiction } from '../../solver/confirm.js';
import { zeros } from '../../solver/doubles.js';
import { FloatVertex, STEPS_PER_VARIABLE, unevenCosts, type Row } from '../../solver/float-simplex.js';
import { placeWithEffects, withAllSideConditions } from './completion.js';
import { EnablingStates } from './enabling-states.js';
import { KnownPlace } from './known-place.js';
import { basisCoordinates } from './region-basis.js';
import type { RegionSystem } from './region-system.js';
import type { Goal, Region } from './region.js';

interface GoalRow extends Row {
  readonly goal: Goal;
}

/** Two variables for each vector of the basis: how much of it is added, and how much is subtracted. */
type Shares = FloatVertex<GoalRow>;

const KEPT_VERTICES = 200;
/** Of all states together. */
const MAX_COORDINATES = 1_000_000;
/** Fractions are rounded at growing scales. */
const SCALE_GROWTH = 1.5;

/**
 * Finds places for many sets of goals, where any place will do. Each sum of vectors of the region basis makes one, so
 * only the goals give rows, and a place gets its weights only if it is used.
 */
export class BasisSearch {
  private readonly origin: Shares;
  private readonly noLimits: Float64Array;
  /** By their last goal. */
  private readonly solved = new Map<Goal, { readonly goals: readonly Goal[]; readonly vertex: Shares }>();
  private readonly enabling: EnablingStates;
  /** The tokens in each state, less those at the root. */
  private readonly levels: Float64Array;
  /** Up to this sum of shares, the levels and their differences are exact. */
  private readonly maxShares: number;

  private constructor(
    private readonly system: RegionSystem,
    private readonly coordinates: readonly Float64Array[],
  ) {
    const { lts } = system.tree;
    this.origin = FloatVertex.origin(unevenCosts(2 * coordinates.length));
    this.noLimits = this.origin.point.map(() => Infinity);
    this.enabling = new EnablingStates(lts, system.budget);
    this.levels = zeros(lts.states.length);
    let extent = 1;
    for (const values of coordinates) for (const value of values) extent = Math.max(extent, Math.abs(value));
    this.maxShares = Number.MAX_SAFE_INTEGER / (4 * extent) - coordinates.length;
  }

  /** Nothing, if it is not for this LTS and class. */
  static of(system: RegionSystem): BasisSearch | undefined {
    const { labels, states } = system.tree.lts;
    if (!system.allowsAnyPlace || labels.length * states.length > MAX_COORDINATES) return undefined;
    const coordinates = basisCoordinates(system.tree, system.budget);
    return coordinates && new BasisSearch(system, coordinates);
  }

  /** A place that meets all the goals; or some of them that no place meets together; or no answer. Both are exact. */
  placeForAll(goals: readonly Goal[]): KnownPlace | Goal[] | undefined {
    if (this.maxShares < 1) return undefined;
    const vertex = this.vertexForSomeOf(goals).copy();
    const size = vertex.point.length;
    for (let steps = 0; steps < STEPS_PER_VARIABLE * size; steps++) {
      const unmet = this.enabling.unmetGoal(goals, this.levelsAt(vertex));
      if (!unmet) {
        if (this.solved.size >= KEPT_VERTICES) this.solved.clear();
        this.solved.set(goals[goals.length - 1], { goals, vertex });
        return this.placeNear(vertex, goals);
      }
      this.system.budget.spend(size * vertex.free.length);
      const contradiction = vertex.cut(this.rowOf(unmet.goal, unmet.other));
      if (!contradiction) continue;
      if (!isContradiction(contradiction, this.noLimits)) return undefined;
      return goals.filter((goal) => contradiction.some(({ row }) => row.goal === goal));
    }
    return undefined;
  }

  /** Where an earlier search ended whose goals were all among these. Its rows hold here too. */
  private vertexForSomeOf(goals: readonly Goal[]): Shares {
    for (let index = goals.length - 1; index >= 0; index--) {
      const earlier = this.solved.get(goals[index]);
      if (earlier?.goals.every((each) => goals.includes(each))) return earlier.vertex;
    }
    return this.origin;
  }

  /** The place holds more in the other state than in the goal's. */
  private rowOf(goal: Goal, other: number): GoalRow {
    const { coordinates } = this;
    const factors = zeros(2 * coordinates.length);
    for (let axis = 0; axis < coordinates.length; axis++)
      factors[2 * axis + 1] = -(factors[2 * axis] = coordinates[axis][other] - coordinates[axis][goal.state]);
    return { factors, constant: -1, goal };
  }

  /** With a `scale`, for the whole shares that are nearest to that multiple. The next call overwrites them. */
  private levelsAt({ point }: Shares, scale?: number): Float64Array {
    const { coordinates, levels } = this;
    this.system.budget.spend(levels.length * coordinates.length);
    levels.fill(0);
    for (let axis = 0; axis < coordinates.length; axis++) {
      const fraction = point[2 * axis] - point[2 * axis + 1];
      const share = scale ? Math.round(scale * fraction) : fraction;
      const values = coordinates[axis];
      if (share !== 0) for (let state = 0; state < levels.length; state++) levels[state] += share * values[state];
    }
    return levels;
  }

  private placeNear(vertex: Shares, goals: readonly Goal[]): KnownPlace | undefined {
    const { lts } = this.system.tree;
    const shares = vertex.point.reduce((sum, share) => sum + Math.abs(share), 1);
    for (let scale = 1; scale * shares < this.maxShares; scale = Math.ceil(scale * SCALE_GROWTH)) {
      if (this.enabling.unmetGoal(goals, this.levelsAt(vertex, scale))) continue;
      const levels = Array.from(this.levels);
      const takes = lts.labels.map((_, label) => levels[this.enabling.poorest(label, this.levels)]);
      return new KnownPlace(lts, levels, takes, () => this.regionWith(levels));
    }
    return undefined;
  }

  private regionWith(levels: readonly number[]): Region {
    const { system } = this;
    const { label, source, target } = system.tree.lts;
    const effects = new Map(Array.from(label, (own, arc) => [own, levels[target[arc]] - levels[source[arc]]]));
    const place = placeWithEffects(system, effects, []) as Region;
    return system.withAllowedMarking(withAllSideConditions(system, place));
  }
}
