import { describe, expect, it } from 'vitest';
import {
  arbitraryNet,
  enabledIn,
  forAll,
  net,
  printed,
  reachableMarkings,
  replay,
  run,
} from '../../test/support/nets.js';
import { fire, isEnabled } from '../model/net.js';

const boundedNet = arbitraryNet({ places: 3, transitions: 5, conservative: true });

const canFire = (model, from, transition) =>
  reachableMarkings(model, from).some((marking) => isEnabled(model, marking, transition));

const LIVENESS = {
  simply_live: (model, transition) => canFire(model, model.initialMarking, transition),
  weakly_live: (model, transition) =>
    reachableMarkings(model).some(
      (marking) =>
        isEnabled(model, marking, transition) &&
        reachableMarkings(model, fire(model, marking, transition))
          .map(String)
          .includes(String(marking)),
    ),
  strongly_live: (model, transition) =>
    reachableMarkings(model).every((marking) => canFire(model, marking, transition)),
};

describe('liveness', () => {
  it.each(Object.keys(LIVENESS))('%s follows its definition for each transition and for the net', (name) => {
    forAll(boundedNet, 200, (model) => {
      const live = model.transitions.filter((_, transition) => LIVENESS[name](model, transition));
      expect(model.transitions.filter((transition) => run(name, model, { transition })[name])).toEqual(live);
      const answer = run(name, model);
      expect(answer[name]).toBe(live.length === model.transitions.length);
      if (answer[name]) return;
      const witness = answer.sample_dead_transition ?? answer.sample_witness_transition;
      expect(model.transitions.filter((transition) => !live.includes(transition))).toContain(witness);
      if (name !== 'strongly_live') return;
      expect(
        canFire(model, replay(model, answer.sample_witness_firing_sequence), model.transitions.indexOf(witness)),
      ).toBe(false);
    });
  });

  it('simply_live fires the transition, even in an unbounded net', () => {
    forAll(arbitraryNet({ transitions: 5 }), 200, (model) => {
      for (const [index, transition] of model.transitions.entries()) {
        const { simply_live, sample_witness_firing_sequence: sequence } = run('simply_live', model, { transition });
        if (simply_live) expect(enabledIn(model, replay(model, sequence.slice(0, -1)))).toContain(index);
        else
          expect(reachableMarkings(model, model.initialMarking, 100).some((m) => isEnabled(model, m, index))).toBe(
            false,
          );
      }
    });
  });

  // APT answers [a, b], which leaves one token on p and so cannot fire.
  it('simply_live repeats a loop as often as the transition needs', () => {
    expect(printed('simply_live', net('a: -> p, b: 2*p ->'), { transition: 'b' })).toEqual({
      simply_live: true,
      sample_witness_firing_sequence: '[a, a, b]',
    });
  });

  // APT says no, because its reachability graph has one arc for both.
  it.each(['weakly_live', 'strongly_live'])('%s holds for two transitions with one label and one effect', (name) => {
    expect(run(name, net('a=x: ->, b=x: ->'))).toEqual({ [name]: true });
  });

  it('gives the reasons that APT does not', () => {
    expect(printed('simply_live', net('a: p -> q, b: q -> p'))).toEqual({
      simply_live: false,
      sample_dead_transition: 'a',
      empty_siphon: '{p, q}',
    });
    expect(run('weakly_live', net('a: p -> q, b: p ->, c: 2*q -> p', '4*p'), { transition: 'a' })).toEqual({
      weakly_live: false,
      most_firings: 7,
    });
  });

  it('helps with a name that is no transition', () => {
    const ask = (transition) => () => run('weakly_live', net('send=x: ->'), { transition });
    expect(ask('sned')).toThrow('The net has no transition "sned". Did you mean "send"?');
    expect(ask('x')).toThrow('The net has no transition "x". That is the label of send.');
  });
});

describe('conflicts', () => {
  const CONFLICTS = { bcf: () => true, bicf: (tokens, one, other) => tokens < one + other };

  it.each(Object.keys(CONFLICTS))('%s follows its definition, and its witness breaks it', (name) => {
    forAll(boundedNet, 200, (model) => {
      const taken = (transition, place) => model.inputs[transition].find((flow) => flow.place === place)?.weight;
      const clash = (marking, place, one, other) =>
        one !== other &&
        [one, other].every((transition) => isEnabled(model, marking, transition) && taken(transition, place)) &&
        CONFLICTS[name](marking[place], taken(one, place), taken(other, place));
      const transitions = [...model.transitions.keys()];
      const hasConflict = (marking) =>
        marking.some((_, place) =>
          transitions.some((one) => transitions.some((other) => clash(marking, place, one, other))),
        );
      const answer = run(name, model);
      expect(answer[name]).toBe(!reachableMarkings(model).some(hasConflict));
      if (answer[name]) return;
      const pair = [answer.witness_transition1, answer.witness_transition2].map((t) => model.transitions.indexOf(t));
      const marking = replay(model, answer.witness_firing_sequence);
      expect(clash(marking, model.places.indexOf(answer.witness_place), ...pair)).toBe(true);
    });
  });

  it('finds a conflict among the nearest markings of an unbounded net', () => {
    expect(run('bcf', net('a: -> p, b: p ->, c: 2*p ->'))).toMatchObject({
      bcf: false,
      witness_firing_sequence: ['a', 'a'],
    });
  });

  it('prints the marking of a conflict', () => {
    expect(printed('bicf', net('a: p -> q, b: p -> r', '2*p'))).toMatchObject({
      witness_marking: 'p:1 q:1 ',
      witness_firing_sequence: '[a]',
    });
  });
});

it('simply_live names a given transition that is dead, also where no siphon is empty', () => {
  const answer = run('simply_live', net('a: 2*p ->', 'p'), { transition: 'a' });
  expect(answer).toEqual({ simply_live: false, sample_dead_transition: 'a' });
});

describe('the examinations', () => {
  it('examine_pn agrees with the module of each property', () => {
    forAll(boundedNet, 100, (model) => {
      const summary = run('examine_pn', model);
      for (const name of ['plain', 'pure', 'safe', 'bounded', 'bcf', 'bicf', 'homogeneous', ...Object.keys(LIVENESS)]) {
        expect(summary[name], name).toBe(run(name, model)[name]);
      }
    });
  });

  it('examine_pn leaves out what a weighted and unbounded net does not have', () => {
    const summary = run('examine_pn', net('a: -> 2*p'));
    expect(summary).toMatchObject({ plain: false, bounded: false, safe: false, simply_live: true });
    for (const key of ['free_choice', 't_net', 'k-bounded', 'persistent']) expect(summary).not.toHaveProperty(key);
  });

  it('check_all_cycle_prop compares the small cycles', () => {
    const check = (flows) => run('check_all_cycle_prop', net(flows, 'p'));
    expect(check('a: p -> q, b: q -> p')).toEqual({
      same_parikh_vectors: true,
      same_or_mutually_disjoint_pv: true,
      parikh_vectors: [
        [
          ['a', 1],
          ['b', 1],
        ],
      ],
    });
    expect(check('a: p -> p, b: p -> p')).toMatchObject({
      same_parikh_vectors: false,
      same_or_mutually_disjoint_pv: true,
    });
    const overlapping = check('a: p -> q, b: q -> p, c: q -> p').counter_example_disjoint;
    expect(overlapping.map(({ word }) => word.toSorted().join('')).sort()).toEqual(['ab', 'ac']);
  });
});
