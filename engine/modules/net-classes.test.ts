import { describe, expect, it } from 'vitest';
import { arbitraryNet, forAll, net, printed, run, RUNNING_NET } from '../../test/support/nets.js';

/** Presets and postsets by name. */
function neighbourhood(model) {
  const placesOf = (lists) => (name) => lists[model.transitions.indexOf(name)].map(({ place }) => model.places[place]);
  const [inputs, outputs] = [placesOf(model.inputs), placesOf(model.outputs)];
  const takers = (place) => model.transitions.filter((transition) => inputs(transition).includes(place));
  const givers = (place) => model.transitions.filter((transition) => outputs(transition).includes(place));
  return { inputs, outputs, takers, givers };
}

const within = (small, large) => small.every((item) => large.includes(item));

/** Whether a place and two different transitions break the rule of a class. */
const OFFENCES = {
  on: ({ takers }, place, pair) => within(pair, takers(place)),
  mf: ({ givers }, place, pair) => within(pair, givers(place)),
  cf: ({ takers, givers }, place, pair) => within(pair, takers(place)) && !within(pair, givers(place)),
  fc: ({ takers, inputs }, place, [one, other]) =>
    within([one, other], takers(place)) && String(inputs(one).sort()) !== String(inputs(other).sort()),
  wfc: (...args) => OFFENCES.fc(...args),
};

function withoutWeights(model) {
  const plain = (lists) => lists.map((flows) => flows.map(({ place }) => ({ place, weight: 1n })));
  return { ...model, inputs: plain(model.inputs), outputs: plain(model.outputs) };
}

describe('the structural classes', () => {
  it.each(Object.keys(OFFENCES))('%s follows its definition, and its witness breaks it', (name) => {
    forAll(arbitraryNet(), 200, (weighted) => {
      const model = ['cf', 'fc'].includes(name) ? withoutWeights(weighted) : weighted;
      const offends = (place, one, other) => one !== other && OFFENCES[name](neighbourhood(model), place, [one, other]);
      const { places, transitions } = model;
      const holds = !places.some((place) => transitions.some((t) => transitions.some((u) => offends(place, t, u))));
      const answer = run(name, model);
      expect(answer[name]).toBe(holds);
      if (!holds)
        expect(offends(answer.witness_place, answer.witness_transition1, answer.witness_transition2)).toBe(true);
    });
  });

  it('ac follows its definition, and its witness breaks it', () => {
    forAll(arbitraryNet({ transitions: 5 }), 300, (model) => {
      const { takers } = neighbourhood(model);
      const offends = (one, other) =>
        takers(one).some((t) => takers(other).includes(t)) &&
        !within(takers(one), takers(other)) &&
        !within(takers(other), takers(one));
      const { ac, witness1, witness2 } = run('ac', model);
      expect(ac).toBe(!model.places.some((one) => model.places.some((other) => offends(one, other))));
      if (!ac) expect(offends(witness1, witness2)).toBe(true);
    });
  });

  it('rfc allows choices, but no transition with two input places', () => {
    expect(run('rfc', net('a: p -> q r, b: p ->'))).toEqual({ rfc: true });
    expect(run('rfc', net('a: p ->, b: q r ->'))).toEqual({ rfc: false, witness_transition: 'b' });
  });

  it('homogeneous compares the arcs that leave one place', () => {
    expect(printed('homogeneous', net('a: 2*p q -> p, b: 2*p -> 3*p'))).toEqual({ homogeneous: true });
    expect(printed('homogeneous', net('a: p ->, b: 2*p ->'))).toEqual({
      homogeneous: false,
      witness1: 'p--1->a',
      witness2: 'p--2->b',
    });
  });

  it('conpres counts places, not tokens', () => {
    expect(run('conpres', net('a: 2*p -> q'))).toEqual({ conpres: true });
    expect(run('conpres', net('a: 2*p -> q r'))).toEqual({ conpres: false, witness_transition: 'a' });
  });

  it('snet and tnet list every branching', () => {
    expect(printed('snet', RUNNING_NET)).toEqual({
      s_net: false,
      information:
        '\n  There is a synchronization before b.\n  There is a synchronization before c.\n  There is a splitting after c.\n',
    });
    expect(printed('tnet', RUNNING_NET)).toEqual({
      t_net: false,
      information: '\n  There is a merge before p4.\n  There is a conflict after p4.\n',
    });
    expect(printed('tnet', net('a: p -> q r'))).toEqual({
      t_net: true,
      information: '\n  No merge and no conflict was found.\n',
    });
    expect(run('snet', net('a: p -> q, b: p ->')).s_net).toBe(true);
  });

  it.each(['cf', 'fc', 'rfc', 'snet', 'tnet'])('%s names the arc that keeps a net from being plain', (name) => {
    expect(() => run(name, net('a: p -> 3*q'))).toThrow('the net is not plain: the arc from a to q has weight 3.');
  });
});
