import { nonBisimilarPath } from '../compare/bisimulation.js';
import { isomorphism, unlabelledIsomorphism } from '../compare/isomorphism.js';
import { distinguishingWord } from '../compare/language.js';
import { behaviourOf, behaviourParameter } from './lts-parameters.js';
import { defineModule, type Module } from './module.js';

const subject = 'Comparisons';
const FIRST = 'The first transition system or bounded net.';
const SECOND = 'The second transition system or bounded net.';
const NETS = 'A net stands for its reachability graph, with the labels of its transitions on the arcs.';

const languageEquivalence = defineModule({
  name: 'language_equivalence',
  subject,
  summary: 'Check that two models can perform the same words.',
  details: `${NETS} Final markings play no part.`,
  parameters: [behaviourParameter('pn_or_ts1', FIRST), behaviourParameter('pn_or_ts2', SECOND)],
  results: [
    { name: 'language_equivalent', type: 'boolean', description: 'Whether the languages are equal.' },
    { name: 'witness_word', type: 'word', description: 'A shortest word that only one of them can perform.' },
    { name: 'only_in', type: 'text', description: 'Which one that is: first or second.' },
  ],
  run({ pn_or_ts1, pn_or_ts2 }, { budget }) {
    const difference = distinguishingWord(behaviourOf(pn_or_ts1, budget), behaviourOf(pn_or_ts2, budget), budget);
    return { language_equivalent: !difference, witness_word: difference?.word, only_in: difference?.onlyIn };
  },
});

const isomorphismModule = defineModule({
  name: 'isomorphism',
  subject,
  summary: 'Check that two models behave the same up to the names of states.',
  details:
    'An isomorphism is a bijection of all states, reachable or not, that keeps the initial state and the labelled ' +
    `arcs. Without labels, it keeps the number of arcs from each state to each. ${NETS}`,
  parameters: [
    behaviourParameter('pn_or_ts1', FIRST),
    behaviourParameter('pn_or_ts2', SECOND),
    { name: 'dontCheckLabels', type: 'text', description: 'If anything is given, labels are ignored.', optional: true },
  ],
  results: [
    { name: 'isomorphic_reachability_graphs', type: 'boolean', description: 'Whether there is an isomorphism.' },
    { name: 'isomorphism', type: 'isomorphism', description: 'The image of each state of the first model.' },
    { name: 'explanation', type: 'dissimilarity', description: 'Why there is none.' },
  ],
  run({ pn_or_ts1, pn_or_ts2, dontCheckLabels }, { budget }) {
    const [first, second] = [behaviourOf(pn_or_ts1, budget), behaviourOf(pn_or_ts2, budget)];
    const matching = (dontCheckLabels === undefined ? isomorphism : unlabelledIsomorphism)(first, second, budget);
    if ('reason' in matching) return { isomorphic_reachability_graphs: false, explanation: matching.reason };
    return {
      isomorphic_reachability_graphs: true,
      isomorphism: first.states.map((name, state) => [name, second.states[matching.image[state]]] as const),
    };
  },
});

const bisimulation = defineModule({
  name: 'bisimulation',
  subject,
  summary: 'Check that two models can imitate each other step by step.',
  details:
    'Two states are bisimilar if each arc from either is matched by an arc with the same label from the other, ' +
    `such that the targets are bisimilar again. Two models are if their initial states are. ${NETS}`,
  parameters: [behaviourParameter('pnOrLts1', FIRST), behaviourParameter('pnOrLts2', SECOND)],
  results: [
    { name: 'bisimilar_graphs', type: 'boolean', description: 'Whether the models are bisimilar.' },
    {
      name: 'non_bisimilar_path',
      type: 'nonBisimilarPath',
      description: 'Pairs of states that are not, from the initial ones to two that enable different labels.',
    },
    { name: 'explanation', type: 'imitationGame', description: 'The moves along that path.' },
  ],
  run({ pnOrLts1, pnOrLts2 }, { budget }) {
    const path = nonBisimilarPath(behaviourOf(pnOrLts1, budget), behaviourOf(pnOrLts2, budget), budget);
    return { bisimilar_graphs: !path, non_bisimilar_path: path, explanation: path };
  },
});

export const comparisonModules: readonly Module[] = [languageEquivalence, isomorphismModule, bisimulation];
