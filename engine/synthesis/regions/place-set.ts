import { arcsByLabel } from '../../model/arc-index.js';
import { Bitset, Tally } from '../../support/bitset.js';
import type { Budget } from '../../support/budget.js';
import { arcCountOf, effects, waysToSolve, type Goal, type Region, type Tokens } from './region.js';
import type { SpanningTree } from './spanning-tree.js';
import { Fingerprint } from './state-classes.js';
import { fullestState } from './state-demands.js';

/** What a place does, worked out once. */
interface Profile {
  readonly seed: number;
  readonly bound: bigint;
  /** For each weight with which the place is taken from, the states in which it holds less. */
  readonly below: ReadonlyMap<bigint, Bitset>;
}

/** The changes since some moment, and the way back to it. */
export interface Changes {
  readonly added: ReadonlySet<Region>;
  readonly removed: ReadonlySet<Region>;
  readonly undo: () => void;
}

/** The places found so far, and the separation problems that they solve. */
export class PlaceSet {
  /** For each label, its input places, and the states in which each of them disables it. */
  private readonly inputs: Map<Region, Bitset>[];
  /** For each label, how many places disable it in each state; once that has been asked. */
  private readonly tallies: (Tally | undefined)[] = [];
  /** For each label, the states that need nothing more: it is enabled there, or some place disables it. */
  private readonly settled: (Bitset | undefined)[] = [];
  private readonly members = new Set<Region>();
  private readonly pinned = new Set<Region>();
  private readonly profiles = new WeakMap<Region, Profile>();
  private profileCount = 0;
  private readonly markings: Fingerprint;
  private changes?: { readonly added: Set<Region>; readonly removed: Set<Region> };

  constructor(
    readonly tree: SpanningTree,
    private readonly budget: Budget,
  ) {
    this.inputs = tree.lts.labels.map(() => new Map<Region, Bitset>());
    this.markings = new Fingerprint(tree);
  }

  get regions(): Region[] {
    return [...this.members];
  }

  has(region: Region): boolean {
    return this.members.has(region);
  }

  add(region: Region): void {
    const { seed, below } = this.profileOf(region);
    if (this.has(region)) return;
    this.members.add(region);
    if (!this.changes?.removed.delete(region)) this.changes?.added.add(region);
    this.markings.mix(effects(region), seed, 1n);
    for (const [label, weight] of region.take) {
      const disabled = below.get(weight) as Bitset;
      this.inputs[label].set(region, disabled);
      this.tallies[label]?.add(disabled);
      this.settled[label]?.addAll(disabled);
    }
  }

  /** Adds a place that the user gave. It is never pruned or exchanged. */
  pin(region: Region): void {
    this.pinned.add(region);
    this.add(region);
  }

  /** The places that are ours to remove or exchange. */
  get unpinned(): Region[] {
    return this.regions.filter((region) => !this.pinned.has(region));
  }

  remove(region: Region): void {
    if (!this.members.delete(region)) return;
    if (!this.changes?.added.delete(region)) this.changes?.removed.add(region);
    this.markings.mix(effects(region), this.profileOf(region).seed, -1n);
    for (const label of region.take.keys()) {
      this.tallies[label]?.remove(this.inputs[label].get(region) as Bitset);
      this.inputs[label].delete(region);
      this.settled[label] = undefined;
    }
  }

  /** Starts a new record of changes. */
  record(): Changes {
    const { added, removed } = (this.changes = { added: new Set<Region>(), removed: new Set<Region>() });
    const undo = (): void => {
      for (const region of [...added]) this.remove(region);
      for (const region of [...removed]) this.add(region);
    };
    return { added, removed, undo };
  }

  /** The most tokens that a place ever holds. */
  boundOf(region: Region): bigint {
    return this.profileOf(region).bound;
  }

  /** The other places that one of the place's takers takes from. */
  sharingATaker(region: Region): Region[] {
    const sharing = new Set([...region.take.keys()].flatMap((label) => [...this.inputs[label].keys()]));
    return [...sharing].filter((other) => other !== region);
  }

  /** The open problems of some labels, each as its ways to be solved. If there are none, those of the states. */
  *openProblems(labels: Iterable<number>, withStates: boolean): Generator<Goal[]> {
    let anyOpen = false;
    for (const label of labels) {
      for (const state of this.openStates(label)) {
        anyOpen = true;
        yield waysToSolve({ kind: 'event', state, label });
      }
    }
    if (anyOpen || !withStates) return;
    for (const [state, other] of this.alikeStates()) yield waysToSolve({ kind: 'state', state, other });
  }

  /** Whether the label still needs a place that disables it in this state. */
  isOpen(state: number, label: number): boolean {
    return !this.settledStates(label).has(state);
  }

  /** The open states of a label. Places that are added meanwhile count. */
  *openStates(label: number): Generator<number> {
    const settled = this.settledStates(label);
    const { length } = this.tree.lts.states;
    for (let state = settled.firstMissing(0); state < length; state = settled.firstMissing(state + 1)) yield state;
  }

  /** The groups of states that have the same marking. A chance collision of hashes would only cost a further place. */
  alikeStates(): number[][] {
    this.budget.spend(4 * this.tree.order.length);
    return this.markings.collisions();
  }

  /** Removes the places that others make redundant, those with most arcs first. */
  prune(keep: 'behaviour' | 'states', among = this.regions): void {
    for (const region of among.toReversed().sort((one, other) => arcCountOf(other) - arcCountOf(one))) {
      if (this.pinned.has(region) || [...region.take.keys()].some((label) => this.disablesAlone(region, label)))
        continue;
      this.remove(region);
      if (keep === 'states' && this.alikeStates().length > 0) this.add(region);
    }
  }

  private profileOf(region: Region): Profile {
    let profile = this.profiles.get(region);
    if (!profile) {
      const needs = [...new Set(region.take.values())];
      this.budget.spend((1 + needs.length) * this.tree.order.length);
      const tokens = this.tree.tokensOf(region);
      const below = new Map(needs.map((weight) => [weight, statesBelow(tokens, weight)]));
      this.profiles.set(
        region,
        (profile = { seed: this.profileCount++, bound: BigInt(tokens[fullestState(tokens)]), below }),
      );
    }
    return profile;
  }

  /** Whether only this place disables the label in some state. */
  disablesAlone(region: Region, label: number): boolean {
    const inputs = this.inputs[label];
    this.budget.spend(inputs.size * (1 + (this.tree.order.length >> 7)));
    let tally = this.tallies[label];
    if (!tally) {
      tally = this.tallies[label] = new Tally();
      for (const disabled of inputs.values()) tally.add(disabled);
    }
    return tally.isAloneIn(inputs.get(region) as Bitset);
  }

  private settledStates(label: number): Bitset {
    let settled = this.settled[label];
    if (!settled) {
      const { lts } = this.tree;
      settled = this.settled[label] = new Bitset(lts.states.length);
      for (const arc of arcsByLabel(lts).of(label)) settled.add(lts.source[arc]);
      for (const disabled of this.inputs[label].values()) settled.addAll(disabled);
    }
    return settled;
  }
}

function statesBelow(tokens: Tokens, weight: bigint): Bitset {
  // Rounding a weight that is too large for a double leaves it above all tokens that fit one.
  if (tokens instanceof Float64Array) return Bitset.below(tokens, Number(weight));
  return Bitset.below(
    Float64Array.from(tokens, (count) => Number(count - weight)),
    0,
  );
}
