import { gcdOf } from '../support/integers.js';

/** A sparse integer vector. Coordinates that are 0 have no entry. */
export type Vector = ReadonlyMap<number, bigint>;

export function dot(one: Vector, other: Vector): bigint {
  if (one.size > other.size) return dot(other, one);
  let sum = 0n;
  for (const [coordinate, value] of one) {
    const factor = other.get(coordinate);
    if (factor !== undefined) sum += value * factor;
  }
  return sum;
}

export function addTo(vector: Map<number, bigint>, coordinate: number, amount: bigint): void {
  const sum = (vector.get(coordinate) ?? 0n) + amount;
  if (sum === 0n) vector.delete(coordinate);
  else vector.set(coordinate, sum);
}

/** `a·one + b·other`, divided by the gcd of its entries. */
export function combine(a: bigint, one: Vector, b: bigint, other: Vector): Vector {
  const sum = new Map<number, bigint>();
  for (const [coordinate, value] of one) sum.set(coordinate, a * value);
  for (const [coordinate, value] of other) addTo(sum, coordinate, b * value);
  const divisor = gcdOf(sum.values());
  if (divisor > 1n) for (const [coordinate, value] of sum) sum.set(coordinate, value / divisor);
  return sum;
}
