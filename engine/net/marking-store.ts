import type { Marking } from '../model/net.js';
import { IntList } from '../support/int-list.js';
import { OMEGA_CODE, type TokenCodes } from './token-codes.js';

/**
 * A numbered set of markings, and one working marking that is changed in place and compared with them.
 * A marking is stored as the places where it differs from the initial one, so in a large net of which little moves,
 * neither memory nor time depends on the number of places. All token counts are codes of `TokenCodes`.
 */
export class MarkingStore {
  /** The working marking. Change it through `set` and `load`. */
  readonly tokens: Int32Array;
  /** The first `changedCount` are the places where the working marking is not the initial one, in any order. */
  readonly changed: Int32Array;
  changedCount = 0;

  private readonly initial: Int32Array;
  private readonly slotInChanged: Int32Array;
  private hash = 0;
  /** Pairs of a place and its tokens. Those of marking `i` begin at `entryStart[i]`. */
  private readonly entries = new IntList();
  private readonly entryStart = new IntList();
  /** Open addressing. Each slot is a pair: a marking's number plus one, and its hash. */
  private table = new Int32Array(64);

  constructor(
    initialMarking: Marking,
    readonly codes: TokenCodes,
  ) {
    this.initial = Int32Array.from(initialMarking, (count) => codes.encode(count));
    this.tokens = this.initial.slice();
    this.changed = new Int32Array(initialMarking.length);
    this.slotInChanged = new Int32Array(initialMarking.length);
    this.entryStart.push(0);
  }

  get size(): number {
    return this.entryStart.length - 1;
  }

  get bytes(): number {
    return 4 * (this.entries.length + this.entryStart.length + this.table.length) + this.codes.bytes;
  }

  set(place: number, code: number): void {
    const old = this.tokens[place];
    if (old === code) return;
    this.tokens[place] = code;
    this.hash ^= scramble(place, old) ^ scramble(place, code);
    if (old === this.initial[place]) {
      this.slotInChanged[place] = this.changedCount;
      this.changed[this.changedCount++] = place;
    } else if (code === this.initial[place]) {
      const last = this.changed[--this.changedCount];
      this.changed[this.slotInChanged[place]] = last;
      this.slotInChanged[last] = this.slotInChanged[place];
    }
  }

  /** Makes a stored marking the working one. */
  load(marking: number): void {
    for (let slot = 0; slot < this.changedCount; slot++)
      this.tokens[this.changed[slot]] = this.initial[this.changed[slot]];
    this.changedCount = 0;
    this.hash = 0;
    const end = this.entryStart.at(marking + 1);
    for (let entry = this.entryStart.at(marking); entry < end; entry += 2) {
      this.set(this.entries.at(entry), this.entries.at(entry + 1));
    }
  }

  /** The number of the working marking. If it is new, it is stored and gets the next number. */
  intern(): number {
    const mask = this.table.length - 2;
    let slot = this.hash & mask;
    for (; this.table[slot] !== 0; slot = (slot + 2) & mask) {
      if (this.table[slot + 1] === this.hash && this.equals(this.table[slot] - 1)) return this.table[slot] - 1;
    }
    for (let index = 0; index < this.changedCount; index++) {
      this.entries.push(this.changed[index]);
      this.entries.push(this.tokens[this.changed[index]]);
    }
    this.entryStart.push(this.entries.length);
    this.table[slot] = this.size;
    this.table[slot + 1] = this.hash;
    if (4 * this.size > this.table.length) this.growTable();
    return this.size - 1;
  }

  /** Whether the working marking has at least the tokens of a stored one on every place. */
  covers(marking: number): boolean {
    let lowered = 0;
    const end = this.entryStart.at(marking + 1);
    for (let entry = this.entryStart.at(marking); entry < end; entry += 2) {
      const place = this.entries.at(entry);
      if (!this.codes.atLeast(this.tokens[place], this.entries.at(entry + 1))) return false;
      if (this.isLowered(place)) lowered++;
    }
    // A place without an entry holds its initial tokens, so every lowered place must have had one.
    for (let slot = 0; slot < this.changedCount; slot++) {
      if (this.isLowered(this.changed[slot]) && --lowered < 0) return false;
    }
    return true;
  }

  /** The places, in ascending order, where the working marking is not ω and differs from a stored one. */
  finiteDifferences(marking: number): number[] {
    const stored = new Map<number, number>();
    for (const place of this.changed.subarray(0, this.changedCount)) stored.set(place, this.initial[place]);
    const end = this.entryStart.at(marking + 1);
    for (let entry = this.entryStart.at(marking); entry < end; entry += 2) {
      stored.set(this.entries.at(entry), this.entries.at(entry + 1));
    }
    return [...stored.keys()]
      .filter((place) => this.tokens[place] !== OMEGA_CODE && this.tokens[place] !== stored.get(place))
      .sort((first, second) => first - second);
  }

  /** Whether the working marking has fewer tokens on this place than the initial one. */
  isLowered(place: number): boolean {
    return !this.codes.atLeast(this.tokens[place], this.initial[place]);
  }

  /** A copy of a stored marking. The working one stays as it is. */
  read(marking: number): Int32Array {
    const tokens = this.initial.slice();
    const end = this.entryStart.at(marking + 1);
    for (let entry = this.entryStart.at(marking); entry < end; entry += 2) {
      tokens[this.entries.at(entry)] = this.entries.at(entry + 1);
    }
    return tokens;
  }

  private equals(marking: number): boolean {
    const start = this.entryStart.at(marking);
    const end = this.entryStart.at(marking + 1);
    if (end - start !== 2 * this.changedCount) return false;
    for (let entry = start; entry < end; entry += 2) {
      if (this.tokens[this.entries.at(entry)] !== this.entries.at(entry + 1)) return false;
    }
    return true;
  }

  private growTable(): void {
    const table = new Int32Array(2 * this.table.length);
    const mask = table.length - 2;
    for (let old = 0; old < this.table.length; old += 2) {
      if (this.table[old] === 0) continue;
      let slot = this.table[old + 1] & mask;
      while (table[slot] !== 0) slot = (slot + 2) & mask;
      table[slot] = this.table[old];
      table[slot + 1] = this.table[old + 1];
    }
    this.table = table;
  }
}

/** A marking's hash is the exclusive or of these over its places, so one change updates it in constant time. */
function scramble(place: number, code: number): number {
  let bits = Math.imul(place + 1, 0x9e3779b1) + Math.imul(code, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}
