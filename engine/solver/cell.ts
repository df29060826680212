import { range } from '../support/iterables.js';
import { copyOf } from './doubles.js';
import { errorAt, levelAt } from './points.js';

/** A share or a level that is smaller may be 0. */
export const NEARLY_ZERO = 1e-8;

/**
 * The sums of positive multiples of a few corners with whole coordinates. It claims no point that is not one.
 * Doubles decide where their error is known to be too small to matter, and integers of any size elsewhere.
 */
export class Cell {
  /** No share is wrong by more than this part of all shares together. */
  readonly doubt: number = 0;
  private readonly shares: readonly Float64Array[];
  private facets?: readonly (readonly bigint[])[];

  /** Each of the `shares` is about 1 at its own corner and 0 at the others. A corner may be missing. */
  constructor(
    private readonly corners: readonly (Float64Array | undefined)[],
    shares: readonly Float64Array[],
  ) {
    this.shares = shares.map((share) => copyOf(share));
    for (let own = 0; own < corners.length; own++) {
      const corner = corners[own];
      for (let at = 0; corner && at < shares.length; at++)
        this.doubt += Math.abs(levelAt(shares[at], corner) - (at === own ? 1 : 0)) + errorAt(shares[at], corner);
    }
  }

  /** Whether the point lies in it. */
  settles(point: Float64Array): boolean {
    const { shares, corners } = this;
    let least = Infinity;
    let total = 0;
    for (let at = 0; at < shares.length; at++) {
      const share = levelAt(shares[at], point);
      if (share < -NEARLY_ZERO) return false;
      const error = errorAt(shares[at], point);
      least = Math.min(least, corners[at] ? share - error : 0);
      total += share + error;
    }
    if (least > 2 * this.doubt * total && total > 0) return true;
    const whole = Array.from(point, BigInt);
    this.facets ??= facetsOf(corners.flatMap((corner) => (corner ? [Array.from(corner, BigInt)] : [])));
    return this.facets.every((facet) => valueAt(facet, whole) >= 0n);
  }
}

/** The linear functions that are not negative just on the cell. Corners that depend on earlier ones are left out. */
function facetsOf(corners: readonly (readonly bigint[])[]): bigint[][] {
  // Bareiss's elimination: in the end, each used function is 0 at all corners but its own, and the others at all.
  const size = corners[0].length;
  let functions = range(size).map((row) => range(size).map((column): bigint => (row === column ? 1n : 0n)));
  const used = new Set<number>();
  let divisor = 1n;
  for (const corner of corners) {
    const values = functions.map((each) => valueAt(each, corner));
    const own = values.findIndex((value, index) => value !== 0n && !used.has(index));
    if (own < 0) continue;
    const [pivot, previous] = [functions[own], divisor];
    functions = functions.map((each, index) =>
      index === own ? each : each.map((factor, at) => (values[own] * factor - values[index] * pivot[at]) / previous),
    );
    divisor = values[own];
    used.add(own);
  }
  return functions.flatMap((each, index) => {
    const negated = each.map((factor) => -factor);
    return used.has(index) ? [divisor > 0n ? each : negated] : [each, negated];
  });
}

function valueAt(factors: readonly bigint[], point: readonly bigint[]): bigint {
  return point.reduce((sum, coordinate, at) => sum + factors[at] * coordinate, 0n);
}
