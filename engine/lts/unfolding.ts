import { outgoing } from '../model/arc-index.js';
import { LtsBuilder } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { stateComponents } from './components.js';
import { isDeterministic } from './determinism.js';
import { isTotallyReachable } from './reachability.js';
import { withLabelOptionsOf } from './restriction.js';

/** An LTS with the same language as another, and where each of its states and arcs comes from. */
export interface Unfolding {
  readonly lts: Lts;
  readonly originalState: readonly number[];
  readonly originalArc: readonly number[];
}

/** A deterministic, totally reachable LTS with the same language. Its states are sets of the given states. */
export function determinized(lts: Lts, budget: Budget): Unfolding {
  if (isDeterministic(lts) && isTotallyReachable(lts)) {
    return { lts, originalState: [...lts.states.keys()], originalArc: [...lts.source.keys()] };
  }
  const builder = new UnfoldingBuilder(lts, budget);
  const sets = [[lts.initial]];
  const numbers = new Map([[sets[0].join(), builder.addState(lts.initial, lts.states[lts.initial])]]);
  for (const [source, set] of sets.entries()) {
    const arcs = set.flatMap((state) => [...outgoing(lts).of(state)]);
    for (const alike of groupBy(arcs, (arc) => lts.label[arc]).values()) {
      const targets = [...new Set(alike.map((arc) => lts.target[arc]))].sort((one, other) => one - other);
      let target = numbers.get(targets.join());
      if (target === undefined) {
        target = builder.addState(targets[0], targets.map((state) => lts.states[state]).join('|'));
        numbers.set(targets.join(), target);
        sets.push(targets);
      }
      builder.addArc(source, alike[0], target);
    }
  }
  return builder.build();
}

/**
 * The limited unfolding of Badouel, Bernardinello and Darondeau: the tree of all paths from the initial state,
 * in which a path that meets one of its own states again turns back to it.
 */
export function limitedUnfolding(lts: Lts, budget: Budget): Unfolding {
  const builder = new UnfoldingBuilder(lts, budget);
  const copyOnPath = new Int32Array(lts.states.length).fill(-1);
  const path: { state: number; arcs: Iterator<number> }[] = [];
  const enter = (state: number): void => {
    copyOnPath[state] = builder.addState(state, `s${builder.originalState.length}`);
    path.push({ state, arcs: outgoing(lts).of(state).values() });
  };
  enter(lts.initial);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { done, value: arc } = top.arcs.next();
    if (done) {
      copyOnPath[top.state] = -1;
      path.pop();
      continue;
    }
    if (copyOnPath[lts.target[arc]] < 0) enter(lts.target[arc]);
    builder.addArc(copyOnPath[top.state], arc, copyOnPath[lts.target[arc]]);
  }
  return builder.build();
}

/**
 * An unfolding with the regions of the limited unfolding, but far smaller. Cycles have no effect in a bounded net,
 * so a strong component is copied whole: once for each state and Parikh vector with which a path enters it.
 */
export function componentUnfolding(original: Lts, budget: Budget): Unfolding {
  const { lts, originalState, originalArc } = determinized(original, budget);
  const { componentOf } = stateComponents(lts);
  const builder = new UnfoldingBuilder(original, budget);
  const copiesMade = new Int32Array(lts.states.length);
  const entries = new Map<string, number>();
  /** `siblings` holds the copies, by state, that make up one copy of a component. */
  const copies: { state: number; vector: number[]; siblings: Map<number, number> }[] = [];
  const addCopy = (state: number, vector: number[], siblings: Map<number, number>): number => {
    const name = ++copiesMade[state] === 1 ? lts.states[state] : `${lts.states[state]}#${copiesMade[state]}`;
    siblings.set(state, copies.push({ state, vector, siblings }) - 1);
    return builder.addState(originalState[state], name);
  };

  addCopy(lts.initial, new Array<number>(lts.labels.length).fill(0), new Map());
  for (const [source, { state, vector, siblings }] of copies.entries()) {
    for (const arc of outgoing(lts).of(state)) {
      const target = lts.target[arc];
      const extended = vector.with(lts.label[arc], vector[lts.label[arc]] + 1);
      if (componentOf[target] === componentOf[state]) {
        builder.addArc(source, originalArc[arc], siblings.get(target) ?? addCopy(target, extended, siblings));
      } else {
        const key = `${target}:${extended.join()}`;
        const entry = entries.get(key) ?? addCopy(target, extended, new Map());
        entries.set(key, entry);
        builder.addArc(source, originalArc[arc], entry);
      }
    }
  }
  return builder.build();
}

class UnfoldingBuilder {
  readonly originalState: number[] = [];
  private readonly originalArc: number[] = [];
  private readonly builder = new LtsBuilder();

  constructor(
    private readonly original: Lts,
    private readonly budget: Budget,
  ) {}

  addState(original: number, name: string): number {
    this.budget.require('maxStates', this.originalState.push(original));
    return this.builder.addState(name);
  }

  addArc(source: number, original: number, target: number): void {
    this.budget.spend(this.original.labels.length);
    this.originalArc.push(original);
    this.builder.addArc(source, this.original.labels[this.original.label[original]], target);
  }

  build(): Unfolding {
    const lts = withLabelOptionsOf([this.original], this.builder.build());
    return { lts, originalState: this.originalState, originalArc: this.originalArc };
  }
}
