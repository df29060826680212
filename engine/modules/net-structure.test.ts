import { describe, expect, it } from 'vitest';
import { arbitraryNet, forAll, net, printed, reachableMarkings, run } from '../../test/support/nets.js';
import { labelOf } from '../model/net.js';

describe('arcs and side conditions', () => {
  it('plain shows a weighted arc', () => {
    expect(printed('plain', net('a: p -> q'))).toEqual({ plain: true });
    expect(printed('plain', net('a: p -> 2*q'))).toEqual({ plain: false, witness_arc: 'a--2->q' });
  });

  it('pure shows a side condition', () => {
    expect(printed('pure', net('a: p -> q, b: q -> p'))).toEqual({ pure: true });
    expect(printed('pure', net('a: p q -> 2*q'))).toEqual({ pure: false, witness_arcs: '[q--1->a, a--2->q]' });
  });

  it('nonpure wants side conditions, all of them simple', () => {
    expect(printed('nonpure', net('a: p 2*q -> p'))).toEqual({ nonpure: true });
    expect(printed('nonpure', net('a: p -> q'))).toEqual({ nonpure: false, pure: true });
    expect(printed('nonpure', net('a: p 2*q -> p q'))).toEqual({ nonpure: false, witness_arcs: '[q--2->a, a--1->q]' });
  });

  it('sideconditions lists them by name, and adds the weight that the form of APT leaves out', () => {
    expect(printed('sideconditions', net('a: q -> 3*q, b: p -> p'))).toEqual({
      side_conditions:
        '[Sidecondition: Place [p] Transition [b] Weights P->T/T->P [1], Sidecondition: Place [q] Transition [a] Weights P->T/T->P [1]]',
      weighted_arcs: '[q--1->a, a--3->q]',
    });
  });

  it('isolated names the elements without any arc', () => {
    expect(run('isolated', net('a: -> p'))).toEqual({ isolated: false });
    expect(run('isolated', net('a: ->, b: p ->', 'q'))).toEqual({
      isolated: true,
      isolated_places: ['q'],
      isolated_transitions: ['a'],
    });
  });

  it.each([
    ['', 0n],
    ['4*p 0*q 6*r', 2n],
    [`${3n * 10n ** 30n}*p ${2n * 10n ** 30n}*q`, 10n ** 30n],
  ])('k_marking of {%s} is %d', (marking, k) => {
    expect(Object.values(run('k_marking', net('', marking)))).toEqual([k]);
  });
});

describe('sums', () => {
  const sum = (name, pn1, pn2) => run(name, pn1, { pn2 }).sum;
  const labels = (model) => model.transitions.map((_, transition) => labelOf(model, transition));

  it('the asynchronous sum reaches every pair of markings', () => {
    const other = net('t0: p0 -> q, u: q -> p0', '2*p0');
    forAll(arbitraryNet({ conservative: true }), 50, (model) => {
      const pairs = reachableMarkings(model).flatMap((one) => reachableMarkings(other).map((two) => [...one, ...two]));
      expect(
        reachableMarkings(sum('sum_async', model, other))
          .map(String)
          .sort(),
      ).toEqual(pairs.map(String).sort());
    });
  });

  // APT drops the isolated place, and the labels too.
  it('the asynchronous sum keeps labels and isolated places, and renames only what clashes', () => {
    const result = sum('sum_async', net('a=x: p ->, b: ->', 'alone'), net('a=x: p -> p_2, b=b: -> q, alone: ->'));
    expect(result.places).toEqual(['p', 'alone', 'p_3', 'p_2', 'q']);
    expect(result.transitions).toEqual(['a', 'b', 'a_2', 'b_2', 'alone_2']);
    expect(labels(result)).toEqual(['x', 'b', 'x', 'b_2', 'alone_2']);
  });

  it('the synchronous sum joins transitions with the same name', () => {
    const result = sum('sum_sync', net('a=x: p -> q, b: q ->', 'p'), net('c: -> r, a=x: 2*r -> s', 'r'));
    const { places, transitions, inputs, outputs, initialMarking } = net('a: p 2*r -> q s, b: q ->, c: -> r', 'p r');
    const named = (names, lists) => lists.map((flows) => flows.map(({ place, weight }) => `${weight}*${names[place]}`));
    expect(result.transitions).toEqual(transitions);
    expect(named(result.places, result.inputs)).toEqual(named(places, inputs));
    expect(named(result.places, result.outputs)).toEqual(named(places, outputs));
    expect(result.initialMarking).toEqual(result.places.map((name) => initialMarking[places.indexOf(name)]));
    expect(labels(result)).toEqual(['x', 'b', 'c']);
  });

  it('the synchronous sum refuses to join different labels', () => {
    expect(() => sum('sum_sync', net('a=x: ->'), net('a: ->'))).toThrow(
      'labelled "x" in the first and "a" in the second',
    );
  });
});
