import { fire, isEnabled, labelOf, type Marking, type Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { memoize } from '../support/memoize.js';

/** The transitions that carry each label. */
export const transitionsByLabel = memoize((net: Net) =>
  groupBy(net.transitions.keys(), (transition) => labelOf(net, transition)),
);

/**
 * Whether the conflict of two transitions at a marking is invisible in the reachability graph, which shows only
 * labels: their labels are equal, or other transitions with these labels close the diamond.
 */
export function labelsCommute(
  net: Net,
  markingOfConflict: () => Marking,
  transitions: readonly [number, number],
  budget: Budget,
): boolean {
  const [first, second] = transitions.map((transition) => transitionsByLabel(net).get(labelOf(net, transition)) ?? []);
  if (first === second) return true;
  if (first.length === 1 && second.length === 1) return false;
  const step = (markings: readonly Marking[], group: readonly number[]): Marking[] =>
    markings.flatMap((marking) => {
      budget.spend(group.length * marking.length);
      return group.filter((next) => isEnabled(net, marking, next)).map((next) => fire(net, marking, next));
    });
  const start = [markingOfConflict()];
  const ends = new Set(step(step(start, first), second).map(String));
  return step(step(start, second), first).some((marking) => ends.has(String(marking)));
}
