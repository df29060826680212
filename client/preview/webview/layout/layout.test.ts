import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clearance, distance, overlapArea } from './geometry.js';
import { layOut } from './layout.js';

const viz = await instance();

function taskOf(count, pairs, { style = 'automatic', previous = {} } = {}) {
  const nodes = Array.from({ length: count }, (_, node) => ({
    id: `s${node}`,
    width: 34,
    height: 34,
    radius: 17,
    initial: node === 0,
  }));
  const edges = pairs.map(([source, target]) => ({
    source: source % count,
    target: target % count,
    label: { width: 8, height: 15 },
  }));
  return { sketch: { kind: 'lts', nodes, edges }, style, frame: { width: 600, height: 500 }, previous };
}

it('keeps nodes apart, and leads each arrow from its source to its target', () => {
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 16 });
  const style = fc.constantFrom('automatic', 'layers', 'springs');
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10 }), pairs, style, (count, pairs, style) => {
      const task = taskOf(count, pairs, { style });
      const { nodes, edges, bounds } = layOut(viz, task);
      nodes.forEach((node, index) => {
        expect(overlapArea(node, bounds)).toBeCloseTo(34 * 34);
        for (const other of nodes.slice(index + 1)) expect(distance(node, other)).toBeGreaterThan(34);
      });
      task.sketch.edges.forEach(({ source, target }, edge) => {
        expect(Math.abs(clearance(nodes[source], edges[edge].curve[0]))).toBeLessThan(3);
        expect(Math.abs(clearance(nodes[target], edges[edge].tip))).toBeLessThan(4);
      });
    }),
    { seed: 1, numRuns: 30 },
  );
});

const LADDER = [
  [0, 1],
  [1, 2],
  [3, 4],
  [4, 5],
  [0, 3],
  [1, 4],
  [2, 5],
  [5, 0],
];

it('leaves the other nodes where they were when one is added', () => {
  const before = layOut(viz, taskOf(6, LADDER)).nodes;
  const previous = Object.fromEntries(before.map((node, index) => [`s${index}`, node]));
  const after = layOut(viz, taskOf(7, [...LADDER, [2, 6]], { previous })).nodes;
  expect(Math.max(...before.map((node, index) => distance(node, after[index])))).toBeLessThan(10);
});

it('lets time run one way in a system without cycles', () => {
  const tree = [
    [0, 1],
    [0, 2],
    [1, 3],
    [1, 4],
    [2, 5],
    [2, 6],
  ];
  const { nodes } = layOut(viz, taskOf(7, tree));
  const runsAlong = (axis) => tree.every(([source, target]) => nodes[target][axis] > nodes[source][axis]);
  expect(runsAlong('x') || runsAlong('y')).toBe(true);
});
