import { scrambled } from '../support/integers.js';
import { copyOf, zeros } from './doubles.js';

/** `constant + factors · x ≥ 0`. */
export interface Row {
  readonly factors: Float64Array;
  readonly constant: number;
}

/** Positive multiples of rows whose sum has no positive factor and a negative constant, up to rounding. */
export type RoughContradiction<R> = readonly { readonly row: R; readonly factor: number }[];

/** Smaller numbers count as 0. */
export const TOLERANCE = 1e-7;
/** Of edges that cost about the same, the steepest is taken, since dividing by a small slope magnifies errors. */
const COST_SLACK = 1e-9;
/** A search that needs more steps than this, for each variable, is lost in rounding errors. */
export const STEPS_PER_VARIABLE = 50;
export const COST_JITTER = 1e-3;

/** Costs of about 1. Their small differences keep the simplex from stalling. */
export function unevenCosts(count: number): Float64Array {
  return new Float64Array(count).map((_, variable) => 1 + (COST_JITTER * scrambled(variable)) / 2 ** 32);
}

/**
 * The method of `Vertex` in doubles, for variables that are not negative. It is many times faster and proves nothing:
 * what it finds must be confirmed exactly. Unlike a `Vertex`, it moves in place.
 *
 * Only the variables that have left 0 take room, so a step costs their number times that of all variables.
 */
export class FloatVertex<R extends Row> {
  private constructor(
    readonly point: Float64Array,
    public cost: number,
    /** The variables that are not held at 0. */
    readonly free: number[],
    /** For each free variable in turn, how each edge changes it. */
    private directions: Float64Array,
    /** How each edge changes the cost. */
    private readonly prices: Float64Array,
    /** What each edge loosens: a row, or a variable that is held at 0. */
    private readonly loosens: (R | number)[],
    private readonly slopes: Float64Array,
  ) {}

  /** The point 0. No cost may be negative. */
  static origin<R extends Row>(costs: Float64Array): FloatVertex<R> {
    const { length } = costs;
    return new FloatVertex<R>(zeros(length), 0, [], zeros(length), copyOf(costs), [...costs.keys()], zeros(length));
  }

  copy(): FloatVertex<R> {
    const { point, cost, free, directions, prices, loosens, slopes } = this;
    const used = copyOf(directions, (free.length + 4) * point.length);
    return new FloatVertex(copyOf(point), cost, free.slice(), used, copyOf(prices), loosens.slice(), slopes);
  }

  /** Negative if the row is violated. */
  slack({ factors, constant }: Row): number {
    const { free, point } = this;
    let sum = constant;
    for (let index = 0; index < free.length; index++) sum += factors[free[index]] * point[free[index]];
    return sum;
  }

  /** Moves on until a violated row is tight and, rounding permitting, no variable is negative; or says why that cannot be. */
  cut(violated: R): RoughContradiction<R> | undefined {
    this.measureSlopes(violated);
    if (!this.step(violated, this.slack(violated))) return [{ row: violated, factor: 1 }, ...this.blockingRows()];
    const size = this.point.length;
    // Rounding could make this go round in circles, so the caller, who counts steps, gets a turn now and then.
    for (let steps = 0, index = this.mostNegative(); index >= 0 && steps < size; steps++, index = this.mostNegative()) {
      const variable = this.free[index];
      for (let edge = 0; edge < size; edge++) this.slopes[edge] = this.directions[index * size + edge];
      if (!this.step(variable, this.point[variable])) {
        // Slopes within the tolerance hide their rows, and no rows are no contradiction.
        const rows = this.blockingRows();
        return rows.length > 0 ? rows : undefined;
      }
      this.holdAtZero(index);
    }
    return undefined;
  }

  private measureSlopes({ factors }: Row): void {
    const { slopes, loosens, free, directions } = this;
    const size = slopes.length;
    for (let edge = 0; edge < size; edge++) {
      const loosened = loosens[edge];
      slopes[edge] = typeof loosened === 'number' ? factors[loosened] : 0;
    }
    for (let index = 0; index < free.length; index++) {
      const factor = factors[free[index]];
      if (factor === 0) continue;
      for (let edge = 0, at = index * size; edge < size; edge++, at++) slopes[edge] += factor * directions[at];
    }
  }

  /** Follows the cheapest edge that raises the slack to 0. False if no edge does. */
  private step(tightened: R | number, slack: number): boolean {
    const along = this.cheapestEdge();
    if (along < 0) return false;
    const loosened = this.loosens[along];
    if (typeof loosened === 'number') this.setFree(loosened, along);
    this.loosens[along] = tightened;

    const { free, point } = this;
    for (let index = 0; index < free.length; index++) {
      point[free[index]] -= slack * this.eliminate(this.directions, index * point.length, along);
    }
    this.cost -= slack * this.eliminate(this.prices, 0, along);
    return true;
  }

  private cheapestEdge(): number {
    const { slopes, prices } = this;
    let limit = Infinity;
    for (let edge = 0; edge < slopes.length; edge++) {
      if (slopes[edge] > TOLERANCE) limit = Math.min(limit, (prices[edge] + COST_SLACK) / slopes[edge]);
    }
    let best = -1;
    for (let edge = 0, steepest = TOLERANCE; edge < slopes.length; edge++) {
      if (slopes[edge] <= steepest || prices[edge] / slopes[edge] > limit) continue;
      best = edge;
      steepest = slopes[edge];
    }
    return best;
  }

  /** Rewrites one quantity for the new edges, and returns how it changes with the slack that is being raised. */
  private eliminate(changes: Float64Array, start: number, along: number): number {
    const { slopes } = this;
    const rate = changes[start + along] / slopes[along];
    if (rate === 0) return 0;
    for (let edge = 0; edge < slopes.length; edge++) changes[start + edge] -= rate * slopes[edge];
    changes[start + along] = rate;
    return rate;
  }

  private setFree(variable: number, edge: number): void {
    const size = this.point.length;
    const start = this.free.length * size;
    if (start + size > this.directions.length)
      this.directions = copyOf(this.directions, Math.min(size * size, 2 * (start + size)));
    this.directions.fill(0, start, start + size)[start + edge] = 1;
    this.free.push(variable);
  }

  private holdAtZero(index: number): void {
    const { free, point } = this;
    const last = free.length - 1;
    point[free[index]] = 0;
    this.directions.copyWithin(index * point.length, last * point.length, (last + 1) * point.length);
    free[index] = free[last];
    free.pop();
  }

  private mostNegative(): number {
    const { free, point } = this;
    let worst = -1;
    for (let index = 0, least = -TOLERANCE; index < free.length; index++) {
      if (point[free[index]] >= least) continue;
      worst = index;
      least = point[free[index]];
    }
    return worst;
  }

  private blockingRows(): RoughContradiction<R> {
    const rows: { row: R; factor: number }[] = [];
    this.loosens.forEach((row, edge) => {
      if (typeof row !== 'number' && this.slopes[edge] < -TOLERANCE) rows.push({ row, factor: -this.slopes[edge] });
    });
    return rows;
  }
}
