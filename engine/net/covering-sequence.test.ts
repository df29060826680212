import { expect, it } from 'vitest';
import { arbitraryNet, forAll, net, replay } from '../../test/support/nets.js';
import { Budget } from '../support/budget.js';
import { coveringSequence } from './covering-sequence.js';
import { Exploration } from './exploration.js';
import { OMEGA } from './token-codes.js';

it('turns each arc of a coverability graph into a firing sequence that agrees on the finite places', () => {
  forAll(arbitraryNet({ transitions: 5 }), 300, (model) => {
    const exploration = new Exploration(model, 'accelerate', new Budget());
    for (const state of exploration.states()) {
      for (const transition of exploration.enabledAt(state)) {
        const reached = replay(model, coveringSequence(exploration, state, [transition]));
        replay(model, [transition], reached);
        const marking = exploration.marking(state);
        expect(reached.map((tokens, place) => (marking[place] === OMEGA ? OMEGA : tokens))).toEqual(marking);
      }
    }
  });
});

it('gives up on a sequence that nobody could read', () => {
  const exploration = new Exploration(net(`a: -> p, b: ${10n ** 30n}*p ->`), 'accelerate', new Budget()).complete();
  expect(coveringSequence(exploration, 1, [1])).toBeUndefined();
});
