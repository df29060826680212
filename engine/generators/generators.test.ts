import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lts } from '../../test/support/models.js';
import { arcsOf, permutations } from '../../test/support/random-lts.js';
import { reversed } from '../model/arc-index.js';
import { isomorphism } from '../compare/isomorphism.js';
import { stateOfNoReturn } from '../lts/reversibility.js';
import { reachabilityGraph } from '../net/reachability.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { LimitExceeded } from '../support/limits.js';
import { Extensions } from './extensions.js';
import { ltsFromWords, parseWordList } from './lts-from-words.js';
import { bitNet, connectedBitNet, cycleNet, inverseNet, philosophersNet } from './sample-nets.js';
import { randomTNet, tNets } from './t-nets.js';

const budget = new Budget();
const behaviour = (net) => reachabilityGraph(net, budget).lts;
const arcsText = (system) =>
  arcsOf(system)
    .map((arc) => arc.join(''))
    .join(' ');

describe('sample nets', () => {
  it.each([
    ['bits', bitNet(5), 32, true],
    ['connected bits', connectedBitNet(5), 32, true],
    ['one connected bit', connectedBitNet(1), 2, true],
    // No two neighbours eat at once: a Lucas number.
    ['philosophers who take both forks at once', philosophersNet('bistate', 5), 11, true],
    // All may take their first fork and starve.
    ['philosophers who take forks in turn', philosophersNet('tristate', 5), 82, false],
    ['philosophers who also return them in turn', philosophersNet('quadstate', 5), 392, false],
    ['three tokens on a ring of four', cycleNet(4, 3n), 20, true],
  ])('%s have the known number of states', (_, net, states, reversible) => {
    expect(behaviour(net).states).toHaveLength(states);
    expect(stateOfNoReturn(behaviour(net)) === undefined).toBe(reversible);
  });

  it('the inverse of a reversible net runs backwards', () => {
    const net = connectedBitNet(3);
    expect(isomorphism(behaviour(inverseNet(net)), reversed(behaviour(net)), budget)).toHaveProperty('image');
    expect(isomorphism(behaviour(inverseNet(net)), behaviour(net), budget)).toHaveProperty('reason');
  });
});

describe('T-nets', () => {
  function placesOf(net) {
    return net.places.map((_, place) => {
      const ends = [net.outputs, net.inputs].map((side) =>
        side.flatMap((flows, transition) => flows.filter((flow) => flow.place === place).map(() => transition)),
      );
      expect(ends.map(({ length }) => length)).toEqual([1, 1]);
      return [...ends.flat(), Number(net.initialMarking[place])];
    });
  }

  const shape = (places, transitions) =>
    `${transitions}: ${
      permutations(transitions)
        .map((image) =>
          places
            .map(([giver, taker, tokens]) => [image[giver], image[taker], tokens])
            .sort()
            .join(' '),
        )
        .sort()[0]
    }`;

  it.each([
    [3, 3, 2],
    [3, 4, 0],
    [4, 2, 1],
  ])('are each listed once for %i places, %i transitions and %i tokens', (places, transitions, tokens) => {
    const expected = new Set();
    for (let count = 1; count <= transitions; count++) {
      const lists = [[]];
      for (const list of lists) {
        if (list.length > 0) expected.add(shape(list, count));
        if (list.length === places) continue;
        const left = list.reduce((rest, place) => rest - place[2], tokens);
        for (const giver of range(count))
          for (const taker of range(count))
            for (const own of range(left + 1)) lists.push([...list, [giver, taker, own]]);
      }
    }
    const nets = [...tNets({ places, transitions, tokens }, budget)];
    expect(nets.map((net) => shape(placesOf(net), net.transitions.length)).sort()).toEqual([...expected].sort());
  });

  it('are not listed beyond the limit', () => {
    const limited = new Budget({ limits: { maxCandidates: 10_000 } });
    expect(() => [...tNets({ places: 9, transitions: 9, tokens: 9 }, limited)]).toThrow(LimitExceeded);
  });

  it('are drawn within the bounds, and reach them', () => {
    const draws = fc.sample(fc.nat(9999), { seed: 1, numRuns: 5000, unbiased: true });
    const nets = range(200).map(() => randomTNet(4, 3, () => draws.pop() / 10_000, budget));
    const tokensOf = (net) => placesOf(net).reduce((sum, place) => sum + place[2], 0);
    expect(new Set(nets.map(({ places }) => places.length))).toEqual(new Set([1, 2, 3, 4]));
    expect(new Set(nets.map(tokensOf))).toEqual(new Set([0, 1, 2, 3]));
  });
});

describe('an LTS from words', () => {
  const fromText = (words, invariants = '') =>
    arcsText(ltsFromWords(parseWordList(words, 'words'), parseWordList(invariants, 'invariants'), budget));

  it.each([
    ['ab\nba\nabc', '', '0a1 1b2 0b3 3a2 2c4'],
    ['abc', 'ab', '0a1 1b0 0c2'],
    ['abc', 'aabb', '0a1 1b0 0c2'],
    ['ab\ncd', 'ab\ncb', '0a1 1b0 0c1 1d2'],
    ['aaa', 'a', '0a0'],
    ['ab', 'abz', '0a1 1b2'],
    ['go, stop\r\n\r\n:x', '', '0go1 1stop2 0x3'],
    ['', '', ''],
  ])('%j with the invariants %j has the arcs %s', (words, invariants, arcs) => {
    expect(fromText(words, invariants)).toBe(arcs);
  });

  it('names the line of a character that is no label', () => {
    expect(() => fromText('ab\na;b')).toThrow('In line 2 of <words>, ";" cannot be a label');
  });
});

describe('extensions', () => {
  function all(base, newStates, mode, most = Infinity) {
    const extensions = new Extensions(base, newStates, budget);
    const found = [];
    for (let next; found.length < most && (next = extensions.after(found.at(-1)?.addition, mode));) found.push(next);
    return found;
  }

  it('are all sets of further arcs, the smaller first', () => {
    const found = all(lts('p a q'), 0, 'next');
    expect(found.map(({ addition }) => addition.length)).toEqual([0, 1, 1, 1, 2, 2, 2, 3]);
    expect(new Set(found.map(({ lts }) => arcsText(lts))).size).toBe(8);
    for (const { lts, violated } of found)
      expect(violated).toBe(arcsText(lts).includes('1a0') ? undefined : 'reversible');
  });

  it('are minimal if no part of them is valid, and use new states in one order only', () => {
    const minimal = (newStates, most) =>
      all(lts('p a q'), newStates, 'next_minimal_valid', most).map(({ lts }) => arcsText(lts));
    expect(minimal(1)).toEqual(['0a1 1a0', '0a1 1a2 2a0']);
    expect(minimal(2, 3)).toEqual(['0a1 1a0', '0a1 1a2 2a0', '0a1 1a2 2a3 3a0']);
  });

  it('are valid only if persistent and with one small Parikh vector', () => {
    const firstViolation = (arcs) => new Extensions(lts(arcs), 0, budget).after(undefined, 'next').violated;
    expect(firstViolation('p a q, q a p, p b p')).toBe('persistent');
    expect(firstViolation('p a p, p b p')).toBe('cycles_same_pv');
    const valid = all(lts('p a q, q b p'), 0, 'next').filter(({ violated }) => !violated);
    expect(all(lts('p a q, q b p'), 0, 'next_valid')).toEqual(valid);
  });
});
