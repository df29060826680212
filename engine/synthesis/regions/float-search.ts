import { commonDenominator, isContradiction, isNearlyWhole } from '../../solver/confirm.js';
import {
  COST_JITTER,
  FloatVertex,
  STEPS_PER_VARIABLE,
  TOLERANCE,
  unevenCosts,
  type RoughContradiction,
} from '../../solver/float-simplex.js';
import { addTo, type Vector } from '../../solver/vector.js';
import type { Weight } from '../../spec/certificate.js';
import { distinctChords } from './chords.js';
import { conditionOf } from './classes.js';
import { placeWithEffects, solves } from './completion.js';
import { giveVariable, regionOfNumbers, ROOT_TOKENS, takeVariable, variableOf } from './inequalities.js';
import { ownLabels, regionBasis } from './region-basis.js';
import type { RegionSystem } from './region-system.js';
import { reduced, weightsOf, weightSum, type Goal, type Region } from './region.js';
import { effectsAt, lineOf, Rows, shapeAt, type Line, type Scope } from './rows.js';

/** A goal, or one side of a case distinction. */
type Premise = Line;

type Split = readonly [Premise, Premise];

/** The lines by which a case is refuted; or the search stops, with a place or without an answer. */
type Outcome = Set<Line> | 'stop';

/** A goal in a state that the LTS does not have. */
export interface GoalBeyond {
  readonly premise: Premise;
  isMetBy(place: Region): boolean;
  /** A further row that every place of the class meets, and this point does not. */
  rowAgainst(point: Float64Array): Line | undefined;
}

interface Task {
  readonly goals: readonly Goal[];
  readonly beyond?: GoalBeyond;
  readonly premises: Premise[];
  readonly scope: Scope;
  /** Whether to go on after the first place, and to take refutations on trust. */
  readonly optimizes: boolean;
  maxWeightSum: number;
  casesLeft: number;
  found?: Region;
}

function taskOf(goals: readonly Goal[], premises: Premise[], scope: Scope, beyond?: GoalBeyond): Task {
  return { goals, beyond, premises, scope, optimizes: false, maxWeightSum: Infinity, casesLeft: Infinity };
}

/** Weights cost about 1, and a token far less. */
const TOKEN_COST = 1e-3;
/** A search that needs deeper cases than this, for each variable, is lost in rounding errors. */
const DEPTH_PER_VARIABLE = 4;
const MAX_DEPTH = 2000;
/** How many cases the search for the cheapest place looks at. */
const CASES_TO_OPTIMIZE = 30;
/** Trying a row again costs about as much as scanning this many states. */
const STATES_PER_REMEMBERED_ROW = 64;
const MAX_REMEMBERED_ROWS = 128;
/** Without cycles, a fraction is first rounded at these growing scales, which gives smaller weights. */
const SCALE_GROWTH = 1.5;
const BASIS_SCALE_GROWTH = 4;
const MAX_SCALE = 1e6;

/**
 * The search of `region-search.ts` in doubles. It confirms each place and each refutation exactly, and has no answer
 * where that fails.
 */
export class FloatSearch {
  readonly rows: Rows;
  private readonly origin: FloatVertex<Line>;
  /** If there is a place, there is one within these values. */
  private readonly largest: Float64Array;
  private readonly remembered: Line[] = [];
  private basis?: readonly Vector[];

  constructor(
    readonly system: RegionSystem,
    private readonly maxWeight = system.options.plain ? 1 : Infinity,
  ) {
    const { bound = Infinity, markingMultiple = 1n } = system.options;
    this.rows = new Rows(system);
    const costs = unevenCosts(this.rows.variableCount);
    costs[ROOT_TOKENS] = TOKEN_COST;
    this.origin = FloatVertex.origin(costs);
    this.largest = new Float64Array(costs.length).fill(Math.min(maxWeight, Number(bound)));
    const enoughForAnyPath = maxWeight * (system.tree.order.length + 2) + Number(markingMultiple);
    this.largest[ROOT_TOKENS] = Math.min(enoughForAnyPath, Number(bound));
  }

  /** A place that meets all the goals; or some of them that no place meets together; or no answer. */
  anyPlace(goals: readonly Goal[]): Region | Goal[] | undefined {
    // With side conditions to spare, tokens can be added afterwards. Few rows are left: those of the goals' own labels.
    const scope = this.system.allowsAnyPlace && this.maxWeight === Infinity ? goals : 'all';
    const premises = scope === 'all' ? goals.map((goal) => this.premise(goal)) : [];
    const task = taskOf(goals, premises, scope);
    const outcome = this.explore(this.origin.copy(), task);
    if (outcome === 'stop') return task.found;
    const used = new Set(Array.from(outcome, ({ goal }) => goal));
    return goals.filter((goal) => used.has(goal));
  }

  /** A place that meets the goal; or that there is none; or no answer. */
  placeBeyond(beyond: GoalBeyond): Region | 'none' | undefined {
    const task = taskOf([], [beyond.premise], 'all', beyond);
    return this.explore(this.origin.copy(), task) === 'stop' ? task.found : 'none';
  }

  /** The place with the least sum of weights that a short search finds, if that is at most `maxWeightSum`. */
  cheapestPlace(goals: readonly Goal[], maxWeightSum = Infinity): Region | undefined {
    const premises = goals.map((goal) => this.premise(goal));
    const task: Task = { ...taskOf(goals, premises, 'all'), optimizes: true, maxWeightSum };
    this.explore(this.origin.copy(), task);
    return task.found;
  }

  private premise(goal: Goal): Premise {
    const positive = goal.kind === 'disabled' ? takeVariable(goal.label) : undefined;
    return lineOf(this.rows.of(goal), { goal, positive });
  }

  /** Depth first. A case whose refutation does not use its premise refutes the other case too. */
  private explore(vertex: FloatVertex<Line>, task: Task): Outcome {
    const { premises } = task;
    const isTooDeep =
      premises.length - task.goals.length > Math.min(MAX_DEPTH, DEPTH_PER_VARIABLE * vertex.point.length);
    if (isTooDeep || task.casesLeft-- <= 0) return 'stop';
    const relaxed = this.relax(vertex, task);
    if (relaxed === 'stop' || relaxed instanceof Set) return relaxed;

    if (relaxed === 'solved' && this.takePlaceNear(vertex, task) && !task.optimizes) return 'stop';
    if (this.isTooDear(vertex, task)) return new Set(premises);
    const mayScale = this.system.scalable && this.maxWeight === Infinity && !task.optimizes;
    const split = relaxed !== 'solved' ? relaxed : mayScale ? undefined : this.integerSplit(vertex);
    if (!split) return 'stop';

    const used = new Set<Line>();
    for (const premise of split) {
      premises.push(premise);
      const outcome = this.explore(premise === split[0] ? vertex.copy() : vertex, task);
      premises.pop();
      if (outcome === 'stop' || !outcome.delete(premise)) return outcome;
      for (const line of premises) if (outcome.has(line)) used.add(line);
    }
    return used;
  }

  /** Cuts until every linear demand holds. A rule that hangs on a weight of unknown sign then asks for a split. */
  private relax(vertex: FloatVertex<Line>, task: Task): Outcome | Split | 'solved' {
    const size = vertex.point.length;
    for (let steps = 0; steps < STEPS_PER_VARIABLE * size; steps++) {
      this.system.budget.spend(size * (vertex.free.length + 8));
      if (this.isTooDear(vertex, task)) return new Set(task.premises);
      const known = mostViolated(vertex, task.premises) ?? this.excessWeight(vertex);
      const rule = known ? undefined : this.brokenRule(vertex, task.premises);
      const violated = known ?? (rule && 'factors' in rule ? rule : this.violatedByStates(vertex, task));
      if (!violated) return rule && 'side' in rule ? this.signSplit(rule) : 'solved';
      const contradiction = vertex.cut(violated);
      if (contradiction) return this.refutation(contradiction, task);
    }
    return 'stop';
  }

  private isTooDear({ cost, point }: FloatVertex<Line>, { maxWeightSum }: Task): boolean {
    return cost - TOKEN_COST * point[ROOT_TOKENS] > maxWeightSum * (1 + COST_JITTER) + TOLERANCE;
  }

  private refutation(contradiction: RoughContradiction<Line>, task: Task): Outcome {
    this.system.budget.spend(contradiction.length * this.largest.length);
    if (!task.optimizes && !isContradiction(contradiction, this.largest)) return 'stop';
    return new Set(contradiction.map(({ row }) => row.ground ?? row));
  }

  private excessWeight({ point, free }: FloatVertex<Line>): Line | undefined {
    let heaviest = ROOT_TOKENS;
    let most = this.maxWeight + TOLERANCE;
    for (const variable of free) {
      if (variable === ROOT_TOKENS || point[variable] <= most) continue;
      heaviest = variable;
      most = point[variable];
    }
    return heaviest === ROOT_TOKENS ? undefined : this.rows.sum(this.maxWeight, -1, heaviest);
  }

  /** A rule of the class that is broken and applies; or else the weight on which a broken one hangs. */
  private brokenRule(vertex: FloatVertex<Line>, premises: readonly Premise[]): Line | Weight | undefined {
    if (!this.system.hasShapeRules) return undefined;
    let undecided: Weight | undefined;
    for (const demand of this.system.demandsOn(shapeAt(vertex))) {
      const condition = conditionOf(demand);
      const variable = condition && variableOf(condition);
      const ground = condition && premises.find(({ positive }) => positive === variable);
      if (condition && !ground && undecided) continue;
      this.system.budget.spend(vertex.point.length);
      const row = this.rows.of(demand);
      if (vertex.slack(row) >= -TOLERANCE) continue;
      if (!condition || ground) return lineOf(row, { ground });
      undecided = condition;
    }
    return undecided;
  }

  private violatedByStates(vertex: FloatVertex<Line>, { scope, beyond }: Task): Line | undefined {
    if (scope !== 'all') return this.rows.worstViolated(vertex, scope);
    const known = beyond?.rowAgainst(vertex.point) ?? mostViolated(vertex, this.remembered);
    if (known) return known;
    const row = this.rows.worstViolated(vertex, scope);
    const room = Math.min(MAX_REMEMBERED_ROWS, this.system.tree.order.length / STATES_PER_REMEMBERED_ROW);
    if (row && this.remembered.push(row) > room) this.remembered.shift();
    return row;
  }

  private signSplit(weight: Weight): Split {
    const variable = variableOf(weight);
    return [lineOf(this.rows.sum(-1, 1, variable), { positive: variable }), this.rows.sum(0, -1, variable)];
  }

  /** Effects come before weights: a side condition could make up for a whole weight, and nothing would be gained. */
  private integerSplit(vertex: FloatVertex<Line>): Split | undefined {
    const { point, free } = vertex;
    const { bound, markingMultiple } = this.system.options;
    const tokens = this.between(point[ROOT_TOKENS], Number(markingMultiple ?? 1n), 1, ROOT_TOKENS);
    // A bound leaves few multiples to choose from, and any number of weights.
    if (tokens && bound !== undefined && markingMultiple) return tokens;

    const fractions = [...effectsAt(vertex)].filter(([, effect]) => !isNearlyWhole(effect));
    if (fractions.length > 0) {
      const [label, effect] = fractions.reduce((one, other) =>
        Math.abs(other[1]) % 1 > Math.abs(one[1]) % 1 ? other : one,
      );
      return this.between(Math.abs(effect), 1, Math.sign(effect), giveVariable(label), takeVariable(label));
    }
    const variable = free.find((each) => each !== ROOT_TOKENS && !isNearlyWhole(point[each]));
    return variable === undefined ? tokens : this.between(point[variable], 1, 1, variable);
  }

  /** The cases above and below the value of a sum, if that is no multiple of the step. */
  private between(value: number, step: number, sign: number, variable: number, opposite?: number): Split | undefined {
    if (isNearlyWhole(value / step)) return undefined;
    const below = Math.floor(value / step) * step;
    return [this.rows.sum(-below - step, sign, variable, opposite), this.rows.sum(below, -sign, variable, opposite)];
  }

  private takePlaceNear(vertex: FloatVertex<Line>, task: Task): boolean {
    for (const candidate of this.placesNear(vertex, task)) {
      if (!candidate) continue;
      const place = this.system.withAllowedMarking(reduced(candidate));
      const size = Number(weightSum(place));
      if (size > task.maxWeightSum || weightsOf(place).some((weight) => weight > this.maxWeight)) return false;
      if (task.beyond?.isMetBy(place) === false || !solves(this.system, place, task.goals)) continue;
      task.found = place;
      if (task.optimizes) task.maxWeightSum = size - 1;
      task.casesLeft = Math.min(task.casesLeft, CASES_TO_OPTIMIZE);
      return true;
    }
    return false;
  }

  /** Whole multiples of a vertex, the smallest first. */
  private *placesNear(vertex: FloatVertex<Line>, { goals, scope }: Task): Generator<Region | undefined> {
    const { point, free } = vertex;
    const { system } = this;
    const withEffectsTimes = (scale: number): Region | undefined => {
      const effects = effectsAt(vertex);
      effects.forEach((effect, label) => effects.set(label, Math.round(scale * effect)));
      return placeWithEffects(system, effects, goals);
    };
    const denominator = commonDenominator(free.map((variable) => point[variable])) ?? Infinity;
    const maxScale = Math.min(this.largest[takeVariable(0)] ?? 1, MAX_SCALE);
    if (system.scalable && distinctChords(system.tree).length === 0) {
      for (let scale = 1; scale < denominator && scale <= maxScale; scale = Math.ceil(scale * SCALE_GROWTH))
        yield withEffectsTimes(scale);
    }
    if (denominator > maxScale) {
      if (system.scalable && this.maxWeight === Infinity) yield* this.roundedInTheBasis(vertex, goals);
      return;
    }
    yield scope === 'all'
      ? regionOfNumbers(free.map((variable) => [variable, BigInt(Math.round(denominator * point[variable]))]))
      : withEffectsTimes(denominator);
  }

  /** Rounding each effect would upset the cycles, but rounding how much there is of each basis vector cannot. */
  private *roundedInTheBasis(vertex: FloatVertex<Line>, goals: readonly Goal[]): Generator<Region | undefined> {
    const { tree, budget } = this.system;
    const basis = (this.basis ??= regionBasis(tree, budget));
    const effects = effectsAt(vertex);
    const shares = ownLabels(basis).map((label, at) => (effects.get(label) ?? 0) / Number(basis[at].get(label)));
    // On a long circle the vectors are long, and a scale that leaves all shares below 1 is of no use.
    const least = Math.max(1, 1 / Math.max(...shares.map(Math.abs)));
    for (let factor = 1; factor <= MAX_SCALE && least < Infinity; factor *= BASIS_SCALE_GROWTH) {
      const scale = least * factor;
      const sum = new Map<number, bigint>();
      basis.forEach((vector, at) => {
        for (const [label, entry] of vector) addTo(sum, label, entry * BigInt(Math.round(scale * shares[at])));
      });
      const rounded = new Map(Array.from(sum, ([label, effect]) => [label, Number(effect)]));
      if (![...rounded.values()].every(Number.isSafeInteger)) return;
      yield placeWithEffects(this.system, rounded, goals);
    }
  }
}

function mostViolated(vertex: FloatVertex<Line>, lines: readonly Line[]): Line | undefined {
  let worst: Line | undefined;
  let least = -TOLERANCE;
  for (let index = 0; index < lines.length; index++) {
    const slack = vertex.slack(lines[index]);
    if (slack >= least) continue;
    worst = lines[index];
    least = slack;
  }
  return worst;
}
