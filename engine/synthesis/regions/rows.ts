import { zeros } from '../../solver/doubles.js';
import { TOLERANCE, type FloatVertex, type Row } from '../../solver/float-simplex.js';
import { UNIT } from '../../solver/simplex.js';
import type { Demand } from '../../spec/certificate.js';
import { distinctChords } from './chords.js';
import type { Shape } from './classes.js';
import { EnablingStates } from './enabling-states.js';
import { giveVariable, labelOfVariable, ROOT_TOKENS, takeVariable, variableOf } from './inequalities.js';
import { ParikhVectors } from './parikh-vectors.js';
import type { RegionSystem } from './region-system.js';
import type { Goal } from './region.js';
import { fullestState, starvedPair } from './state-demands.js';

/** Which demands a scan looks at, beside the cycles: all, or only that the effects allow these goals. */
export type Scope = 'all' | readonly Goal[];

export interface Line extends Row {
  /** The premise without which the row does not apply. */
  readonly ground?: Line;
  /** The goal that demands it. */
  readonly goal?: Goal;
  /** The variable of a weight that this makes at least 1. */
  readonly positive?: number;
}

/** All lines have the same keys, which keeps the simplex fast. */
export function lineOf({ factors, constant }: Row, { ground, goal, positive }: Partial<Line> = {}): Line {
  return { factors, constant, ground, goal, positive };
}

/** The same few rows are violated again and again, so they are kept, up to this many numbers in all. */
const KEPT_NUMBERS = 1_000_000;

/** The demands of an LTS as rows of doubles, over the variables of `Inequalities`. */
export class Rows {
  readonly variableCount: number;
  private readonly tokens: Float64Array;
  private readonly change: Float64Array;
  private readonly parikhVectors: ParikhVectors;
  private readonly chords: readonly number[];
  private readonly enabling: EnablingStates;
  private readonly kept = new Map<number, Line>();

  constructor(private readonly system: RegionSystem) {
    const { tree, budget } = system;
    this.variableCount = 2 * tree.lts.labels.length + 1;
    this.parikhVectors = new ParikhVectors(tree, budget);
    this.tokens = new Float64Array(tree.lts.states.length);
    this.change = new Float64Array(this.variableCount);
    this.chords = distinctChords(tree);
    this.enabling = new EnablingStates(tree.lts, budget);
  }

  /** A constant, a variable with a sign, and perhaps another with the opposite sign. */
  sum(constant: number, sign = 0, variable = ROOT_TOKENS, opposite?: number): Line {
    const factors = zeros(this.variableCount);
    factors[variable] = sign;
    if (opposite !== undefined) factors[opposite] -= sign;
    return lineOf({ factors, constant });
  }

  of(demand: Demand): Line {
    const key = this.keyOf(demand);
    if (key === undefined) return this.write(demand);
    let line = this.kept.get(key);
    if (!line) {
      if (this.kept.size * this.variableCount > KEPT_NUMBERS) this.kept.clear();
      this.kept.set(key, (line = this.write(demand)));
    }
    return line;
  }

  /** A state is given here by how often each label occurs on the way to it. */
  disabledAfter(counts: Float64Array, label: number): Line {
    return this.plusTokensAfter(this.sum(-1, 1, takeVariable(label)), counts, -1);
  }

  enabledAfter(counts: Float64Array, label: number): Line {
    return this.plusTokensAfter(this.sum(0, -1, takeVariable(label)), counts, 1);
  }

  // prettier-ignore
  private keyOf(demand: Demand): number | undefined {
    const span = this.tokens.length + this.variableCount;
    switch (demand.kind) {
      case 'disabled':  return 8 * (demand.state * span + demand.label);
      case 'enabled':   return 8 * (demand.state * span + demand.label) + 1;
      case 'fewer':     return 8 * (demand.state * span + demand.other) + 2;
      case 'bound':     return 8 * demand.state + 3;
      case 'excluded':  return 8 * variableOf(demand.weight) + 4;
      case 'sameTake':  return 8 * (demand.label * span + demand.other) + 5;
      case 'givesBack': return 8 * demand.label + 6;
      default:          return undefined;
    }
  }

  private write(demand: Demand): Line {
    switch (demand.kind) {
      case 'disabled':
        return this.disabledAfter(this.parikhVectors.of(demand.state), demand.label);
      case 'enabled':
        return this.enabledAfter(this.parikhVectors.of(demand.state), demand.label);
      case 'fewer':
        return this.plusTokens(this.plusTokens(this.sum(-1), demand.other, 1), demand.state, -1);
      case 'bound':
        return this.plusTokens(this.sum(Number(this.system.options.bound)), demand.state, -1);
      default: {
        // The rest are few or short, so the way through big integers costs little.
        const { terms } = this.system.inequalities.of(demand);
        const row = this.sum(Number(terms.get(UNIT) ?? 0n));
        for (const [variable, factor] of terms) if (variable !== UNIT) row.factors[variable] = Number(factor);
        return row;
      }
    }
  }

  /** The row that a point violates most, among those of the first kind that it violates at all. */
  worstViolated(vertex: FloatVertex<Row>, scope: Scope): Line | undefined {
    const { tree, budget } = this.system;
    const { change, tokens } = this;
    const { point } = vertex;
    budget.spend(tokens.length + this.chords.length);
    for (let label = 0; label < tree.lts.labels.length; label++) {
      change[2 * label + 1] = -(change[2 * label] = effectOf(point, label));
    }
    tokens[tree.root] = point[ROOT_TOKENS];
    tree.addUp(change, tokens);
    const cycle = this.unbalancedCycle();
    if (cycle) return cycle;
    if (scope === 'all') {
      const demand = this.starvedLabel(vertex) ?? this.overfullState() ?? this.starvedPair(vertex);
      return demand && this.of(demand);
    }
    const unmet = this.enabling.unmetGoal(scope, tokens);
    if (!unmet) return undefined;
    const { goal, other } = unmet;
    return lineOf(this.of({ kind: 'fewer', state: goal.state, other }), { goal });
  }

  private unbalancedCycle(): Line | undefined {
    const { tokens, change, chords } = this;
    const { source, label, target } = this.system.tree.lts;
    for (let index = 0; index < chords.length; index++) {
      const chord = chords[index];
      const gain = tokens[source[chord]] + change[2 * label[chord]] - tokens[target[chord]];
      if (Math.abs(gain) <= TOLERANCE) continue;
      const sign = -Math.sign(gain);
      const closing = this.sum(0, sign, giveVariable(label[chord]), takeVariable(label[chord]));
      return this.plusTokens(this.plusTokens(closing, source[chord], sign), target[chord], -sign);
    }
    return undefined;
  }

  private starvedLabel({ point, free }: FloatVertex<Row>): Demand | undefined {
    let worst: Demand | undefined;
    for (let index = 0, largestLack = TOLERANCE; index < free.length; index++) {
      const variable = free[index];
      const label = labelOfVariable(variable);
      if (variable !== takeVariable(label) || point[variable] <= TOLERANCE) continue;
      const state = this.enabling.poorest(label, this.tokens);
      if (point[variable] - this.tokens[state] <= largestLack) continue;
      largestLack = point[variable] - this.tokens[state];
      worst = { kind: 'enabled', state, label };
    }
    return worst;
  }

  private overfullState(): Demand | undefined {
    const { tokens } = this;
    const { bound } = this.system.options;
    if (bound === undefined) return undefined;
    const state = fullestState(tokens);
    return tokens[state] > Number(bound) + TOLERANCE ? { kind: 'bound', state } : undefined;
  }

  private starvedPair(vertex: FloatVertex<Row>): Demand | undefined {
    if (!this.system.options.binaryConflictFree) return undefined;
    const takes = shapeAt(vertex).takers.map((label) => [label, vertex.point[takeVariable(label)]] as const);
    return starvedPair(this.system.tree, takes, (state, one, other) => this.tokens[state] + TOLERANCE < one + other);
  }

  private plusTokens(line: Line, state: number, sign: number): Line {
    return this.plusTokensAfter(line, this.parikhVectors.of(state), sign);
  }

  private plusTokensAfter(line: Line, counts: Float64Array, sign: number): Line {
    const { factors } = line;
    factors[ROOT_TOKENS] += sign;
    for (let label = 0; label < counts.length; label++) {
      if (counts[label] === 0) continue;
      factors[giveVariable(label)] += sign * counts[label];
      factors[takeVariable(label)] -= sign * counts[label];
    }
    return line;
  }
}

export function effectOf(point: Float64Array, label: number): number {
  return point[giveVariable(label)] - point[takeVariable(label)];
}

/** What each label adds, for the labels that may touch the place. */
export function effectsAt({ point, free }: FloatVertex<Row>): Map<number, number> {
  const effects = new Map<number, number>();
  for (const variable of free) {
    if (variable !== ROOT_TOKENS) effects.set(labelOfVariable(variable), effectOf(point, labelOfVariable(variable)));
  }
  return effects;
}

export function shapeAt({ point, free }: FloatVertex<Row>): Shape {
  const takers: number[] = [];
  const givers: number[] = [];
  for (let index = 0; index < free.length; index++) {
    const variable = free[index];
    if (variable === ROOT_TOKENS || point[variable] <= TOLERANCE) continue;
    const label = labelOfVariable(variable);
    (variable === takeVariable(label) ? takers : givers).push(label);
  }
  return { takers, givers };
}
