/** A set of numbers below a fixed size. */
export class Bitset {
  readonly words: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array((size + 31) >>> 5);
  }

  /** The positions of the values that are below a limit. */
  static below(values: Float64Array, limit: number): Bitset {
    const set = new Bitset(values.length);
    for (let start = 0; start < values.length; start += 32) {
      const end = Math.min(values.length, start + 32);
      let bits = 0;
      for (let position = start; position < end; position++) bits |= +(values[position] < limit) << position;
      set.words[start >>> 5] = bits;
    }
    return set;
  }

  has(member: number): boolean {
    return (this.words[member >>> 5] & (1 << member)) !== 0;
  }

  add(member: number): void {
    this.words[member >>> 5] |= 1 << member;
  }

  addAll(other: Bitset): void {
    for (let word = 0; word < this.words.length; word++) this.words[word] |= other.words[word];
  }

  union(others: readonly Bitset[]): Bitset {
    const all = new Bitset(32 * this.words.length);
    all.addAll(this);
    for (const other of others) all.addAll(other);
    return all;
  }

  /** The least number from this one on that is no member. It may lie beyond the size. */
  firstMissing(from: number): number {
    let word = from >>> 5;
    let missing = word < this.words.length ? ~this.words[word] & (-1 << from) : 0;
    while (missing === 0 && ++word < this.words.length) missing = ~this.words[word];
    return missing === 0 ? Math.max(from, 32 * word) : 32 * word + 31 - Math.clz32(missing & -missing);
  }
}

/** Counts in how many sets of one size each number is. All 32 numbers of a word are counted at once. */
export class Tally {
  /** The binary digits of the counts, the lowest first. */
  private readonly digits: Int32Array[] = [];

  add(set: Bitset): void {
    this.change(set, 0);
  }

  remove(set: Bitset): void {
    this.change(set, ~0);
  }

  /** Whether one of the counted sets has a member that no other has. */
  isAloneIn({ words }: Bitset): boolean {
    const { digits } = this;
    for (let word = 0; word < words.length; word++) {
      let alone = words[word];
      for (let digit = 1; digit < digits.length && alone !== 0; digit++) alone &= ~digits[digit][word];
      if (alone !== 0) return true;
    }
    return false;
  }

  /** Adding carries where a digit was 1, and subtracting where it was 0, which `flip` turns into 1. */
  private change({ words }: Bitset, flip: number): void {
    const { digits } = this;
    for (let word = 0; word < words.length; word++) {
      for (let digit = 0, carry = words[word]; carry !== 0; digit++) {
        const before = (digits[digit] ??= new Int32Array(words.length))[word];
        digits[digit][word] = before ^ carry;
        carry &= before ^ flip;
      }
    }
  }
}
