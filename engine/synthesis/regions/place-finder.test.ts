import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../../../test/support/nets.js';
import { path, variedLts } from '../../../test/support/synthesis.js';
import { arcFrom } from '../../model/arc-index.js';
import { parseOptions } from '../../spec/options.js';
import { Budget } from '../../support/budget.js';
import { range } from '../../support/iterables.js';
import { couldBeReachabilityGraph } from '../attempt.js';
import { BasisSearch } from './basis-search.js';
import { solves } from './completion.js';
import { FloatSearch } from './float-search.js';
import { KnownPlace } from './known-place.js';
import { PlaceFinder } from './place-finder.js';
import { findRegion, isRegion } from './region-search.js';
import { RegionSystem } from './region-system.js';
import { initialTree } from './spanning-tree.js';
import { scanForWorst } from './state-demands.js';

const RESTRICTIONS = 'pure plain safe 2-bounded 3-bounded 2-marking wmg gmg gon mf cf homogeneous bcf bicf ec'.split(
  ' ',
);
const models = variedLts.filter(couldBeReachabilityGraph);
const classes = fc.subarray(RESTRICTIONS, { maxLength: 2 }).map((words) => parseOptions(words.join()));

function systemOf(model, options) {
  const tree = initialTree(model);
  return new RegionSystem(tree, options, scanForWorst(tree, options), new Budget());
}

function goalsOf(model) {
  const states = range(Math.min(model.states.length, 8));
  return states.flatMap((state) => [
    ...range(model.labels.length).flatMap((label) =>
      arcFrom(model, state, label) < 0 ? { kind: 'disabled', state, label } : [],
    ),
    ...states.slice(0, 2).flatMap((other) => (other === state ? [] : { kind: 'fewer', state, other })),
  ]);
}

it('has a place for exactly the goals for which the exact search has one', () => {
  const seen = { true: 0, false: 0 };
  forAll(fc.tuple(models, classes), 80, ([model, options]) => {
    const system = systemOf(model, options);
    const finder = new PlaceFinder(system);
    for (const goal of goalsOf(model)) {
      const place = finder.placeForOneOf([goal]);
      expect(place !== undefined).toBe(isRegion(findRegion(system, [goal])));
      if (place) expect(solves(system, place, [goal])).toBe(true);
      seen[place !== undefined]++;
    }
  });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
});

it('names goals that truly conflict, and seldom leaves the answer to big integers', () => {
  const seen = { place: 0, conflict: 0, unanswered: 0 };
  const picks = fc.array(fc.nat(), { minLength: 1, maxLength: 4 });
  forAll(fc.tuple(models, classes, picks), 300, ([model, options, numbers]) => {
    const [system, all] = [systemOf(model, options), goalsOf(model)];
    if (all.length === 0) return;
    const goals = [...new Set(numbers.map((number) => all[number % all.length]))];
    const outcome = new FloatSearch(system).anyPlace(goals);
    if (Array.isArray(outcome)) expect(isRegion(findRegion(system, outcome))).toBe(false);
    else if (outcome) expect(solves(system, outcome, goals)).toBe(true);
    seen[Array.isArray(outcome) ? 'conflict' : outcome ? 'place' : 'unanswered']++;
  });
  expect(Math.min(seen.place, seen.conflict)).toBeGreaterThan(30);
  expect(seen.unanswered).toBeLessThan(5);
});

it('answers as the exact search does where any place will do, as goals are added one by one', () => {
  const seen = { place: 0, conflict: 0 };
  const picks = fc.array(fc.nat(), { minLength: 1, maxLength: 6 });
  forAll(fc.tuple(models, fc.constantFrom('none', '3-marking'), picks), 150, ([model, options, numbers]) => {
    const [system, all] = [systemOf(model, parseOptions(options)), goalsOf(model)];
    const search = BasisSearch.of(system);
    const picked = all.length === 0 ? [] : [...new Set(numbers.map((number) => all[number % all.length]))];
    for (const goals of picked.map((_, last) => picked.slice(0, last + 1))) {
      const outcome = search.placeForAll(goals) ?? new PlaceFinder(system).placeForAll(goals);
      if (Array.isArray(outcome)) expect(isRegion(findRegion(system, outcome))).toBe(false);
      else {
        expect(solves(system, outcome.region, goals)).toBe(true);
        expect(outcome.disables).toEqual(KnownPlace.of(outcome.region, system.tree).disables);
      }
      seen[Array.isArray(outcome) ? 'conflict' : 'place']++;
    }
  });
  expect(Math.min(seen.place, seen.conflict)).toBeGreaterThan(50);
});

it('admits no place that starts below 0, or with tokens that are no allowed multiple', () => {
  const system = systemOf(path(['a', 'b']), parseOptions('2-marking'));
  const counter = (tokens) => ({ tokens, take: new Map(), give: new Map([[0, 1n]]) });
  expect([-2n, 0n, 1n, 2n].map((tokens) => system.admits(counter(tokens)))).toEqual([false, true, false, true]);
});
