import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lts } from '../../test/support/models.js';
import { forAll, net as netOf } from '../../test/support/nets.js';
import { anyLts, arcsOf, ltsOfArcs } from '../../test/support/random-lts.js';
import { anyWord, circle, path, withLocations } from '../../test/support/synthesis.js';
import { nonBisimilarPath } from '../compare/bisimulation.js';
import { distinguishingWord } from '../compare/language.js';
import { checkNet } from '../check/check-net.js';
import { reachablePart } from '../lts/reachability.js';
import { locationOf, parikhVector } from '../model/lts.js';
import { labelOf } from '../model/net.js';
import { reachabilityGraph } from '../net/reachability.js';
import { parseOptions } from '../spec/options.js';
import { Budget } from '../support/budget.js';
import { seededRandom } from '../support/random.js';
import { range } from '../support/iterables.js';
import { netOfClass } from '../synthesis/attempt.js';
import { mayProfitFromSharedArcs } from './obstacles.js';
import { splitLabels } from './split-labels.js';

const split = (model, options, budget = new Budget()) => splitLabels(model, parseOptions(options), budget);
const graphOf = (net) => reachabilityGraph(net, new Budget()).lts;
const labelsOf = (net) => net.transitions.map((_, transition) => labelOf(net, transition));

/** The fewest transitions, by trying each way to number the arcs of each label. */
function trueMinimum(model, options) {
  const arcs = arcsOf(model);
  let ways = [[]];
  for (const [, label] of arcs) {
    ways = ways.flatMap((way) => {
      const used = new Set(way.filter((name) => name.startsWith(label))).size;
      return range(used + 1).map((copy) => [...way, `${label}${copy}`]);
    });
  }
  const size = (way) => new Set(way).size;
  const location = (name) => locationOf(model, model.labels.indexOf(name[0]));
  const works = (way) => {
    const renamed = arcs.map(([source, , target], arc) => [source, way[arc], target]);
    const locations = Object.fromEntries(way.filter(location).map((name) => [name, location(name)]));
    const relabelled = withLocations(ltsOfArcs(model.states.length, renamed), locations);
    return netOfClass(relabelled, parseOptions(options), new Budget()) !== undefined;
  };
  const best = ways.sort((one, other) => size(one) - size(other)).find(works);
  return best && size(best);
}

const upToEightArcs = fc
  .oneof(
    { weight: 4, arbitrary: anyLts({ states: 6, labels: 'abc', arcs: 8 }).map(reachablePart) },
    anyWord('abc', 8).map(path),
    anyWord('abc', 8).map(circle),
  )
  // Where one label has nearly all the arcs, trying each way takes seconds.
  .filter((model) => model.source.length >= 4 && parikhVector(model, model.source.keys()).every((count) => count <= 5));

describe('on up to eight arcs', () => {
  const classes =
    'none pure plain safe safe,pure fc fc,safe,pure ec homogeneous 2-bounded,2-marking wmg mg gon mf cf bicf plain,2-marking safe,2-marking';
  it.each(classes.split(' '))('%s gets the true minimum, and a "no" only where no splitting works', (options) => {
    forAll(upToEightArcs, 8, (model) => {
      const minimum = trueMinimum(model, options);
      fc.pre(minimum !== undefined || !mayProfitFromSharedArcs(model, parseOptions(options)));
      const { net, splits } = split(model, options);
      expect(net?.transitions.length).toBe(minimum);
      if (net) expect(splits).toEqual({ added: net.transitions.length - model.labels.length, isLeast: true });
    });
  });

  it('does so with locations too', () => {
    forAll(upToEightArcs, 15, (unlocated) => {
      const model = withLocations(unlocated, { a: 'A', b: 'B' });
      const minimum = trueMinimum(model, 'none');
      fc.pre(minimum !== undefined || !mayProfitFromSharedArcs(model, {}));
      expect(split(model, 'none').net?.transitions.length).toBe(minimum);
    });
  });

  it('does not say "no" where two transitions could share an arc', () => {
    const eitherWillDo = lts('s0 b s1, s0 c s2, s1 c s3, s2 b s3, s1 a s1, s2 a s2, s3 a s3');
    const solution = netOf('b: p -> q, c: r -> s, a: q -> q, a_2=a: s -> s', 'p r');
    expect(checkNet(eitherWillDo, solution, parseOptions('split,safe,on'), new Budget())).toBeUndefined();
    expect(() => split(eitherWillDo, 'safe,on')).toThrow('The answer is unknown');
  });
});

it('names the copies of a label as the file names the label, and gives them its text', () => {
  const model = { ...path(['take order', 'take order']), labelNames: new Map([['take order', 'take']]) };
  const { net } = split(model, 'safe');
  expect(net.transitions.map((name, at) => [name, labelOf(net, at)])).toEqual([
    ['take', 'take order'],
    ['take_2', 'take order'],
  ]);
});

describe('on larger systems', () => {
  const larger = anyLts({ states: 10, labels: 'abc', arcs: 18 }).map(reachablePart);

  it('keeps the states and arcs, also of nondeterministic ones', () => {
    forAll(fc.tuple(larger, fc.constantFrom('safe', 'fc,safe', 'plain')), 8, ([model, options]) => {
      const graph = graphOf(split(model, options).net);
      expect([graph.states.length, graph.source.length]).toEqual([model.states.length, model.source.length]);
      expect(nonBisimilarPath(model, graph, new Budget())).toBeUndefined();
    });
  });

  it('keeps the language, also of loops in a pure net', () => {
    forAll(fc.tuple(larger, fc.constantFrom('safe', 'safe,pure', 'fc,pure')), 8, ([model, options]) => {
      const graph = graphOf(split(model, `${options},language`).net);
      expect(distinguishingWord(model, graph, new Budget())).toBeUndefined();
    });
  });

  it('splits nothing where a net exists', () => {
    expect(split(circle('aacbbdabd'), 'wmg').splits).toEqual({ added: 0, isLeast: true });
  });

  it('needs few copies for a long random word', () => {
    const random = seededRandom(7);
    const word = range(300).map(() => 'abcd'[Math.floor(4 * random())]);
    expect(split(path(word), 'none').splits.added).toBeLessThan(word.length / 10);
  });

  it('keeps concurrent arcs together', () => {
    const rings = range(16).flatMap((state) => [
      [state, 'abab'[state % 4], (state & 12) + ((state + 1) % 4)],
      [state, 'cdcd'[state >> 2], (state + 4) % 16],
    ]);
    const model = ltsOfArcs(16, rings);
    expect(['none', 'safe', 'wmg'].map((options) => split(model, options).splits.added)).toEqual([2, 2, 2]);
  });

  it('gives the best net so far when the steps or the time run out, and does not call it least', () => {
    const model = circle(range(60).map((position) => 'abc'[(position * position + (position >> 2)) % 3]));
    const hurried = new (class extends Budget {
      within(_, work) {
        return super.within({ steps: 0 }, work);
      }
    })();
    const [rough, patient] = [split(model, 'safe', hurried), split(model, 'safe')];
    expect(rough.splits.isLeast).toBe(false);
    expect(rough.net.transitions.length).toBeGreaterThan(patient.net.transitions.length);
  });

  it('says "unknown" where it finds nothing and can rule nothing out', () => {
    const choices = ltsOfArcs(
      9,
      range(18).map((arc) => [arc >> 1, 'ab'[arc % 2], ((arc >> 1) + 1 + (arc % 2)) % 9]),
    );
    expect(() => split(choices, 'mf')).toThrow('The answer is unknown');
  });
});

it('names the copies after their label, which each carries', () => {
  const { net } = split(lts('s0 a+ s1, s1 a+ s2, s2 b s3'), 'safe');
  expect([net.transitions, labelsOf(net)]).toEqual([
    ['a_plus', 'a_plus_2', 'b'],
    ['a+', 'a+', 'b'],
  ]);
});

it.each([
  ['loop', 'pure', lts('s0 a s0, s0 b s1')],
  ['choice', 'wmg', lts('s0 a s1, s0 a s2')],
  ['choice', 'none', withLocations(lts('s0 a s1, s0 b s2'), { a: 'A', b: 'B' })],
  ['choice-of-words', 'gon,language', lts('s0 x s1, s1 a s0, s1 b s0')],
  ['choice-of-words', 'wmg,language', lts('s0 x s1, s0 x s2, s1 a s0, s2 b s0')],
  ['choice-of-words', 'language', withLocations(lts('s0 a s1, s0 b s2'), { a: 'A', b: 'B' })],
  ['lost-label', 'on,language', lts('s0 b s1, s1 a s2, s2 a s3, s1 b s3')],
  ['deadlock', 'mg,language', lts('s0 a s1, s0 a s2')],
  ['no-tokens', 'safe,2-marking,language', lts('s0 a s1, s0 a s2')],
  ['no-tokens', '0-bounded', path('a')],
  ['only-once', 'plain,2-marking', path('ab')],
  ['deadlock', 'mg', path('ab')],
  ['exhausted', 'mf', lts('s0 a s1, s0 b s1, s1 a s0')],
])('gives the reason %s under %s', (kind, options, model) => {
  expect(split(model, options).obstacle.kind).toBe(kind);
});

it('lets a label loop at every state of a pure net', () => {
  expect(split(lts('s0 a s0, s1 a s1, s0 a s1'), 'pure').splits.added).toBe(1);
});
