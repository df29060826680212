import { describe, expect, it } from 'vitest';
import { RUNNING_NET } from '../../test/support/nets.js';
import { circle, path, randomWord, smallGraphOf, solve } from '../../test/support/synthesis.js';
import { checkNet } from '../check/check-net.js';
import { synthesisReport } from '../findings/report.js';
import { arcFrom } from '../model/arc-index.js';
import { allLines } from '../spec/certificate.js';
import { parseOptions } from '../spec/options.js';
import { Budget } from '../support/budget.js';
import { scrambled } from '../support/integers.js';
import { range } from '../support/iterables.js';
import { attempt } from './attempt.js';
import { Averages } from './regions/averages.js';
import { FloatSearch } from './regions/float-search.js';
import { disabledByPlainPlaces } from './regions/plain-places.js';
import { isRegion, separate } from './regions/region-search.js';
import { regionSystem } from './separation.js';

/** Some event problems, spread over all states, each with whether the exact search refutes it. */
function sample(model, options, count) {
  const system = regionSystem(model, parseOptions(options), new Budget());
  return range(count)
    .map((index) => ({
      kind: 'event',
      state: scrambled(index) % model.states.length,
      label: index % model.labels.length,
    }))
    .filter(({ state, label }) => arcFrom(model, state, label) < 0)
    .map((problem) => ({ problem, fails: !isRegion(separate(system, problem)) }));
}

describe('the list of failures', () => {
  it.each([
    ['none', circle(randomWord(2000, 5))],
    ['pure', path(randomWord(100, 5))],
    ['wmg', circle(randomWord(60, 4))],
    ['wmg,3-bounded', circle(randomWord(30, 6))],
    ['safe', path(randomWord(40, 16))],
    ['plain', path(randomWord(60, 6))],
  ])('is that of the exact search, under %s', (options, model) => {
    const failures = [...attempt(model, parseOptions(options), new Budget()).failures];
    const listed = new Set(failures.map(({ state, label }) => `${state} ${label}`));
    const problems = sample(model, options, 120);
    expect(problems.map(({ problem }) => listed.has(`${problem.state} ${problem.label}`))).toEqual(
      problems.map(({ fails }) => fails),
    );
    expect(new Set(problems.map(({ fails }) => fails)).size).toBe(2);
  });

  it.each(['plain', 'plain,pure'])('needs no search under %s where there are few places', (options) => {
    const models = [circle(randomWord(40, 7)), path(randomWord(30, 6)), smallGraphOf(RUNNING_NET)];
    for (const model of models) {
      const disabled = disabledByPlainPlaces(regionSystem(model, parseOptions(options), new Budget()), Infinity);
      for (const { problem, fails } of sample(model, options, 60))
        expect(disabled[problem.label].has(problem.state)).toBe(!fails);
    }
  });

  it.each(['none', 'pure', 'choice-free', 'pure,choice-free', 'merge-free', 'pure,merge-free', 'equal-conflict'])(
    'needs no search on a long circle, under %s',
    (options) => {
      const model = circle(randomWord(2000, 6));
      const averages = Averages.of(regionSystem(model, parseOptions(options), new Budget()));
      expect(averages.areTheOnlyFailures).toBe(true);
      for (const { problem, fails } of sample(model, options, 40)) expect(averages.isAverage(problem)).toBe(fails);
    },
  );
});

it('finds the places of a long circle in doubles, though their weights are in the millions', () => {
  const search = new FloatSearch(regionSystem(circle(randomWord(100_000, 12)), {}, new Budget()));
  const goals = range(12).map((label) => ({ kind: 'disabled', state: 8000 * label + 1, label }));
  expect(goals.filter((goal) => search.anyPlace([goal]) === undefined)).toEqual([]);
});

it('only counts the failures after a long proof by cases, on the command line', () => {
  const { findings, omitted } = synthesisReport(path(randomWord(20, 6)), parseOptions('2-bounded'), new Budget());
  expect([findings.length, omitted]).toEqual([1, { 'event-separation': 5 }]);
  expect(allLines(findings[0].certificate.proof).length).toBeGreaterThan(30);
});

describe('many labels', () => {
  it.each([
    ['none', 600, 300, 60_000_000],
    ['safe', 300, 50, 60_000_000],
    ['plain', 300, 50, 40_000_000],
  ])('take few steps under %s', (options, letters, labels, steps) => {
    const budget = new Budget();
    const { solved, findings } = synthesisReport(path(randomWord(letters, labels)), parseOptions(options), budget);
    expect([solved, findings.length > 0]).toEqual([options === 'none', options !== 'none']);
    expect(budget.spent).toBeLessThan(steps);
  });

  it('give short reasons, though most failures have only long ones', () => {
    const { findings } = synthesisReport(path(randomWord(200, 50)), parseOptions('safe'), new Budget());
    expect(findings.length).toBeGreaterThan(1);
    for (const { certificate } of findings) expect(allLines(certificate.proof).length).toBeLessThan(15);
  });

  it('are checked by a walk, which refuses every damaged net', () => {
    const model = circle(range(500).map((label) => `t${label}`));
    const { net } = solve(model, 'none');
    const heavier = (flows) => flows.map((flow) => ({ ...flow, weight: 2n }));
    const damaged = [
      { ...net, initialMarking: net.initialMarking.with(200, 1n) },
      { ...net, inputs: net.inputs.with(200, []) },
      { ...net, inputs: net.inputs.with(200, heavier(net.inputs[200])) },
      { ...net, outputs: net.outputs.with(499, heavier(net.outputs[499])) },
    ];
    const mismatches = [net, ...damaged].map((each) => checkNet(model, each, {}, new Budget())?.kind);
    expect(mismatches).toEqual([undefined, 'extra', 'extra', 'missing', 'extra']);
    const twice = circle([...model.labels, ...model.labels]);
    expect(checkNet(twice, net, {}, new Budget()).kind).toBe('merged');
  });
});
