import { not, SatSolver, TRUE, type Literal, type ProofStep } from '../../solver/sat.js';
import type { Budget } from '../../support/budget.js';
import { range } from '../../support/iterables.js';
import type { Lts } from '../../model/lts.js';
import type { Lemmas, Limit, SeparationProblem } from '../../spec/certificate.js';
import type { SynthesisOptions } from '../../spec/options.js';
import { waysToSolve, type Effects, type Goal } from './region.js';

/** Propagation is for bounds up to this, and for this many clauses. */
const MAX_BOUND = 8n;
const MAX_CLAUSES = 1_000_000;

/** About how many clauses propagation takes, or nothing if it is not for this LTS and class. */
export function clausesFor(lts: Lts, { bound }: SynthesisOptions): number | undefined {
  if (bound === undefined || bound > MAX_BOUND) return undefined;
  const clauses = lts.source.length * 2 * (Number(bound) + 1) ** 2;
  return clauses <= MAX_CLAUSES ? clauses : undefined;
}

/** The proof that no place solves the problem, if propagation knows enough of the class to find one. */
export function lemmasAgainst(
  lts: Lts,
  options: SynthesisOptions,
  problem: SeparationProblem,
  budget: Budget,
): Lemmas | undefined {
  const steps: ProofStep[] = [];
  const propagation = new Propagation(lts, options, budget, steps);
  if (waysToSolve(problem).some((goal) => propagation.effectsFor(goal))) return undefined;
  const limits = propagation.limitsByLiteral();
  const lemmas = steps.map(({ literals, uses }) => ({ limits: literals.map((literal) => limits[not(literal)]), uses }));
  return { kind: 'lemmas', lemmas };
}

/**
 * Finds places that hold few tokens, with no linear program. A safe place is a set of states that each label always
 * enters, always leaves or never crosses, so what is known of one arc spreads to all arcs with its label. The same
 * holds for each number of tokens under a higher bound.
 *
 * Of the class it knows the bound, `plain` and `pure`. So its "no" holds for every narrower class.
 */
export class Propagation {
  private readonly solver: SatSolver;
  private readonly bound: number;
  private readonly maxWeight: number;
  /** For each label or state, the literals that say "at least 1", "at least 2", and so on. */
  private readonly adds: Literal[][];
  private readonly removes: Literal[][];
  private readonly takes: Literal[][];
  private readonly holds: Literal[][];

  constructor(lts: Lts, options: SynthesisOptions, budget: Budget, proof?: ProofStep[]) {
    const { plain, pure } = options;
    const solver = (this.solver = new SatSolver(budget, proof));
    const bound = (this.bound = Number(options.bound));
    this.maxWeight = plain ? Math.min(1, bound) : bound;
    this.adds = lts.labels.map(() => this.counter(this.maxWeight));
    this.removes = lts.labels.map(() => this.counter(this.maxWeight));
    this.takes = pure ? this.removes : lts.labels.map(() => this.counter(this.maxWeight));
    // The tokens in one state and the effects give the tokens in all.
    this.holds = lts.states.map((_, state) => this.counter(bound, state === lts.initial ? 'choice' : 'consequence'));

    lts.labels.forEach((_, label) => {
      solver.add(not(atLeast(this.adds[label], 1)), not(atLeast(this.removes[label], 1)));
      if (plain) solver.add(not(atLeast(this.adds[label], 1)), not(atLeast(this.takes[label], 1)));
    });
    lts.label.forEach((label, arc) => {
      const [before, after] = [this.holds[lts.source[arc]], this.holds[lts.target[arc]]];
      this.requireGain(before, after, this.adds[label], this.removes[label]);
      this.requireGain(after, before, this.removes[label], this.adds[label]);
      this.takes[label].forEach((takes, index) => solver.add(not(takes), before[index]));
    });
  }

  /** The effects of a place that meets the goal, if there is one. */
  effectsFor(goal: Goal): Effects | undefined {
    const more = goal.kind === 'disabled' ? this.takes[goal.label] : this.holds[goal.other];
    for (const [index, enough] of more.entries()) {
      if (this.solver.solve([enough, not(this.holds[goal.state][index])])) return this.effects();
    }
    return undefined;
  }

  /** What each literal says of the place. Under `pure`, taking is removing, and the later meaning stands. */
  limitsByLiteral(): Limit[] {
    const limits: Limit[] = [];
    const name = (counters: readonly Literal[][], of: Limit['of'], sign = 1): void =>
      counters.forEach((counter, index) =>
        counter.forEach((literal, below) => {
          limits[literal] = { of, index, relation: sign > 0 ? '≥' : '≤', value: sign * (below + 1) };
          limits[not(literal)] = { of, index, relation: sign > 0 ? '≤' : '≥', value: sign * below };
        }),
      );
    name(this.adds, 'gain');
    name(this.takes, 'take');
    name(this.removes, 'gain', -1);
    name(this.holds, 'tokens');
    return limits;
  }

  private effects(): Effects {
    const count = (counter: Literal[]): number => counter.filter((literal) => this.solver.holds(literal)).length;
    const effects = new Map<number, number>();
    this.adds.forEach((adds, label) => {
      const removes = this.removes[label];
      if (this.solver.holds(adds[0]) || this.solver.holds(removes[0])) effects.set(label, count(adds) - count(removes));
    });
    return effects;
  }

  private counter(most: number, role?: 'choice' | 'consequence'): Literal[] {
    const literals = range(most).map(() => this.solver.newVariable(role));
    for (let index = 1; index < most; index++) this.solver.add(not(literals[index]), literals[index - 1]);
    return literals;
  }

  /** With at least so many tokens before, and at least such a gain, there is at least their sum afterwards. */
  private requireGain(before: Literal[], after: Literal[], adds: Literal[], removes: Literal[]): void {
    for (let gain = -this.maxWeight; gain <= this.maxWeight; gain++) {
      const gainsAsMuch = gain > 0 ? atLeast(adds, gain) : not(atLeast(removes, 1 - gain));
      const most = Math.min(this.bound, this.bound + 1 - gain);
      for (let tokens = Math.max(0, 1 - gain); tokens <= most; tokens++) {
        this.solver.add(not(atLeast(before, tokens)), not(gainsAsMuch), atLeast(after, tokens + gain));
      }
    }
  }
}

function atLeast(counter: readonly Literal[], count: number): Literal {
  return count <= 0 ? TRUE : (counter.at(count - 1) ?? not(TRUE));
}
