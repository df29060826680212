import { arcsByLabel } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';
import { TOLERANCE } from '../../solver/float-simplex.js';
import type { Budget } from '../../support/budget.js';
import type { Goal } from './region.js';

/** With a side condition, a place can disable a label in each state where it holds less than wherever that is enabled. */
export class EnablingStates {
  private readonly start: Int32Array;
  /** For each label in turn, the states that enable it. */
  private readonly states: Int32Array;

  constructor(
    lts: Lts,
    private readonly budget: Budget,
  ) {
    const { start, arcs } = arcsByLabel(lts);
    this.start = start;
    this.states = arcs.map((arc) => lts.source[arc]);
  }

  poorest(label: number, tokens: Float64Array): number {
    const { start, states } = this;
    const end = start[label + 1];
    this.budget.spend(end - start[label]);
    let poorest = states[start[label]];
    for (let slot = start[label] + 1, least = tokens[poorest]; slot < end; slot++) {
      if (tokens[states[slot]] < least) least = tokens[(poorest = states[slot])];
    }
    return poorest;
  }

  /** The goal that the tokens miss by most, and the state that would have to hold more than the goal's own. */
  unmetGoal(goals: readonly Goal[], tokens: Float64Array): { goal: Goal; other: number } | undefined {
    let goal: Goal | undefined;
    let other = 0;
    for (let index = 0, leastLead = 1 - TOLERANCE; index < goals.length; index++) {
      const each = goals[index];
      const richer = each.kind === 'fewer' ? each.other : this.poorest(each.label, tokens);
      if (tokens[richer] - tokens[each.state] >= leastLead) continue;
      leastLead = tokens[richer] - tokens[each.state];
      goal = each;
      other = richer;
    }
    return goal && { goal, other };
  }
}
