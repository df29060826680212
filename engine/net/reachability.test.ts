import { describe, expect, it } from 'vitest';
import {
  arbitraryNet,
  enabledIn,
  forAll,
  net,
  reachableMarkings,
  replay,
  RUNNING_NET,
} from '../../test/support/nets.js';
import { bitNet, cycleNet } from '../generators/sample-nets.js';
import { arcCount } from '../model/lts.js';
import { fire, labelOf } from '../model/net.js';
import { Budget, Cancelled } from '../support/budget.js';
import { coverabilityGraph, reachabilityGraph } from './reachability.js';
import { OMEGA } from './token-codes.js';
import { UnboundedNet } from './unbounded-net.js';

const arcsOf = ({ states, labels, source, label, target }) =>
  Array.from(source, (from, arc) => `${states[from]} ${labels[label[arc]]} ${states[target[arc]]}`);
const markingsOf = (graph) => graph.lts.states.map((_, state) => graph.marking(state));

function pumpOf(model) {
  try {
    reachabilityGraph(model, new Budget());
    return undefined;
  } catch (error) {
    if (error instanceof UnboundedNet) return error.pump;
    throw error;
  }
}

function scaled(model, factor) {
  const scale = (lists) => lists.map((flows) => flows.map(({ place, weight }) => ({ place, weight: weight * factor })));
  const initialMarking = model.initialMarking.map((tokens) => tokens * factor);
  return { ...model, inputs: scale(model.inputs), outputs: scale(model.outputs), initialMarking };
}

describe('the reachability graph', () => {
  it('is that of Listing 4 for the running example', () => {
    expect(arcsOf(reachabilityGraph(RUNNING_NET, new Budget()).lts).join(', ')).toBe(
      's0 a s1, s0 b s2, s1 b s3, s2 a s3, s3 c s4, s4 a s5, s4 d s0, s5 b s6, s5 d s1, s6 d s3',
    );
  });

  it('has the markings and arcs of the firing rule, or the net has a pump that fires', () => {
    forAll(arbitraryNet(), 500, (model) => {
      const pump = pumpOf(model);
      if (pump !== undefined) {
        const before = replay(model, pump.prefix);
        const after = replay(model, pump.cycle, before);
        expect(after.every((tokens, place) => tokens >= before[place])).toBe(true);
        expect([...after.keys()].filter((place) => after[place] > before[place])).toEqual(pump.places);
        return expect(pump.places).not.toEqual([]);
      }
      const graph = reachabilityGraph(model, new Budget());
      const markings = reachableMarkings(model);
      expect(markingsOf(graph)).toEqual(markings);
      const name = (marking) => `s${markings.map(String).indexOf(String(marking))}`;
      const arcs = markings.flatMap((marking) =>
        enabledIn(model, marking).map((t) => `${name(marking)} ${labelOf(model, t)} ${name(fire(model, marking, t))}`),
      );
      expect(arcsOf(graph.lts)).toEqual([...new Set(arcs)]);
      markings.forEach((marking, state) => expect(replay(model, graph.pathTo(state))).toEqual(marking));
    });
  });

  it.each([2n ** 29n, 2n ** 53n + 1n, 2n ** 128n])(
    'keeps its shape when all numbers are multiplied by %d',
    (factor) => {
      forAll(arbitraryNet(), 100, (model) => {
        const [small, large] = [model, scaled(model, factor)].map((one) => coverabilityGraph(one, new Budget()));
        expect(large.lts).toEqual(small.lts);
        const multiplied = (marking) => marking.map((tokens) => (tokens === OMEGA ? OMEGA : tokens * factor));
        expect(markingsOf(large)).toEqual(markingsOf(small).map(multiplied));
      });
    },
  );

  it('tells apart counts that are one floating-point number', () => {
    const graph = reachabilityGraph(
      net(`a: ${2n ** 60n}*p -> ${2n ** 60n - 1n}*p`, `${2n ** 60n + 1n}*p`),
      new Budget(),
    );
    expect(markingsOf(graph)).toEqual([[2n ** 60n + 1n], [2n ** 60n], [2n ** 60n - 1n]]);
  });

  it('has no label for a transition that never fires', () => {
    expect(reachabilityGraph(net('a: q ->, b: p ->', 'p'), new Budget()).lts.labels).toEqual(['b']);
  });

  it('copes with many states, long paths and many places', () => {
    expect(arcCount(reachabilityGraph(bitNet(14), new Budget()).lts)).toBe(14 * 2 ** 14);
    const circle = net('a: 50001*p -> 100002*q, b: 99998*q -> 49999*p', '99999*p');
    expect(reachabilityGraph(circle, new Budget()).lts.states).toHaveLength(100_000);
    expect(reachabilityGraph(cycleNet(20_000, 1n), new Budget()).lts.states).toHaveLength(20_000);
  });

  it('finds a pump that is longer than the stretch that deep states compare', () => {
    const pump = pumpOf(net('a: p -> q, b: 1000*q -> 1000*p r', '1000*p'));
    expect(pump.cycle).toHaveLength(1001);
  });

  it('names the pumping sequence when it refuses an unbounded net', () => {
    expect(() => reachabilityGraph(net('a: q -> p, b: p -> p r', 'q'), new Budget())).toThrow(
      'This needs a bounded net, but the net is unbounded: after [a], the sequence [b] can fire again and again, and each round adds tokens to r.',
    );
  });

  it('stops at its limits, and when cancelled', () => {
    const within = (options) => () => reachabilityGraph(bitNet(14), new Budget(options));
    expect(within({ limits: { maxStates: 100 } })).toThrow('--max-states');
    expect(within({ limits: { maxGraphMegabytes: 1 } })).toThrow('--max-graph-megabytes');
    expect(within({ isCancelled: () => true })).toThrow(Cancelled);
  });
});

describe('the coverability graph', () => {
  it('puts ω on a growing place', () => {
    const graph = coverabilityGraph(net('a: q -> p, b: p -> p r, c: 2*r ->', 'q'), new Budget());
    expect(graph.bounded).toBe(false);
    expect(arcsOf(graph.lts)).toEqual(['s0 a s1', 's1 b s2', 's2 b s2', 's2 c s2']);
    expect(graph.marking(2)).toEqual([0n, 1n, OMEGA]);
  });

  it('covers every reachable marking', () => {
    forAll(arbitraryNet(), 300, (model) => {
      const covering = markingsOf(coverabilityGraph(model, new Budget()));
      const uncovered = reachableMarkings(model, model.initialMarking, 100).filter(
        (marking) =>
          !covering.some((cover) => cover.every((tokens, place) => tokens === OMEGA || tokens === marking[place])),
      );
      expect(uncovered).toEqual([]);
    });
  });
});
