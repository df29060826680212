import { incoming } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';

/**
 * Blocks of states that can be split in time proportional to the smaller part.
 * That part becomes a new block with the next number, so a state changes its block at most log n times.
 */
export class Partition {
  count = 1;
  readonly blockOf: Int32Array;
  /** The block from which each block was split off. */
  readonly parent: Int32Array;
  /** Each block is a stretch of this array, with its marked states in front. */
  private readonly states: Int32Array;
  private readonly position: Int32Array;
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private readonly marked: Int32Array;

  constructor(size: number) {
    const zeros = (): Int32Array => new Int32Array(size);
    [this.blockOf, this.parent, this.start, this.end, this.marked] = [zeros(), zeros(), zeros(), zeros(), zeros()];
    this.states = zeros().map((_, state) => state);
    this.position = this.states.slice();
    this.end[0] = size;
  }

  size(block: number): number {
    return this.end[block] - this.start[block];
  }

  /** A view that the next split may reorder. */
  members(block: number): Int32Array {
    return this.states.subarray(this.start[block], this.end[block]);
  }

  /** One state of this state's block, the same for all of them until the next split. */
  representative(state: number): number {
    return this.states[this.start[this.blockOf[state]]];
  }

  /** Splits each block into the states that are in the list, which has no repetitions, and those that are not. */
  separate(states: readonly number[]): void {
    const touched: number[] = [];
    for (const state of states) {
      const block = this.blockOf[state];
      if (this.marked[block] === 0) touched.push(block);
      this.swapTo(this.start[block] + this.marked[block]++, state);
    }
    for (const block of touched) {
      if (this.marked[block] < this.size(block)) this.splitAt(block, this.start[block] + this.marked[block]);
      this.marked[block] = 0;
    }
  }

  /** Takes back the latest splits, until this many blocks are left. */
  undoTo(count: number): void {
    while (this.count > count) {
      const block = --this.count;
      const parent = this.parent[block];
      this.assign(block, parent);
      this.start[parent] = Math.min(this.start[parent], this.start[block]);
      this.end[parent] = Math.max(this.end[parent], this.end[block]);
    }
  }

  private swapTo(position: number, state: number): void {
    const displaced = this.states[position];
    this.states[this.position[state]] = displaced;
    this.position[displaced] = this.position[state];
    this.states[position] = state;
    this.position[state] = position;
  }

  private splitAt(block: number, middle: number): void {
    const part = this.count++;
    this.parent[part] = block;
    if (middle - this.start[block] <= this.end[block] - middle) {
      this.start[part] = this.start[block];
      this.end[part] = this.start[block] = middle;
    } else {
      this.end[part] = this.end[block];
      this.start[part] = this.end[block] = middle;
    }
    this.assign(part, part);
  }

  private assign(stretchOf: number, block: number): void {
    for (let slot = this.start[stretchOf]; slot < this.end[stretchOf]; slot++) this.blockOf[this.states[slot]] = block;
  }
}

/** A function that lists the arcs into some states, with one list for each label on them. */
export function arcsIntoByLabel(lts: Lts): (states: Int32Array) => number[][] {
  const { start, arcs } = incoming(lts);
  const listOfLabel = new Int32Array(lts.labels.length).fill(-1);
  return (states) => {
    const lists: number[][] = [];
    for (const state of states) {
      for (let slot = start[state]; slot < start[state + 1]; slot++) {
        const label = lts.label[arcs[slot]];
        if (listOfLabel[label] < 0) listOfLabel[label] = lists.push([arcs[slot]]) - 1;
        else lists[listOfLabel[label]].push(arcs[slot]);
      }
    }
    for (const list of lists) listOfLabel[lts.label[list[0]]] = -1;
    return lists;
  };
}

/** The sources of some arcs, each once. Adds to `tally` how many of the arcs leave each, and expects 0 there. */
export function tallySources(lts: Lts, arcs: readonly number[], tally: Int32Array): number[] {
  const sources: number[] = [];
  for (const arc of arcs) if (tally[lts.source[arc]]++ === 0) sources.push(lts.source[arc]);
  return sources;
}
