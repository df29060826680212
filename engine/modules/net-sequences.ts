import { namedMarking, transitionNames } from '../net/named.js';
import { fireSequence, spellWord } from '../net/words.js';
import { defineModule, type Module } from './module.js';
import { PN, transitionsNamed } from './net-parameters.js';

const subject = 'Net behaviour';

const fire = defineModule({
  name: 'fire_sequence',
  subject,
  summary: 'Fire a sequence of transitions, as far as it is enabled.',
  parameters: [{ name: 'sequence', type: 'word', description: 'The names of the transitions, not their labels.' }, PN],
  results: [
    { name: 'success', type: 'boolean', description: 'Whether the whole sequence fired.' },
    { name: 'reached_marking', type: 'marking', description: 'The marking after the last firing.' },
    { name: 'fired_sequence', type: 'firingSequence', description: 'The part that fired, if not all did.' },
    { name: 'disabled_transition', type: 'transition', description: 'The transition that could not fire next.' },
    { name: 'lacking_places', type: 'places', description: 'The places that hold too few tokens for it.' },
  ],
  run({ sequence, pn }) {
    const transitions = transitionsNamed(pn, sequence);
    const { fired, marking } = fireSequence(pn, transitions);
    const reached_marking = namedMarking(pn, marking);
    if (fired === sequence.length) return { success: true, reached_marking };
    const lacking = pn.inputs[transitions[fired]].filter(({ place, weight }) => marking[place] < weight);
    return {
      success: false,
      reached_marking,
      fired_sequence: sequence.slice(0, fired),
      disabled_transition: sequence[fired],
      lacking_places: lacking.map(({ place }) => pn.places[place]),
    };
  },
});

const word = defineModule({
  name: 'word',
  subject,
  summary: "Check whether a word is in a net's prefix language.",
  details: 'The prefix language holds the labels along each firing sequence. The net need not be bounded.',
  parameters: [PN, { name: 'word', type: 'word', description: 'The labels.' }],
  results: [
    { name: 'in_language', type: 'boolean', description: 'Whether some firing sequence has these labels.' },
    { name: 'firing_sequence', type: 'firingSequence', description: 'One that has.' },
    { name: 'longest_prefix', type: 'word', description: 'Otherwise, the longest beginning that is in the language.' },
    { name: 'prefix_firing_sequence', type: 'firingSequence', description: 'A firing sequence for that beginning.' },
  ],
  run({ pn, word }, { budget }) {
    const sequence = transitionNames(pn, spellWord(pn, word, budget));
    if (sequence.length === word.length) return { in_language: true, firing_sequence: sequence };
    return { in_language: false, longest_prefix: word.slice(0, sequence.length), prefix_firing_sequence: sequence };
  },
});

export const netSequenceModules: readonly Module[] = [fire, word];
