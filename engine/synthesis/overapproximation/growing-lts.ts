import type { Lts } from '../../model/lts.js';
import { NameSupply } from '../../model/names.js';
import type { Budget } from '../../support/budget.js';

/** An LTS that gains states and arcs, and whose states can be merged. Its labels keep their numbers. */
export class GrowingLts {
  /** The names of merged states, each with the name that stands for it. */
  readonly merged = new Map<string, string>();
  private readonly names: NameSupply;
  private states: string[];
  private initial: number;
  private arcs: [source: number, label: number, target: number][] = [];
  /** By state and label. */
  private readonly targets = new Map<number, number[]>();

  constructor(
    private readonly start: Lts,
    takenNames: readonly string[],
    private readonly budget: Budget,
  ) {
    this.names = new NameSupply(takenNames);
    this.states = [...start.states];
    this.initial = start.initial;
    start.source.forEach((source, arc) => this.addArc(source, start.label[arc], start.target[arc]));
  }

  addState(): number {
    this.budget.require('maxStates', this.states.length + 1);
    return this.states.push(this.names.fresh(`s${this.states.length}`)) - 1;
  }

  addArc(source: number, label: number, target: number): void {
    const targets = this.targets.get(this.keyOf(source, label)) ?? [];
    if (targets.includes(target)) return;
    this.targets.set(this.keyOf(source, label), [...targets, target]);
    this.arcs.push([source, label, target]);
  }

  /** A state to which the label leads. */
  after(state: number, label: number): number | undefined {
    return this.targets.get(this.keyOf(state, label))?.[0];
  }

  /** The first state of each group takes over the arcs of the others. Returns the new number of each state. */
  merge(groups: readonly (readonly number[])[]): number[] {
    const { states, arcs, merged } = this;
    const first = [...states.keys()];
    if (groups.length === 0) return first;
    for (const [kept, ...others] of groups) for (const state of others) first[state] = kept;
    const gone = new Map(
      states.flatMap((name, state) => (first[state] === state ? [] : [[name, states[first[state]]]])),
    );
    for (const [name, into] of merged) merged.set(name, gone.get(into) ?? into);
    for (const [name, into] of gone) merged.set(name, into);

    this.states = [];
    const ownNumbers = states.map((name) => (gone.has(name) ? -1 : this.states.push(name) - 1));
    const numbers = first.map((state) => ownNumbers[state]);
    this.initial = numbers[this.initial];
    this.arcs = [];
    this.targets.clear();
    for (const [source, label, target] of arcs) this.addArc(numbers[source], label, numbers[target]);
    return numbers;
  }

  snapshot(): Lts {
    const { kind, options, labels, labelNames, labelOptions } = this.start;
    const [source, label, target] = [0, 1, 2].map((part) => Int32Array.from(this.arcs.map((arc) => arc[part])));
    const { initial } = this;
    return {
      kind,
      options,
      states: [...this.states],
      labels,
      labelNames,
      labelOptions,
      initial,
      source,
      label,
      target,
    };
  }

  private keyOf(state: number, label: number): number {
    return state * this.start.labels.length + label;
  }
}
