/** The row `(point − centre) · x ≥ least`, in whole numbers. */
export interface Lead {
  readonly point: Float64Array;
  readonly least: number;
}

/** Twice a variable's number, plus 1 for minus the variable. */
export type Term = number;

const HASH_FACTOR = 1103515245;

/**
 * Sparse rows in which twins, the variables with the same factor in each row, have become one: the first of them stands
 * for their sum. A search then need not try each way to share that sum out. The arrays are used again for the next rows.
 */
export class TwinRows {
  count = 0;
  /** Row `r` is `terms[starts[r]]` up to, but not including, `terms[starts[r + 1]]`, with their positive `weights`. */
  readonly starts: number[] = [0];
  readonly terms: Term[] = [];
  readonly weights: number[] = [];
  /** By row: what it must reach, and the most that one of its terms can change it by. */
  readonly leasts: number[] = [];
  readonly swings: number[] = [];
  /** By variable: the first of its twins, and for how many it stands. */
  readonly firstTwin: Int32Array;
  readonly twinCount: Int32Array;
  private readonly hashes: Int32Array;

  constructor(size: number) {
    [this.firstTwin, this.twinCount, this.hashes] = [0, 1, 2].map(() => new Int32Array(size));
  }

  set(centre: Float64Array, leads: readonly Lead[]): void {
    const { terms, weights, twinCount } = this;
    const firsts = this.joinTwins(centre, leads);
    this.count = leads.length;
    for (let row = 0, end = 0; row < leads.length; row++) {
      const { point, least } = leads[row];
      let swing = 0;
      for (let at = 0; at < firsts.length; at++) {
        const variable = firsts[at];
        const factor = (point[variable] - centre[variable]) | 0;
        if (factor === 0) continue;
        terms[end] = 2 * variable + (factor < 0 ? 1 : 0);
        swing = Math.max(swing, 2 * twinCount[variable] * (weights[end++] = Math.abs(factor)));
      }
      this.starts[row + 1] = end;
      this.leasts[row] = least;
      this.swings[row] = swing;
    }
  }

  /** Returns the variables that are left. */
  private joinTwins(centre: Float64Array, leads: readonly Lead[]): number[] {
    const { hashes, firstTwin, twinCount } = this;
    hashes.fill(0);
    for (let row = 0; row < leads.length; row++) {
      const { point } = leads[row];
      for (let variable = 0; variable < centre.length; variable++)
        hashes[variable] = Math.imul(hashes[variable], HASH_FACTOR) + (point[variable] - centre[variable]);
    }
    const firsts: number[] = [];
    for (let variable = 0; variable < centre.length; variable++) {
      let first = hashes.indexOf(hashes[variable]);
      if (first < variable && !areTwins(first, variable, centre, leads)) first = variable;
      twinCount[variable] = 0;
      if (twinCount[(firstTwin[variable] = first)]++ === 0) firsts.push(first);
    }
    return firsts;
  }
}

function areTwins(one: number, other: number, centre: Float64Array, leads: readonly Lead[]): boolean {
  const gap = centre[one] - centre[other];
  for (let row = 0; row < leads.length; row++)
    if (leads[row].point[one] - leads[row].point[other] !== gap) return false;
  return true;
}
