import type { Budget } from '../support/budget.js';
import { scrambled } from '../support/integers.js';
import { range } from '../support/iterables.js';
import { Cell, NEARLY_ZERO } from './cell.js';
import { zeros } from './doubles.js';
import { errorAt, levelAt, Points } from './points.js';

const KEPT_CELLS = 16;
const KEPT_WALLS = 64;
/** The next corner is the best in so many boxes of the latest ones, or else the latest that will do. */
const RECENT_BOXES = 2;
/** A longer walk has been led in circles by rounding. */
const STEPS_PER_COORDINATE = 50;
/** Doubles add whole numbers of this size without error. */
const EXACT_LEVEL = 2 ** 48;
/** A wall leans this far away from a direction that runs along it, so that rounding leaves that direction inside. */
const LEAN = 1e-5;

/** Whole factors whose level is at least 0 throughout the hull. */
class Wall {
  constructor(private readonly factors: Float64Array) {}

  /** Whether the point lies beyond it. */
  settles(point: Float64Array): boolean {
    const level = levelAt(this.factors, point);
    return level < 0 && -level > errorAt(this.factors, point);
  }
}

/**
 * The weighted averages of many points, and all that lies on from there in some directions. Coordinates are whole, and
 * the first is 1 for a point and 0 for a direction. A walk in doubles leads from the last cell of such corners to one
 * that contains the point in question, or to a wall. Both answer exactly, also for other points nearby.
 */
export class Hull {
  private readonly size: number;
  /** The points that have been corners. */
  private readonly tried: Points;
  private readonly extent: Float64Array;
  /** In both, the one that was of use last comes last. */
  private readonly cells: Cell[] = [];
  private readonly walls: Wall[] = [];
  /** Some are missing if the hull is flat. */
  private corners: (Float64Array | undefined)[] = [];
  /** For each corner, the linear function that is 1 there and 0 at the others. */
  private shares: Float64Array[] = [];

  constructor(
    private readonly points: Points,
    private readonly directions: Points,
    private readonly budget: Budget,
  ) {
    this.extent = points.extent.map((most, axis) => Math.max(most, directions.extent[axis]));
    this.size = this.extent.length;
    this.tried = new Points(this.size, budget);
    this.startAfresh();
  }

  /** Exact, if there is an answer. */
  contains(point: Float64Array): boolean | undefined {
    if (this.recalls(this.cells, point)) return true;
    if (this.recalls(this.walls, point)) return false;
    const answer = this.walkTo(point);
    const isSound = answer?.settles(point);
    if (!isSound || (answer instanceof Cell && answer.doubt > NEARLY_ZERO)) this.startAfresh();
    if (!isSound) return undefined;
    if (answer instanceof Cell && this.cells.push(answer) > KEPT_CELLS) this.cells.shift();
    if (answer instanceof Wall && this.walls.push(answer) > KEPT_WALLS) this.walls.shift();
    return answer instanceof Cell;
  }

  private recalls(answers: (Cell | Wall)[], point: Float64Array): boolean {
    let known = answers.length - 1;
    while (known >= 0 && !answers[known].settles(point)) known--;
    this.budget.spend(this.size * (answers.length - known));
    if (known >= 0 && known < answers.length - 1) answers.push(answers.splice(known, 1)[0]);
    return known >= 0;
  }

  /** Also rids the shares of the rounding errors that they have gathered. */
  private startAfresh(): void {
    this.shares = range(this.size).map((at) => zeros(this.size).fill(1, at, at + 1));
    this.corners = this.shares.map(() => undefined);
    const below = (share: Float64Array): Float64Array | undefined =>
      this.points.lowest(share, -NEARLY_ZERO) ?? this.directions.lowest(share, -NEARLY_ZERO);
    this.shares.forEach((share, at) => {
      const corner = below(share) ?? below(negated(share));
      if (corner) this.exchange(at, corner);
    });
  }

  /** Follows a straight line from within the cell. Beyond each side that it crosses, a far point becomes a corner. */
  private walkTo(point: Float64Array): Cell | Wall | undefined {
    const { corners, shares, size, tried } = this;
    const start = zeros(size);
    for (let at = 0; at < size; at++) {
      const corner = corners[at];
      const level = corner ? 0 : levelAt(shares[at], point);
      if (Math.abs(level) > NEARLY_ZERO) return this.wallAlong(level < 0 ? shares[at] : negated(shares[at])).wall;
      // Uneven parts keep the line clear of edges.
      const part = 1 + scrambled(at) / 2 ** 32;
      for (let axis = 0; corner && axis < size; axis++) start[axis] += part * corner[axis];
    }
    for (let steps = 0; steps < STEPS_PER_COORDINATE * size; steps++) {
      const crossed = this.firstCrossed(start, point);
      if (crossed < 0) return new Cell(corners.slice(), shares);
      const share = shares[crossed];
      const asFar = Math.min(levelAt(share, point) + NEARLY_ZERO, -NEARLY_ZERO);
      let corner = this.directions.lowest(share, -NEARLY_ZERO) ?? tried.lowest(share, asFar, RECENT_BOXES);
      if (!corner) {
        const { wall, touching } = this.wallAlong(share);
        tried.add((corner = touching));
        if (wall?.settles(point) || levelAt(share, corner) > -NEARLY_ZERO) return wall;
      }
      this.exchange(crossed, corner);
    }
    return undefined;
  }

  /** The corner opposite the side through which the line leaves the cell, or -1. */
  private firstCrossed(start: Float64Array, end: Float64Array): number {
    const { shares, corners } = this;
    let crossed = -1;
    for (let at = 0, soonest = Infinity; at < shares.length; at++) {
      const depth = corners[at] ? -levelAt(shares[at], end) : 0;
      const when = depth > NEARLY_ZERO ? levelAt(shares[at], start) / depth : Infinity;
      if (when >= soonest) continue;
      crossed = at;
      soonest = when;
    }
    return crossed;
  }

  /** The wall that is about parallel to a side, and a point that it touches. */
  private wallAlong(side: Float64Array): { wall?: Wall; touching: Float64Array } {
    const leaning = side.slice();
    this.shares.forEach((share, at) => {
      if (this.corners[at]?.[0] === 0) share.forEach((factor, axis) => (leaning[axis] += LEAN * factor));
    });
    const scale = EXACT_LEVEL / (1 + levelAt(leaning.map(Math.abs), this.extent));
    const factors = leaning.map((factor) => Math.trunc(factor * scale));
    const touching = this.points.lowest(factors, Infinity) as Float64Array;
    factors[0] -= levelAt(factors, touching);
    return { wall: this.directions.lowest(factors, 0) ? undefined : new Wall(factors), touching };
  }

  private exchange(own: number, corner: Float64Array): void {
    const pivot = this.shares[own];
    const height = levelAt(pivot, corner);
    for (let axis = 0; axis < pivot.length; axis++) pivot[axis] /= height;
    for (const share of this.shares) {
      const level = share === pivot ? 0 : levelAt(share, corner);
      for (let axis = 0; axis < share.length; axis++) share[axis] -= level * pivot[axis];
    }
    this.corners[own] = corner;
  }
}

function negated(factors: Float64Array): Float64Array {
  return factors.map((factor) => -factor);
}
