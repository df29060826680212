import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryNet, enabledIn, forAll, net, printed, replay, run, RUNNING_NET } from '../../test/support/nets.js';
import { fire, labelOf } from '../model/net.js';

describe('fire_sequence', () => {
  it('reports the marking at the end', () => {
    expect(printed('fire_sequence', RUNNING_NET, { sequence: ['a', 'b'] })).toEqual({
      success: true,
      reached_marking: 'p3:1 p4:1 ',
    });
  });

  it('stops at a disabled transition, and says what it lacks', () => {
    expect(printed('fire_sequence', RUNNING_NET, { sequence: ['a', 'c', 'b'] })).toEqual({
      success: false,
      reached_marking: 'p1:1 p4:2 ',
      fired_sequence: '[a]',
      disabled_transition: 'c',
      lacking_places: '{p3}',
    });
  });
});

describe('word', () => {
  it('spells as much of the word as any firing sequence does', () => {
    const words = fc.array(fc.constantFrom('x', 'x', 'y', 't0', 't1'), { maxLength: 5 });
    forAll(fc.tuple(arbitraryNet({ transitions: 8 }), words), 400, ([model, word]) => {
      const longest = (marking, at) =>
        enabledIn(model, marking)
          .filter((transition) => labelOf(model, transition) === word[at])
          .reduce((best, transition) => Math.max(best, longest(fire(model, marking, transition), at + 1)), at);
      const answer = run('word', model, { word });
      const sequence = answer.firing_sequence ?? answer.prefix_firing_sequence;
      const prefix = word.slice(0, longest(model.initialMarking, 0));
      expect(answer.in_language).toBe(prefix.length === word.length);
      expect(sequence.map((name) => labelOf(model, model.transitions.indexOf(name)))).toEqual(prefix);
      replay(model, sequence);
    });
  });

  it('takes back a wrong guess', () => {
    const model = net('a=x: p -> q, b=x: p -> r, c=y: r ->', 'p');
    expect(run('word', model, { word: ['x', 'y'] })).toEqual({ in_language: true, firing_sequence: ['b', 'c'] });
  });

  it('tries each marking once, however many sequences lead to it, and takes long words', () => {
    const word = [...new Array(20_000).fill('x'), 'y'];
    expect(run('word', net('a=x: p -> p, b=x: p -> p', 'p'), { word }).longest_prefix).toHaveLength(20_000);
  });
});
