import { reversed } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { DisjointSets } from '../support/disjoint-sets.js';
import { groupBy, range } from '../support/iterables.js';
import type { Matching } from './dissimilarity.js';
import { arcsIntoByLabel, Partition, tallySources } from './partition.js';
import type { SideBySide } from './side-by-side.js';

/**
 * Individualisation and refinement, for two systems with equally many states. States share a block as long as they
 * have equally many arcs of each label to and from each block. Where that leaves a choice, each image is tried.
 */
export function searchIsomorphism(both: SideBySide, budget: Budget): Matching {
  const { lts, initials, offset } = both;
  const search = new Search(both, budget);
  const { partition } = search;
  partition.separate(initials);
  const unbalanced = search.refineFrom(0);
  if (unbalanced !== undefined) {
    const members = [...partition.members(unbalanced).toSorted()];
    const names = (isFirst: boolean): string[] =>
      members.filter((state) => state < offset === isFirst).map((state) => lts.states[state]);
    return { reason: { kind: 'class', states: [names(true), names(false)] } };
  }
  for (const group of search.undecidedGroups()) {
    if (!search.match(group)) return { reason: { kind: 'search', state: lts.states[group[0]] } };
  }
  const imageOfBlock = new Int32Array(partition.count);
  for (let state = 0; state < offset; state++) imageOfBlock[partition.blockOf[offset + state]] = state;
  return { image: partition.blockOf.slice(0, offset).map((block) => imageOfBlock[block]) };
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

interface Choice {
  readonly index: number;
  readonly blocksBefore: number;
  readonly images: Iterator<number, void>;
}

class Search {
  readonly partition: Partition;
  private readonly directions: readonly { lts: Lts; arcsInto: (states: Int32Array) => number[][] }[];
  private readonly tally: Int32Array;
  private failures = 0;
  private probe = 0;

  constructor(
    private readonly both: SideBySide,
    private readonly budget: Budget,
  ) {
    this.partition = new Partition(both.lts.states.length);
    this.directions = [both.lts, reversed(both.lts)].map((lts) => ({ lts, arcsInto: arcsIntoByLabel(lts) }));
    this.tally = new Int32Array(both.lts.states.length);
  }

  /** Uses each block from this one on as a splitter. Stops at one with more states of one system than of the other. */
  refineFrom(firstBlock: number): number | undefined {
    for (let block = firstBlock; block < this.partition.count; block++) {
      const members = this.partition.members(block).slice();
      this.budget.spend(members.length);
      if (members.reduce((surplus, state) => surplus + (state < this.both.offset ? 1 : -1), 0) !== 0) return block;
      for (const { lts, arcsInto } of this.directions) for (const arcs of arcsInto(members)) this.splitBy(lts, arcs);
    }
    return undefined;
  }

  /**
   * The first system's states without an image yet, grouped by the arcs among them. Whatever copy a group is matched
   * with serves as well as any other, so no choice in it is ever taken back for the sake of a later group.
   */
  undecidedGroups(): Iterable<number[]> {
    const { lts, offset } = this.both;
    const connected = new DisjointSets(offset);
    lts.source.forEach((source, arc) => {
      const target = lts.target[arc];
      if (source < offset && this.isUndecided(source) && this.isUndecided(target)) connected.join(source, target);
    });
    const undecided = range(offset).filter((state) => this.isUndecided(state));
    return groupBy(undecided, (state) => connected.find(state)).values();
  }

  /** Gives each of these states an image, by backtracking. */
  match(states: readonly number[]): boolean {
    const choices: Choice[] = [];
    for (let index = 0; index < states.length; index++) {
      if (!this.isUndecided(states[index])) continue;
      let choice: Choice | undefined = {
        index,
        blocksBefore: this.partition.count,
        images: this.images(states[index]),
      };
      while (choice && !this.tryNextImage(states[choice.index], choice)) choice = choices.pop();
      if (!choice) return false;
      choices.push(choice);
      index = choice.index;
    }
    return true;
  }

  private isUndecided(state: number): boolean {
    return this.partition.size(this.partition.blockOf[state]) > 2;
  }

  /** Goes on to the next image that survives refinement, if one is left. */
  private tryNextImage(state: number, { blocksBefore, images }: Choice): boolean {
    for (;;) {
      this.partition.undoTo(blocksBefore);
      const image = images.next();
      if (image.done) return false;
      this.partition.separate([state, image.value]);
      if (this.refineFrom(blocksBefore) === undefined) return true;
      this.budget.require('maxCandidates', ++this.failures);
    }
  }

  /** The first guess mostly holds, so it must not cost a scan of the block. */
  private *images(state: number): Generator<number, void> {
    const { offset } = this.both;
    const block = this.partition.blockOf[state];
    const members = this.partition.members(block);
    let guess = offset + state;
    while (guess < offset || this.partition.blockOf[guess] !== block) {
      this.probe = (this.probe + GOLDEN_RATIO) % 1;
      guess = members[Math.floor(this.probe * members.length)];
    }
    yield guess;
    this.budget.spend(members.length);
    yield* members.filter((image) => image >= offset && image !== guess);
  }

  /** Parts states that are the sources of different numbers of these arcs. */
  private splitBy(lts: Lts, arcs: readonly number[]): void {
    this.budget.spend(arcs.length);
    let sources = tallySources(lts, arcs, this.tally);
    for (; sources.length > 0; sources = sources.filter((state) => --this.tally[state] > 0)) {
      this.partition.separate(sources);
    }
  }
}
