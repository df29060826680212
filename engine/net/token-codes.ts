/** Stands in a marking of a coverability graph for "as many tokens as you like". */
export const OMEGA = -1n;

/** Counts below this are their own codes. */
const FIRST_LARGE_CODE = 2 ** 30;
export const OMEGA_CODE = 2 ** 31 - 1;

const FIRST_LARGE_COUNT = BigInt(FIRST_LARGE_CODE);

/**
 * Gives every token count a 32-bit code, so that one search is fast for ordinary counts and exact for all.
 * Equal counts have equal codes, and the code of a large count is above that of every small one.
 */
export class TokenCodes {
  private readonly largeCounts: bigint[] = [];
  /** Keyed by digits, because V8 hashes a bigint by its low bits alone. */
  private readonly largeCodes = new Map<string, number>();
  /** An estimate of the memory that the large counts take. */
  bytes = 0;

  encode(count: bigint): number {
    if (count < FIRST_LARGE_COUNT) return Number(count);
    const digits = count.toString(32);
    let code = this.largeCodes.get(digits);
    if (code === undefined) {
      code = FIRST_LARGE_CODE + this.largeCounts.push(count) - 1;
      this.largeCodes.set(digits, code);
      this.bytes += 128 + 2 * digits.length;
    }
    return code;
  }

  decode(code: number): bigint {
    if (code < FIRST_LARGE_CODE) return BigInt(code);
    return code === OMEGA_CODE ? OMEGA : this.largeCounts[code - FIRST_LARGE_CODE];
  }

  atLeast(code: number, other: number): boolean {
    if (code < FIRST_LARGE_CODE || other < FIRST_LARGE_CODE || code === OMEGA_CODE || other === OMEGA_CODE) {
      return code >= other;
    }
    return this.decode(code) >= this.decode(other);
  }

  /** The code of `count - taken + given`, where `count` is at least `taken`. */
  exchange(count: number, taken: number, given: number): number {
    if (count < FIRST_LARGE_CODE && count - taken + given < FIRST_LARGE_CODE) return count - taken + given;
    if (count === OMEGA_CODE) return count;
    return this.encode(this.decode(count) - this.decode(taken) + this.decode(given));
  }
}
