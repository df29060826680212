import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { countedReaders, mutex, readersAndWriters, workflow } from '../../test/support/lecture-nets.js';
import { lts } from '../../test/support/models.js';
import { forAll } from '../../test/support/nets.js';
import { circle, isSolvable, path, smallGraphOf, solve, variedLts } from '../../test/support/synthesis.js';
import { checkNet } from '../check/check-net.js';
import { placeViews } from '../check/place-view.js';
import { philosophersNet } from '../generators/sample-nets.js';
import { reachabilityGraph } from '../net/reachability.js';
import { parseOptions } from '../spec/options.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { attempt } from './attempt.js';

const graphOf = (net) => reachabilityGraph(net, new Budget()).lts;
const weightsOf = (net) => [...net.inputs, ...net.outputs].flat().map(({ weight }) => Number(weight));
const isOfClass = (model, net, options) => checkNet(model, net, parseOptions(options), new Budget()) === undefined;

/** Each place as its tokens and arcs, whatever its name. */
function shapeOf(net, rename = (name) => name) {
  const side = (arcs) =>
    Array.from(arcs, ([transition, weight]) => `${weight}*${rename(net.transitions[transition])}`).sort();
  return placeViews(net)
    .map(({ tokens, givers, takers }) => `${side(givers)} > ${tokens} > ${side(takers)}`)
    .sort();
}

function expectNoWorse(original, options = 'none') {
  const { net } = solve(graphOf(original), options);
  expect(weightsOf(net).length).toBeLessThanOrEqual(weightsOf(original).length);
  expect(Math.max(...weightsOf(net))).toBeLessThanOrEqual(Math.max(...weightsOf(original)));
  return net;
}

describe('the net from the lecture', () => {
  it.each([
    ['a mutex of 2', mutex(2)],
    ['a mutex of 6', mutex(6)],
    ['2 locks for 4', mutex(4, 2)],
    ['3 readers and 2 writers', readersAndWriters(3, 2)],
    ['3 counted readers and 2 writers', countedReaders(3, 2)],
  ])('is %s, place for place', (_, original) => {
    expect(shapeOf(solve(graphOf(original), 'none').net)).toEqual(shapeOf(original));
  });

  it.each(['bistate', 'tristate', 'quadstate'])('treats five %s philosophers alike', (kind) => {
    const net = expectNoWorse(philosophersNet(kind, 5));
    const nextSeat = (name) => name.replace(/\d$/, (seat) => (Number(seat) + 1) % 5);
    expect(shapeOf(net, nextSeat)).toEqual(shapeOf(net));
  });

  it.each(['none', 'safe'])('is no larger than a block-structured workflow, under %s', (options) => {
    const originals = range(30).map((seed) => workflow(seed, 4 + (seed % 12)));
    const small = originals.filter((net) => smallGraphOf(net, 150));
    expect(small.length).toBeGreaterThan(20);
    for (const original of small) expectNoWorse(original, options);
  });
});

describe('the default net', () => {
  it('is plain and pure if it can be, else plain, else pure', () => {
    const order = ['plain,pure', 'plain', 'pure', 'none'];
    const met = new Set();
    const check = (model) => {
      const { net } = solve(model, 'none');
      if (!net) return;
      const best = order.find((options) => isSolvable(model, options));
      expect(isOfClass(model, net, best), best).toBe(true);
      met.add(best);
    };
    forAll(variedLts, 100, check);
    [lts('s0 a s1, s1 b s1'), lts('s0 a s1, s1 b s2, s2 b s3, s3 a s4, s1 c s1')].forEach(check);
    expect([...met].sort()).toEqual(order.toSorted());
  });

  it('keeps two places rather than one with a weight', () => {
    expect(solve(lts('s0 a s1, s0 b s2, s1 b s3, s2 a s3, s3 c s0'), 'none').net.places).toHaveLength(4);
  });
});

describe('minimize', () => {
  it('is plain where that takes no more places', () => {
    const seen = { true: 0, false: 0 };
    forAll(
      variedLts.filter(({ states }) => states.length <= 7),
      80,
      (model) => {
        const [{ net }, plain] = [solve(model, 'minimize'), solve(model, 'minimize,plain').net];
        if (!net) return;
        const canBePlain = plain?.places.length === net.places.length;
        expect(isOfClass(model, net, 'plain')).toBe(canBePlain);
        seen[canBePlain]++;
      },
    );
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(5);
  });

  it('solves a mutex of 3 by four places with weights below 15', () => {
    const { net } = solve(graphOf(mutex(3)), 'minimize');
    expect(net.places).toHaveLength(4);
    expect(Math.max(...weightsOf(net))).toBeLessThan(15);
  });
});

it.each([
  ['none', graphOf(philosophersNet('tristate', 5))],
  ['minimize,2-marking', path('ababbabba')],
])('gives up on looks, not on the net, when time is short under %s', (options, model) => {
  // Here a step takes a millisecond.
  let budget;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => budget?.spent ?? 0);
  onTestFinished(() => clock.mockRestore());
  const netWithin = (steps) => {
    budget = new Budget({ limits: { maxSeconds: steps / 1000 } }, 0);
    return attempt(model, parseOptions(options), budget).net;
  };
  netWithin(Infinity);
  expect(isOfClass(model, netWithin(budget.spent / 2), options)).toBe(true);
});

describe('the name of a place', () => {
  const namesOf = (model) => solve(model, 'none').net.places;

  it('tells its giver and its taker, however long they are', () => {
    expect(namesOf(circle(['receive_the_order', 'send_the_invoice']))).toContain(
      'p_receive_the_order_send_the_invoice',
    );
  });

  it('is shortened to what several labels share', () => {
    expect(namesOf(graphOf(mutex(2)))).toContain('p_exit_to_enter');
    expect(namesOf(graphOf(philosophersNet('bistate', 5)))).toContain('p_put1_2_to_take1_2');
  });

  it('is clipped after a word, if there is one', () => {
    expect(namesOf(path(['register_the_complaint']))).toEqual(['p_to_register_the']);
    expect(namesOf(path(['internationalization']))).toEqual(['p_to_international']);
    const choice = lts('s0 take_order s1, s1 shipGoods s0, s1 refuse_order s0');
    expect(namesOf(choice)).toEqual(['p_take_to_ship', 'p_ship_to_take']);
  });

  it('has at most 20 characters otherwise', () => {
    const words = fc.array(fc.constantFrom('check_stock_1', 'check_stock_2', 'a_long_label_indeed', 'x'), {
      maxLength: 9,
    });
    forAll(
      words.filter(({ length }) => length > 0),
      60,
      (word) => {
        const { net } = solve(path(word), 'none');
        for (const [place, { givers, takers }] of net ? placeViews(net).entries() : []) {
          if (givers.size !== 1 || takers.size !== 1) expect(net.places[place].length).toBeLessThanOrEqual(20);
        }
      },
    );
  });
});
