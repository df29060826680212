import { allLines, type Proof } from '../../spec/certificate.js';
import { conditionOf } from './classes.js';
import { placeWithEffects, solves } from './completion.js';
import { FloatSearch } from './float-search.js';
import { PlainSearch } from './plain-search.js';
import { clausesFor, Propagation } from './propagation.js';
import { findRegion, isRegion } from './region-search.js';
import type { RegionSystem } from './region-system.js';
import type { Goal, Region } from './region.js';

/** Up to this many clauses are written at once. More must wait until linear programs have cost as much as they do. */
const FEW_CLAUSES = 20_000;
const STEPS_PER_CLAUSE = 200;
/** With this many states it is dear to exchange places later, so those that a person would draw are sought at once. */
const MANY_STATES = 2000;
const SCANS_FOR_A_PLAIN_PLACE = 30;
/** After this many steps, a linear program is the better hope. */
const STEPS_FOR_PLAIN_SEARCH = 200_000;

/** Answers for each set of goals by the fastest search that can: propagation, then doubles, then big integers. */
export class PlaceFinder {
  private floatSearch?: FloatSearch;
  /** Until it first finds nothing. */
  private plainAndPure?: FloatSearch;
  /** From the first failure, after which the looks of places no longer matter, until it first has no answer. */
  private plainSearch?: { whileItAnswers: PlainSearch | undefined };
  private hasFailed = false;
  private propagation?: Propagation;
  /** Only where propagation can answer: the steps that linear programs get first. */
  private readonly fallback?: { stepsBefore: number };

  constructor(readonly system: RegionSystem) {
    if (system.allowsAnyPlace && system.tree.order.length >= MANY_STATES)
      this.plainAndPure = new FloatSearch(system.narrowed({ plain: true, pure: true }));
    const clauses = clausesFor(system.tree.lts, system.options);
    if (clauses === undefined) return;
    this.fallback = { stepsBefore: clauses <= FEW_CLAUSES ? 0 : clauses * STEPS_PER_CLAUSE };
  }

  /** A place of the class that meets one of the goals, or nothing if there is none. Its weights need not be small. */
  placeForOneOf(ways: readonly Goal[]): Region | undefined {
    for (const goal of ways) {
      const outcome = this.placeFor(goal);
      if (!Array.isArray(outcome)) return outcome;
    }
    this.hasFailed = true;
    return undefined;
  }

  /** A place of the class that meets all the goals, or some of them that no place meets together. */
  placeForAll(goals: readonly Goal[]): Region | Goal[] {
    const quick = (this.floatSearch ??= new FloatSearch(this.system)).anyPlace(goals);
    if (quick) return quick;
    const outcome = findRegion(this.system, goals, false);
    return isRegion(outcome) ? outcome : goalsUsed(outcome, goals);
  }

  private plainAndPurePlace(goal: Goal): Region | undefined {
    const { plainAndPure, system } = this;
    const steps = SCANS_FOR_A_PLAIN_PLACE * system.tree.order.length;
    const place = plainAndPure && system.budget.within({ steps }, () => plainAndPure.cheapestPlace([goal]));
    if (!place) this.plainAndPure = undefined;
    return place;
  }

  private byPlainSearch(goal: Goal): Region | Goal[] | undefined {
    if (!this.hasFailed || goal.kind !== 'disabled') return undefined;
    const search = (this.plainSearch ??= { whileItAnswers: PlainSearch.of(this.system) });
    const outcome = search.whileItAnswers?.placeFor(goal.state, goal.label, STEPS_FOR_PLAIN_SEARCH);
    if (!outcome) search.whileItAnswers = undefined;
    return Array.isArray(outcome) ? [goal] : outcome;
  }

  private placeFor(goal: Goal): Region | Goal[] {
    const { system, fallback } = this;
    if (!fallback) return this.plainAndPurePlace(goal) ?? this.byPlainSearch(goal) ?? this.placeForAll([goal]);
    const { budget, options, tree } = system;
    if (fallback.stepsBefore > 0) {
      const before = budget.spent;
      const outcome = budget.within({ steps: fallback.stepsBefore }, () => this.placeForAll([goal]));
      fallback.stepsBefore -= budget.spent - before;
      if (outcome) return outcome;
    }
    this.propagation ??= new Propagation(tree.lts, options, budget);
    const effects = this.propagation.effectsFor(goal);
    if (!effects) return [goal];
    const place = placeWithEffects(system, effects, [goal]);
    return place && solves(system, place, [goal]) ? place : this.placeForAll([goal]);
  }
}

/** A goal is used as a line, or by a rule of the class that applies because its label takes from the place. */
function goalsUsed(proof: Proof, goals: readonly Goal[]): Goal[] {
  const lines = allLines(proof);
  const takers = lines.flatMap((line) => conditionOf(line)?.label ?? []);
  return goals.filter((goal) => lines.includes(goal) || (goal.kind === 'disabled' && takers.includes(goal.label)));
}
