import { Vertex, type Contradiction } from '../../solver/simplex.js';
import { dot, type Vector } from '../../solver/vector.js';
import type { Budget } from '../../support/budget.js';
import { gcd } from '../../support/integers.js';
import { range } from '../../support/iterables.js';
import type { Assumption, Demand, Weight } from '../../spec/certificate.js';
import type { SynthesisOptions } from '../../spec/options.js';
import { classRules, conditionOf, type ClassRule, type Shape } from './classes.js';
import {
  give,
  Inequalities,
  pointOf,
  regionAt,
  ROOT_TOKENS,
  take,
  variableOf,
  weightOf,
  type Inequality,
} from './inequalities.js';
import { reduced, scaled, weightsOf, type Region } from './region.js';
import type { SpanningTree } from './spanning-tree.js';
import { scanForWorst, type Scan } from './state-demands.js';

export type Split = readonly [Assumption, Assumption];

/** How far linear programming gets with some premises. */
export type Relaxation =
  | { readonly kind: 'refuted'; readonly contradiction: Contradiction<Inequality> }
  | { readonly kind: 'open'; readonly vertex: Vertex<Inequality>; readonly split?: Split };

/** Demands that were violated lately are tried again before all states are scanned. */
const REMEMBERED_DEMANDS = 48;
/** An arc costs more than a token, since it is harder to read. */
const WEIGHT_COST = 2n;

/** All that an LTS and a class demand of a place. Inequalities are written only when a candidate violates them. */
export class RegionSystem {
  readonly inequalities: Inequalities;
  /** Whether each multiple of a solution is one too, so that rational solutions are as good as integer ones. */
  readonly scalable: boolean;
  private cheapestVertex?: Vertex<Inequality>;
  private readonly rules: readonly ClassRule[];
  private readonly remembered: Inequality[] = [];
  private readonly cycles: Inequality[] = [];

  constructor(
    readonly tree: SpanningTree,
    readonly options: SynthesisOptions,
    private readonly scan: Scan,
    readonly budget: Budget,
  ) {
    this.inequalities = new Inequalities(tree, options);
    this.rules = classRules(tree.lts, options);
    this.scalable = !options.plain && options.bound === undefined;
  }

  get origin(): Vertex<Inequality> {
    return (this.cheapestVertex ??= Vertex.origin(
      range(2 * this.tree.lts.labels.length + 1).map((id) => ({
        id,
        cost: id === ROOT_TOKENS ? 1n : WEIGHT_COST,
        natural: this.natural(id),
      })),
    ));
  }

  /** Whether the class has a say in which labels a place is connected to. */
  get hasShapeRules(): boolean {
    return this.rules.length > 0;
  }

  /** Whether a place of the class can cease to be one when more states are reached, though it lets every arc fire. */
  get dependsOnStates(): boolean {
    const { bound, binaryConflictFree, behaviourallyConflictFree, equalConflict } = this.options;
    return bound !== undefined || !!binaryConflictFree || !!behaviourallyConflictFree || !!equalConflict;
  }

  get allowsAnyPlace(): boolean {
    return this.scalable && !this.hasShapeRules && !this.options.binaryConflictFree;
  }

  /** The system of a class with more restrictions. */
  narrowed(restrictions: SynthesisOptions): RegionSystem {
    const options = { ...this.options, ...restrictions };
    return new RegionSystem(this.tree, options, scanForWorst(this.tree, options), this.budget);
  }

  /** What the class demands of a place with this shape, apart from being plain. */
  demandsOn(shape: Shape): Demand[] {
    return this.rules.reduce((demands: Demand[], rule) => demands.concat(rule(shape)), []);
  }

  /** Whether a place that was found in another way is a region of the class. */
  admits(region: Region): boolean {
    const { plain, markingMultiple } = this.options;
    if (region.tokens < 0n) return false;
    if (markingMultiple && this.initialTokens(pointOf(region, 1n)) % markingMultiple !== 0n) return false;
    if (plain && weightsOf(region).some((weight) => weight > 1n)) return false;
    const rules = this.demandsOn(shapeOf(region));
    const point = rules.length > 0 ? pointOf(region, 1n) : new Map();
    return rules.every((demand) => dot(this.inequalities.of(demand).terms, point) >= 0n) && !this.scan(region, 1n);
  }

  /** Scales a place until its initial tokens are the multiple that `k-marking` asks for. */
  withAllowedMarking(region: Region): Region {
    const multiple = this.options.markingMultiple;
    return multiple ? scaled(region, multiple / gcd(multiple, this.initialTokens(pointOf(region, 1n)))) : region;
  }

  /**
   * The place at a vertex that meets every demand, or else its least whole multiple if the class has room for that.
   * Under a generous bound, splitting on fractions instead could creep all the way up to the bound.
   */
  placeAt(vertex: Vertex<Inequality>): Region | undefined {
    if (!this.scalable && !this.integerSplit(vertex)) return regionAt(vertex);
    if (this.options.plain || this.options.bound === 1n) return undefined;
    const multiple = this.withAllowedMarking(reduced(regionAt(vertex)));
    return this.scalable || this.admits(multiple) ? multiple : undefined;
  }

  /** Cuts until every linear demand holds. A rule that hangs on a weight of unknown sign then asks for a split. */
  relax(start: Vertex<Inequality>, premises: readonly Inequality[]): Relaxation {
    const positive = new Set(premises.flatMap(({ demand }) => positiveWeight(demand) ?? []).map(variableOf));
    const applies = ({ demand }: Inequality): boolean => {
      const condition = conditionOf(demand);
      return condition === undefined || positive.has(variableOf(condition));
    };
    for (let vertex = start; ;) {
      this.budget.spend(20 * this.tree.lts.labels.length);
      const current = vertex;
      const isViolated = (inequality: Inequality): boolean => current.violates(inequality);
      let violated = premises.find(isViolated) ?? this.negativeVariable(vertex);
      if (!violated) {
        const region = regionAt(vertex);
        const broken = this.weightDemands(region).filter(isViolated);
        violated =
          broken.find(applies) ??
          this.cycles.find(isViolated) ??
          this.remembered.findLast(isViolated) ??
          this.scanStates(region, vertex.denominator);
        if (!violated)
          return { kind: 'open', vertex, split: broken.length > 0 ? signSplit(broken[0].demand) : undefined };
      }
      const next = vertex.cut(violated);
      if (!(next instanceof Vertex)) return { kind: 'refuted', contradiction: next };
      vertex = next;
    }
  }

  /** Cases that cut off a vertex whose weights are not integers, or whose initial tokens are no allowed multiple. */
  integerSplit(vertex: Vertex<Inequality>): Split | undefined {
    // A bound leaves few multiples to choose from, and any number of weights.
    const { bound, markingMultiple } = this.options;
    return bound !== undefined && markingMultiple
      ? (this.tokenSplit(vertex) ?? weightSplit(vertex))
      : (weightSplit(vertex) ?? this.tokenSplit(vertex));
  }

  private tokenSplit({ point, denominator }: Vertex<Inequality>): Split | undefined {
    const step = this.options.markingMultiple ?? 1n;
    const state = this.tree.lts.initial;
    const tokens = this.initialTokens(point);
    if (tokens % (step * denominator) === 0n) return undefined;
    const below = (tokens / (step * denominator)) * step;
    return [
      { kind: 'tokenCase', state, relation: '≥', value: below + step },
      { kind: 'tokenCase', state, relation: '≤', value: below },
    ];
  }

  private initialTokens(point: Vector): bigint {
    return dot(this.inequalities.tokensAt(this.tree.lts.initial), point);
  }

  private weightDemands(region: Region): Inequality[] {
    const shape = shapeOf(region);
    const arcs = this.options.plain ? [...shape.takers.map(take), ...shape.givers.map(give)] : [];
    const demands = [...arcs.map((weight): Demand => ({ kind: 'plain', weight })), ...this.demandsOn(shape)];
    return demands.map((demand) => this.inequalities.of(demand));
  }

  private scanStates(region: Region, denominator: bigint): Inequality | undefined {
    this.budget.spend(this.tree.order.length);
    const demand = this.scan(region, denominator);
    if (!demand) return undefined;
    const inequality = this.inequalities.of(demand);
    if (demand.kind === 'cycle') this.cycles.push(inequality);
    else if (this.remembered.push(inequality) > REMEMBERED_DEMANDS) this.remembered.shift();
    return inequality;
  }

  private negativeVariable(vertex: Vertex<Inequality>): Inequality | undefined {
    for (const [variable, value] of vertex.point) if (value < 0n && variable >= 0) return this.natural(variable);
    return undefined;
  }

  private natural(variable: number): Inequality {
    return this.inequalities.of(
      variable === ROOT_TOKENS
        ? { kind: 'tokens', state: this.tree.root }
        : { kind: 'natural', weight: weightOf(variable) },
    );
  }
}

function shapeOf({ take, give }: Region): Shape {
  return { takers: [...take.keys()], givers: [...give.keys()] };
}

/** The weight that a premise makes positive. */
export function positiveWeight(demand: Demand): Weight | undefined {
  if (demand.kind === 'disabled') return take(demand.label);
  return demand.kind === 'weightCase' && demand.relation === '≥' ? demand.weight : undefined;
}

function weightSplit({ point, denominator }: Vertex<Inequality>): Split | undefined {
  for (const [variable, value] of point) {
    if (variable <= ROOT_TOKENS || value % denominator === 0n) continue;
    const common = { kind: 'weightCase', weight: weightOf(variable) } as const;
    const below = value / denominator;
    return [
      { ...common, relation: '≥', value: below + 1n },
      { ...common, relation: '≤', value: below },
    ];
  }
  return undefined;
}

function signSplit(demand: Demand): Split | undefined {
  const weight = conditionOf(demand);
  return (
    weight && [
      { kind: 'weightCase', weight, relation: '≥', value: 1n },
      { kind: 'weightCase', weight, relation: '≤', value: 0n },
    ]
  );
}
