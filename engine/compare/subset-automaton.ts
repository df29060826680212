import { outgoing } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { StateSets } from './state-sets.js';

/** A set of this many states costs as much memory as one more state, and counts as one towards the limit. */
const MEMBERS_PER_STATE = 16;

/** The subset construction, carried out on demand. Sets of states are numbered; `{s}` has the number of `s`. */
export class SubsetAutomaton {
  private readonly largerSets = new StateSets();
  /** Flags the members of the set that is being looked up. */
  private readonly isReached: Uint8Array;
  private cost = 0;

  /** Arcs with the silent label are followed without reading anything. */
  constructor(
    private readonly lts: Lts,
    private readonly budget: Budget,
    private readonly silentLabel = -1,
  ) {
    this.isReached = new Uint8Array(lts.states.length);
  }

  /** All sets so far have lower numbers. */
  get size(): number {
    return this.lts.states.length + this.largerSets.size;
  }

  members(set: number): readonly number[] {
    return set < this.lts.states.length ? [set] : this.largerSets.members(set - this.lts.states.length);
  }

  /** The set of these states and those that silent arcs lead to. */
  setOf(states: readonly number[]): number {
    if (states.length === 1 && this.silentLabel < 0) return states[0];
    const members = this.flagClosure(states);
    const set = members.length === 1 ? members[0] : this.lts.states.length + this.numberOf(members);
    for (const state of members) this.isReached[state] = 0;
    return set;
  }

  /** For each label that is enabled in the set, the set that it leads to. */
  successors(set: number): Map<number, number> {
    const { label, target } = this.lts;
    const { start, arcs } = outgoing(this.lts);
    const targets = new Map<number, number[]>();
    for (const state of this.members(set)) {
      this.budget.spend(1 + start[state + 1] - start[state]);
      for (let slot = start[state]; slot < start[state + 1]; slot++) {
        const arc = arcs[slot];
        const known = targets.get(label[arc]);
        if (known) known.push(target[arc]);
        else if (label[arc] !== this.silentLabel) targets.set(label[arc], [target[arc]]);
      }
    }
    const successors = new Map<number, number>();
    for (const [letter, states] of targets) successors.set(letter, this.setOf(states));
    return successors;
  }

  private numberOf(members: readonly number[]): number {
    const next = this.largerSets.size;
    const set = this.largerSets.numberOf(members, (state) => this.isReached[state] === 1);
    if (set === next) this.budget.require('maxStates', (this.cost += Math.ceil(members.length / MEMBERS_PER_STATE)));
    return set;
  }

  private flagClosure(states: readonly number[]): number[] {
    const reached: number[] = [];
    const reach = (state: number): void => {
      if (this.isReached[state] === 0) reached.push(state);
      this.isReached[state] = 1;
    };
    states.forEach(reach);
    if (this.silentLabel < 0) return reached;
    const { start, arcs } = outgoing(this.lts);
    for (const state of reached) {
      for (let slot = start[state]; slot < start[state + 1]; slot++) {
        if (this.lts.label[arcs[slot]] === this.silentLabel) reach(this.lts.target[arcs[slot]]);
      }
    }
    this.budget.spend(reached.length);
    return reached;
  }
}
