import { outgoing } from '../model/arc-index.js';
import { LtsBuilder } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { withLabelOptionsOf } from './restriction.js';

/** The reachable part of a product, and the pair of states that each of its states stands for. */
export interface Product {
  readonly lts: Lts;
  readonly firstState: readonly number[];
  readonly secondState: readonly number[];
}

type AddArc = (label: string, firstTarget: number, secondTarget: number) => void;

/** Both systems move together, so a label needs an arc in each. The language is the intersection of theirs. */
export function synchronousProduct(first: Lts, second: Lts, budget: Budget): Product {
  const secondArcs = new Map<number, Map<string, number[]>>();
  const arcsByName = (state: number): Map<string, number[]> => {
    let arcs = secondArcs.get(state);
    if (!arcs) secondArcs.set(state, (arcs = groupBy(outgoing(second).of(state), (arc) => nameOn(second, arc))));
    return arcs;
  };
  return product(first, second, budget, (one, other, addArc) => {
    for (const arc of outgoing(first).of(one)) {
      const label = nameOn(first, arc);
      for (const partner of arcsByName(other).get(label) ?? [])
        addArc(label, first.target[arc], second.target[partner]);
    }
  });
}

/** One system moves while the other stays. The language is the shuffle of theirs. */
export function asynchronousProduct(first: Lts, second: Lts, budget: Budget): Product {
  return product(first, second, budget, (one, other, addArc) => {
    let loops: Set<string> | undefined;
    for (const arc of outgoing(first).of(one)) {
      addArc(nameOn(first, arc), first.target[arc], other);
      if (first.target[arc] === one) (loops ??= new Set()).add(nameOn(first, arc));
    }
    for (const arc of outgoing(second).of(other)) {
      const repeatsLoop = second.target[arc] === other && loops?.has(nameOn(second, arc));
      if (!repeatsLoop) addArc(nameOn(second, arc), one, second.target[arc]);
    }
  });
}

function nameOn(lts: Lts, arc: number): string {
  return lts.labels[lts.label[arc]];
}

function product(
  first: Lts,
  second: Lts,
  budget: Budget,
  addArcsFrom: (one: number, other: number, addArc: AddArc) => void,
): Product {
  const builder = new LtsBuilder();
  const numbers = new Map<number, number>();
  const firstState: number[] = [];
  const secondState: number[] = [];
  const stateOf = (one: number, other: number): number => {
    const key = one * second.states.length + other;
    let state = numbers.get(key);
    if (state === undefined) {
      budget.require('maxStates', firstState.push(one));
      secondState.push(other);
      numbers.set(key, (state = builder.addState()));
    }
    return state;
  };

  for (let state = stateOf(first.initial, second.initial); state < firstState.length; state++) {
    addArcsFrom(firstState[state], secondState[state], (label, one, other) => {
      budget.spend();
      builder.addArc(state, label, stateOf(one, other));
    });
  }
  return { lts: withLabelOptionsOf([first, second], builder.build()), firstState, secondState };
}
