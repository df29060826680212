import { strongComponents } from '../lts/components.js';
import { ArcIndex } from '../model/arc-index.js';
import { first } from '../support/iterables.js';
import { memoize } from '../support/memoize.js';
import type { Exploration } from './exploration.js';

// All of these need the whole reachability graph, so they throw `UnboundedNet` if there is no finite one.

/** A transition that is not weakly live: it lies on no cycle, so no firing sequence holds it infinitely often. */
export function mortalTransition(exploration: Exploration): number | undefined {
  const { count, arcs, isInner } = condensation(exploration);
  const mortal = new Set(exploration.net.transitions.keys());
  for (let component = 0; component < count; component++) {
    for (const arc of arcs.of(component)) if (isInner(arc, component)) mortal.delete(exploration.arcTransition.at(arc));
  }
  return first(mortal);
}

/** The most often that a transition occurs in one firing sequence: `Infinity` if it is weakly live. */
export function mostFirings(exploration: Exploration, transition: number): number {
  return firingsAhead(exploration, transition)[condensation(exploration).componentOf[0]];
}

/** A transition that is not strongly live: some component that no arc leaves does without it. */
export function losableTransition(exploration: Exploration): number | undefined {
  const { count, arcs, isInner } = condensation(exploration);
  const { transitions } = exploration.net;
  for (let component = 0; component < count; component++) {
    if (!arcs.of(component).every((arc) => isInner(arc, component))) continue;
    const firing = new Set<number>();
    for (const arc of arcs.of(component)) firing.add(exploration.arcTransition.at(arc));
    if (firing.size < transitions.length) return transitions.findIndex((_, transition) => !firing.has(transition));
  }
  return undefined;
}

/** A shortest firing sequence after which the transition can never fire. A strongly live one has none. */
export function sequenceThatKills(exploration: Exploration, transition: number): number[] | undefined {
  const ahead = firingsAhead(exploration, transition);
  const state = condensation(exploration).componentOf.findIndex((component) => ahead[component] === 0);
  return state < 0 ? undefined : exploration.pathTo(state);
}

/** For each component, the most often that the transition can still fire. */
function firingsAhead(exploration: Exploration, transition: number): Float64Array {
  const { count, componentOf, arcs, isInner } = condensation(exploration);
  const ahead = new Float64Array(count);
  for (let component = 0; component < count; component++) {
    for (const arc of arcs.of(component)) {
      const here = exploration.arcTransition.at(arc) !== transition ? 0 : isInner(arc, component) ? Infinity : 1;
      ahead[component] = Math.max(ahead[component], here + ahead[componentOf[exploration.arcTarget.at(arc)]]);
    }
  }
  return ahead;
}

/** The strongly connected components, with the arcs that start in each. Arcs never lead to a higher component. */
const condensation = memoize((exploration: Exploration) => {
  const start = exploration.complete().arcStart.toArray();
  const next = exploration.arcTarget.toArray();
  const { count, componentOf } = strongComponents({ start, next });
  const componentOfArc = new Int32Array(next.length);
  componentOf.forEach((component, state) => componentOfArc.fill(component, start[state], start[state + 1]));
  const isInner = (arc: number, component: number): boolean => componentOf[next[arc]] === component;
  return { count, componentOf, arcs: new ArcIndex(componentOfArc, count), isInner };
});
