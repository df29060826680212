import type { Net } from '../model/net.js';
import { combine, type Vector } from '../solver/vector.js';
import type { Budget } from '../support/budget.js';
import { incidenceRows, type NodeKind } from './incidence.js';
import { SubsetIndex } from './subset-index.js';

/**
 * A semi-positive combination of the matrix's rows. Its vector holds the factor of row `i` at coordinate `i`, and the
 * sum in column `j` at coordinate `~j`.
 */
interface Ray {
  readonly vector: Vector;
  /** The rows with a factor, in ascending order. */
  readonly support: readonly number[];
}

/** The rays that are not 0 in a column. */
interface Column {
  readonly positive: Set<Ray>;
  readonly negative: Set<Ray>;
  totalSupport: number;
}

/**
 * The invariants with minimal support, each with gcd 1. Every semi-positive invariant is a non-negative combination of
 * them. This is Farkas' elimination of one column after another, which keeps only the extreme rays of each cone.
 */
export function minimalInvariants(net: Net, kind: NodeKind, budget: Budget): Vector[] {
  const cone = new Cone(incidenceRows(net, kind), budget);
  for (let column = cone.cheapestColumn(); column !== undefined; column = cone.cheapestColumn()) cone.eliminate(column);
  return cone.extremeRays();
}

class Cone {
  private readonly rays = new Set<Ray>();
  private readonly supports: SubsetIndex;
  private readonly columns = new Map<number, Column>();
  private eliminated = 0;

  constructor(
    rows: readonly Vector[],
    private readonly budget: Budget,
  ) {
    this.supports = new SubsetIndex(rows.length, budget);
    rows.forEach((row, index) => {
      const sums = Array.from(row, ([column, value]): [number, bigint] => [~column, value]);
      this.add({ vector: new Map([[index, 1n], ...sums]), support: [index] });
    });
    budget.progress(() => `${this.columns.size} equations left, ${this.rays.size} candidates for invariants`);
  }

  extremeRays(): Vector[] {
    return Array.from(this.rays, ({ vector }) => vector);
  }

  /** The column whose elimination can add the fewest rays, and among those the one with the shortest rays. */
  cheapestColumn(): number | undefined {
    let cheapest: number | undefined;
    let [leastGrowth, leastSupport] = [Infinity, Infinity];
    this.budget.spend(this.columns.size);
    this.columns.forEach(({ positive, negative, totalSupport }, coordinate) => {
      const growth = positive.size * negative.size - positive.size - negative.size;
      if (growth > leastGrowth || (growth === leastGrowth && totalSupport >= leastSupport)) return;
      [cheapest, leastGrowth, leastSupport] = [coordinate, growth, totalSupport];
    });
    return cheapest;
  }

  eliminate(coordinate: number): void {
    const { positive, negative } = this.column(coordinate);
    const born: Ray[] = [];
    for (const above of positive) {
      for (const below of negative) {
        const support = this.supportIfAdjacent(above, below);
        if (support === undefined) continue;
        const [surplus, deficit] = [above.vector.get(coordinate) ?? 0n, below.vector.get(coordinate) ?? 0n];
        born.push({ vector: combine(-deficit, above.vector, surplus, below.vector), support });
        this.budget.require('maxCandidates', this.supports.entryCount + born.length * support.length);
      }
    }
    for (const ray of [...positive, ...negative]) this.remove(ray);
    for (const ray of born) this.add(ray);
    this.eliminated++;
  }

  /** Two rays combine to an extreme one exactly if the union of their supports contains that of no third. */
  private supportIfAdjacent(one: Ray, other: Ray): number[] | undefined {
    this.budget.spend(one.support.length + other.support.length);
    const union = mergeAscending(one.support, other.support);
    // The rows of a minimal support are dependent in just one way, so they outnumber the equations by at most one.
    if (union.length > this.eliminated + 2) return undefined;
    return this.supports.hasSubsets(union, 3) ? undefined : union;
  }

  private add(ray: Ray): void {
    this.rays.add(ray);
    this.supports.add(ray.support);
    for (const [coordinate, value] of ray.vector) {
      if (coordinate >= 0) continue;
      const column = this.column(coordinate);
      (value > 0n ? column.positive : column.negative).add(ray);
      column.totalSupport += ray.support.length;
    }
  }

  private remove(ray: Ray): void {
    this.rays.delete(ray);
    this.supports.delete(ray.support);
    for (const [coordinate, value] of ray.vector) {
      if (coordinate >= 0) continue;
      const column = this.column(coordinate);
      (value > 0n ? column.positive : column.negative).delete(ray);
      if ((column.totalSupport -= ray.support.length) === 0) this.columns.delete(coordinate);
    }
  }

  private column(coordinate: number): Column {
    const column = this.columns.get(coordinate) ?? { positive: new Set(), negative: new Set(), totalSupport: 0 };
    this.columns.set(coordinate, column);
    return column;
  }
}

function mergeAscending(one: readonly number[], other: readonly number[]): number[] {
  const union: number[] = [];
  let next = 0;
  for (const member of one) {
    for (; next < other.length && other[next] <= member; next++) if (other[next] < member) union.push(other[next]);
    union.push(member);
  }
  for (; next < other.length; next++) union.push(other[next]);
  return union;
}
