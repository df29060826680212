import { ArcIndex, arcsByLabel } from '../../model/arc-index.js';
import { Hull } from '../../solver/hull.js';
import { Points } from '../../solver/points.js';
import type { EventProblem } from '../../spec/certificate.js';
import { distinctChords } from './chords.js';
import { lowestOf } from './completion.js';
import { conflictGroups } from './conflict-groups.js';
import { basisCoordinates } from './region-basis.js';
import type { RegionSystem } from './region-system.js';
import { fullestState } from './state-demands.js';

/** With fewer states, or more coordinates, a search for each problem is as fast. */
const MIN_STATES = 2000;
const MAX_COORDINATES = 12;
const GRID_CELLS = 8000;
/** Under `merge-free`, each problem is tried with each giver. */
const MAX_GIVERS = 24;

/**
 * No place at all can disable a label in a state iff the state's coordinates in the region basis are a weighted
 * average of those of states that enable the label. With few coordinates and many states, as on a long circle, one
 * answer serves many problems, and none needs a scan of all states.
 *
 * A pure place can only keep its tokens from falling below 0: there, the state that the label would lead to must be an
 * average of any states. In a choice-free place no other label lowers them, so their steps may be added to the average.
 * In a merge-free place only one label raises them, so each label gets a turn, and the steps of the others may be undone.
 */
export class Averages {
  /** Whether the class has no other restrictions, so that there is a place for each state that is no average. */
  readonly areTheOnlyFailures: boolean;
  private readonly hasOneTaker: boolean;
  /** For a class with one taker too, there would be too many hulls. */
  private readonly hasOneGiver: boolean;
  /** By taker or by giver, where that matters: of the states that enable a label, and of all. */
  private readonly hullsOfEnabling: (Hull | undefined)[] = [];
  private readonly hullsOfAll: (Hull | undefined)[] = [];
  private allStates?: Points;
  /** For each label, how it changes the coordinates. */
  private readonly steps: readonly number[][];
  private readonly point: Float64Array;

  private constructor(
    private readonly system: RegionSystem,
    private readonly coordinates: readonly Float64Array[],
  ) {
    const { options } = system;
    const { lts } = system.tree;
    // Labels share the places of an equal-conflict net only within their groups.
    const ecIsChoiceFree = options.equalConflict && conflictGroups(lts, options).every(({ length }) => length === 1);
    this.hasOneTaker = !!options.choiceFree || !!ecIsChoiceFree;
    this.hasOneGiver = !!options.mergeFree && !this.hasOneTaker && lts.labels.length <= MAX_GIVERS;
    this.areTheOnlyFailures = system.narrowed({
      pure: undefined,
      choiceFree: undefined,
      ...(ecIsChoiceFree && { equalConflict: undefined }),
      ...(this.hasOneGiver && { mergeFree: undefined }),
    }).allowsAnyPlace;
    this.point = new Float64Array(1 + coordinates.length).fill(1);
    this.steps = lts.labels.map((_, label) => {
      const [arc] = arcsByLabel(lts).of(label);
      return coordinates.map((values) => values[lts.target[arc]] - values[lts.source[arc]]);
    });
  }

  /** Nothing, if it would not pay. */
  static of(system: RegionSystem): Averages | undefined {
    const { tree, budget } = system;
    const chords = distinctChords(tree);
    if (tree.order.length < MIN_STATES || tree.lts.labels.length - chords.length > MAX_COORDINATES) return undefined;
    const coordinates = basisCoordinates(tree, budget);
    return coordinates && coordinates.length <= MAX_COORDINATES ? new Averages(system, coordinates) : undefined;
  }

  /** Exact, if there is an answer. */
  isAverage(problem: EventProblem): boolean | undefined {
    const isPure = !!this.system.options.pure;
    if (!this.hasOneGiver) return this.isInHull(problem, problem.label, isPure);
    let isInAll: boolean | undefined = true;
    for (let giver = 0; giver < this.steps.length && isInAll; giver++)
      isInAll = this.isInHull(problem, giver, isPure || giver !== problem.label);
    return isInAll;
  }

  /** `own` is the one taker or giver. The place is `pureAtLabel` if the problem's label may not give to it. */
  private isInHull({ state, label }: EventProblem, own: number, pureAtLabel: boolean): boolean | undefined {
    const hulls = pureAtLabel ? this.hullsOfAll : this.hullsOfEnabling;
    const key = pureAtLabel && !this.hasOneTaker && !this.hasOneGiver ? 0 : own;
    const hull = (hulls[key] ??= this.newHull(own, pureAtLabel));
    return hull.contains(this.pointAt(state, pureAtLabel ? this.steps[label] : undefined));
  }

  private newHull(own: number, ofAllStates: boolean): Hull {
    const { tree, budget } = this.system;
    const pointsOf = (states: Int32Array): Points => {
      const points = new Points(this.point.length, budget);
      for (const state of states) points.add(this.pointAt(state));
      return points;
    };
    const points = ofAllStates
      ? (this.allStates ??= pointsOf(nearOnesTogether(this.coordinates, tree.order.length)))
      : pointsOf(
          arcsByLabel(tree.lts)
            .of(own)
            .map((arc) => tree.lts.source[arc]),
        );
    const directions = new Points(this.point.length, budget);
    for (const step of this.hasOneTaker || this.hasOneGiver ? this.steps.toSpliced(own, 1) : [])
      directions.add(Float64Array.of(0, ...step.map((change) => (this.hasOneTaker ? change : -change))));
    return new Hull(points, directions, budget);
  }

  /** It is overwritten by the next. */
  private pointAt(state: number, step?: readonly number[]): Float64Array {
    const { coordinates, point } = this;
    for (let at = 0; at < coordinates.length; at++) point[1 + at] = coordinates[at][state] + (step ? step[at] : 0);
    return point;
  }
}

/** All states, by the cell of a grid in which they lie. A scan can then skip most of them. */
function nearOnesTogether(coordinates: readonly Float64Array[], stateCount: number): Int32Array {
  const parts = Math.floor(GRID_CELLS ** (1 / coordinates.length));
  const cells = new Int32Array(stateCount);
  for (const values of coordinates) {
    const least = lowestOf(values);
    const width = values[fullestState(values)] - least + 1;
    for (let state = 0; state < stateCount; state++)
      cells[state] = parts * cells[state] + Math.floor((parts * (values[state] - least)) / width);
  }
  return new ArcIndex(cells, GRID_CELLS).arcs;
}
