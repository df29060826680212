import type { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { combine, dot, type Vector } from './vector.js';

/** An integer basis of the vectors of this dimension that are orthogonal to all the rows. */
export function nullSpace(dimension: number, rows: Iterable<Vector>, budget: Budget): Vector[] {
  let basis: Vector[] = range(dimension).map((coordinate) => new Map([[coordinate, 1n]]));
  for (const row of rows) {
    budget.spend(basis.length * row.size);
    const products = basis.map((vector) => dot(row, vector));
    const pivot = products.findIndex((product) => product !== 0n);
    if (pivot < 0) continue;
    const eliminated = basis[pivot];
    basis = basis
      .map((vector, index) =>
        products[index] === 0n ? vector : combine(products[pivot], vector, -products[index], eliminated),
      )
      .toSpliced(pivot, 1);
    if (basis.length === 0) break;
  }
  return basis;
}
