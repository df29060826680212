import type { Budget } from '../support/budget.js';
import { TwinRows, type Lead, type Term } from './twin-rows.js';

/** The decisions from which something follows, with a bit for each depth. The last bit stands for all deeper ones too. */
type Blame = number;
const LAST_BIT = 29;
const NO_CONFLICT: Blame = -1;

/**
 * Finds values of -1, 0 or 1 that meet some rows, and leaves most at 0. It narrows the bounds of the variables by each
 * row, splits into cases, and skips a case if the one before failed for other reasons. All of this is exact.
 */
export class SignSearch {
  private readonly rows: TwinRows;
  /** By term: its greatest possible value, and why it is no greater. */
  private readonly most: Int32Array;
  private readonly blame: Int32Array;
  /** For each change to these: the term, and what they held before. */
  private readonly trail: number[] = [];
  private readonly urgency: Float64Array;
  /** By row: whether anything has followed from it. */
  private readonly isUsed: boolean[] = [];

  constructor(
    size: number,
    private readonly budget: Budget,
  ) {
    this.rows = new TwinRows(size);
    this.most = new Int32Array(2 * size);
    this.blame = new Int32Array(2 * size);
    this.urgency = new Float64Array(2 * size);
  }

  /** The values that are not 0, by variable; or some of the rows that no values meet. */
  solve<Row extends Lead>(centre: Float64Array, leads: readonly Row[]): Map<number, number> | Row[] {
    const { rows, most, blame, isUsed } = this;
    this.budget.spend(centre.length * leads.length);
    rows.set(centre, leads);
    for (let term = 0; term < most.length; term++) {
      most[term] = rows.twinCount[term >> 1];
      blame[term] = 0;
    }
    for (let row = 0; row < leads.length; row++) isUsed[row] = false;
    this.trail.length = 0;
    return this.search(0) === NO_CONFLICT ? this.sharedAmongTwins() : leads.filter((_, row) => isUsed[row]);
  }

  private sharedAmongTwins(): Map<number, number> {
    const { firstTwin } = this.rows;
    const values = new Map<number, number>();
    for (let first = 0; first < firstTwin.length; first++) {
      const sum = this.valueOf(2 * first);
      for (let left = Math.abs(sum), twin = first; left > 0; left--, twin = firstTwin.indexOf(first, twin + 1))
        values.set(twin, Math.sign(sum));
    }
    return values;
  }

  private search(depth: number): Blame {
    const bit = 1 << Math.min(depth, LAST_BIT);
    for (;;) {
      const conflict = this.propagate();
      const term = conflict === NO_CONFLICT ? this.mostWanted() : -1;
      if (term < 0) return conflict;
      const start = this.trail.length;
      const value = this.valueOf(term);
      this.limit(term ^ 1, -value - 1, bit);
      const outcome = this.search(depth + 1);
      if (outcome === NO_CONFLICT || (outcome & bit) === 0) return outcome;
      this.undo(start);
      // The other case follows from the earlier decisions alone. A shared bit may still stand for one of them.
      this.limit(term, value, depth > LAST_BIT ? outcome : outcome & ~bit);
    }
  }

  /** Of its possible values, the one nearest to 0. */
  private valueOf(term: Term): number {
    return Math.min(this.most[term], Math.max(0, -this.most[term ^ 1]));
  }

  private limit(term: Term, most: number, blame: Blame): void {
    this.trail.push(term, this.most[term], this.blame[term]);
    this.most[term] = most;
    this.blame[term] = blame;
  }

  private undo(start: number): void {
    const { trail, most, blame } = this;
    while (trail.length > start) {
      const term = trail[trail.length - 3];
      blame[term] = trail.pop() as Blame;
      most[term] = trail.pop() as number;
      trail.pop();
    }
  }

  /** Raises each term as far as its rows need, until a whole round of them changes nothing. */
  private propagate(): Blame {
    const { most } = this;
    const { count, starts, terms, weights, leasts, swings } = this.rows;
    this.budget.spend(2 * starts[count]);
    for (let row = 0, quiet = 0; quiet < count; row = row + 1 < count ? row + 1 : 0, quiet++) {
      const end = starts[row + 1];
      let slack = -leasts[row];
      for (let at = starts[row]; at < end; at++) slack += weights[at] * most[terms[at]];
      if (slack < 0) return this.use(row, -1);
      for (let at = slack < swings[row] ? starts[row] : end; at < end; at++) {
        const term = terms[at];
        if (weights[at] * (most[term] + most[term ^ 1]) <= slack) continue;
        // The term can fall below its greatest value only as far as the slack allows.
        this.limit(term ^ 1, ((slack / weights[at]) | 0) - most[term], this.use(row, at));
        quiet = 0;
      }
    }
    return NO_CONFLICT;
  }

  /** Why the row's terms, apart from one, can be no greater. */
  private use(row: number, skipped: number): Blame {
    const { starts, terms } = this.rows;
    this.isUsed[row] = true;
    let blame = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) if (at !== skipped) blame |= this.blame[terms[at]];
    return blame;
  }

  /** The term whose rise does most for the unmet rows, above all for those with little room; or -1 if all are met. */
  private mostWanted(): Term {
    const { most, urgency } = this;
    const { count, starts, terms, weights, leasts } = this.rows;
    urgency.fill(0);
    let best = -1;
    for (let row = 0; row < count; row++) {
      const end = starts[row + 1];
      let lack = leasts[row];
      let room = 0;
      for (let at = starts[row]; at < end; at++) {
        const value = this.valueOf(terms[at]);
        lack -= weights[at] * value;
        room += weights[at] * (most[terms[at]] - value);
      }
      for (let at = starts[row]; lack > 0 && at < end; at++) {
        const term = terms[at];
        if (most[term] === this.valueOf(term)) continue;
        urgency[term] += (weights[at] * lack) / (room * room);
        if (best < 0 || urgency[term] > urgency[best]) best = term;
      }
    }
    return best;
  }
}
