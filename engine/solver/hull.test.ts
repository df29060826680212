import { describe, expect, it } from 'vitest';
import { Budget } from '../support/budget.js';
import { scrambled } from '../support/integers.js';
import { range } from '../support/iterables.js';
import { Hull } from './hull.js';
import { Points } from './points.js';

function hullOf(points, directions = []) {
  const budget = new Budget();
  const leading = (first, vectors) => {
    const all = new Points(1 + points[0].length, budget);
    for (const vector of vectors) all.add(Float64Array.of(first, ...vector));
    return all;
  };
  return new Hull(leading(1, points), leading(0, directions), budget);
}
const contains = (hull, point) => hull.contains(Float64Array.of(1, ...point));

/** All points with coordinates from -4 to 4, shuffled. */
const GRID = range(9 ** 3)
  .sort((one, other) => scrambled(one) - scrambled(other))
  .map((index) => [1, 9, 81].map((unit) => (Math.floor(index / unit) % 9) - 4));
const size = (point) => point.reduce((sum, value) => sum + Math.abs(value), 0);

describe('a hull', () => {
  it.each([
    ['an octahedron', (point) => size(point) <= 3],
    ['a cube', (point) => point.every((value) => Math.abs(value) <= 3)],
    ['a hexagon in space', ([x, y, z]) => x + y + z === 1 && size([x, y, z]) <= 5],
    ['a line', ([x, y, z]) => x === y && y === -z && x < 3],
    ['one point', (point) => point.join() === '1,2,3'],
  ])('has just the points of %s, those on its surface too', (_, belongs) => {
    // Leaving out some inner points changes nothing. Skewed and far from 0, every sum in doubles is rounded.
    const isInner = (point) => [-1, 1].every((step) => belongs(point.map((value) => value + step)));
    for (const moved of [(point) => point, ([x, y, z]) => [1009 * x - 757 * y + 99_991, 613 * y + z, 31 * z - 7 * x]]) {
      const hull = hullOf(GRID.filter((point) => belongs(point) && !isInner(point)).map(moved));
      expect(GRID.map((point) => contains(hull, moved(point)))).toEqual(GRID.map(belongs));
    }
  });

  it('reaches on in its directions', () => {
    const square = GRID.filter(([x, y, z]) => z === 0 && Math.abs(x) === 1 && Math.abs(y) === 1);
    const hull = hullOf(square, [
      [0, 0, 7],
      [3, 0, 3],
    ]);
    const belongs = ([x, y, z]) => z >= 0 && Math.abs(y) <= 1 && x >= -1 && x <= 1 + z;
    expect(GRID.map((point) => contains(hull, point))).toEqual(GRID.map(belongs));
  });

  it('does not take a point that misses it by less than doubles can see', () => {
    const far = 2 ** 28;
    const hull = hullOf([
      [0, 0],
      [far, far + 1],
      [0, far],
    ]);
    expect(contains(hull, [far - 1, far])).toBe(true);
    expect(contains(hull, [far - 1, far - 1])).not.toBe(true);
    expect(contains(hull, [1, 1])).not.toBe(true);
  });
});
