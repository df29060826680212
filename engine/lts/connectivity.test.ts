import { expect, it } from 'vitest';
import { forAll } from '../../test/support/nets.js';
import { anyLts, arcsOf } from '../../test/support/random-lts.js';
import { cycleNet } from '../generators/sample-nets.js';
import { plainNet } from '../generators/plain-net.js';
import {
  isolatedNodes,
  notStronglyConnected,
  notWeaklyConnected,
  strongComponentNames,
  weakComponentNames,
} from './connectivity.js';
import { stateOfNoReturn } from './reversibility.js';

/** Whether a path along some arcs leads from one named state to another. */
function pathTest({ states }, arcs) {
  return (from, to) => {
    const reached = new Set([states.indexOf(from)]);
    for (const state of reached) for (const [source, , target] of arcs) if (source === state) reached.add(target);
    return reached.has(states.indexOf(to));
  };
}

it.each([
  ['strong', strongComponentNames, notStronglyConnected, (arcs) => arcs],
  ['weak', weakComponentNames, notWeaklyConnected, (arcs) => [...arcs, ...arcs.map((arc) => arc.toReversed())]],
])('%s components hold the states that lead to each other', (_, components, witness, usable) => {
  forAll(anyLts({ states: 7 }), 500, (system) => {
    const leads = pathTest(system, usable(arcsOf(system)));
    const around = (state) => system.states.filter((other) => leads(state, other) && leads(other, state)).join();
    const expected = [...new Set(system.states.map(around))];
    expect(components(system).map(String)).toEqual(expected);
    const pair = witness(system);
    expect(pair && leads(...pair)).toBe(expected.length > 1 ? false : undefined);
  });
});

it('finds a reachable state without a way back, if there is any', () => {
  forAll(anyLts({ states: 7 }), 500, (system) => {
    const leads = pathTest(system, arcsOf(system));
    const lost = system.states.filter((state) => leads('s0', state) && !leads(state, 's0'));
    expect(lost.length > 0 ? lost : [undefined]).toContain(system.states[stateOfNoReturn(system)]);
  });
});

it('takes a net as the graph of its places and transitions', () => {
  const net = plainNet(
    '',
    [
      ['p', 0n],
      ['q', 0n],
      ['alone', 1n],
    ],
    [
      ['t', ['p'], ['p', 'q']],
      ['idle', [], []],
    ],
  );
  expect(strongComponentNames(net)).toEqual([['p', 't'], ['q'], ['alone'], ['idle']]);
  expect(weakComponentNames(net)).toEqual([['p', 'q', 't'], ['alone'], ['idle']]);
  expect(isolatedNodes(net)).toEqual(['alone', 'idle']);
  expect(notStronglyConnected(plainNet('', [], []))).toBeUndefined();
  expect(notStronglyConnected(cycleNet(30_000))).toBeUndefined();
});
