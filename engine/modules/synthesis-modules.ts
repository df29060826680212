import { limitedUnfolding } from '../lts/unfolding.js';
import type { Option } from '../model/annotations.js';
import { ltsOfWord } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import { extendNet, leftOut } from '../repair/extend-net.js';
import type { Budget } from '../support/budget.js';
import { InputError } from '../support/errors.js';
import {
  NUMBERED_OPTIONS,
  OPTION_ENTRIES,
  formatOptions,
  parseOptions,
  type SynthesisOptions,
} from '../spec/options.js';
import { overapproximate } from '../synthesis/overapproximation/overapproximate.js';
import { synthesisReport, type Report } from '../findings/report.js';
import { MAX_SPELLED, parseParikhVector, weakSynthesize } from '../synthesis/weak-synthesis.js';
import { failingLabelsByState } from '../synthesis/separation.js';
import { wordsByLength, type TriedWord } from '../synthesis/word-search.js';
import { MAX_ROWS } from '../working/cut.js';
import { workedSynthesis } from '../working/working.js';
import { defineModule, type Answer, type Module } from './module.js';
import {
  describedNet,
  explanationOf,
  inseparableEvents,
  inseparableGroups,
  LTS,
  NET,
  solvingPlaces,
} from './synthesis-answers.js';
import { peerModules } from './synthesis-peers.js';

const OPTIONS = {
  name: 'options',
  type: 'text',
  description: 'The class of nets, as a list such as choice-free,pure',
  choices: [
    'none',
    'wmg',
    'choice-free',
    'marked-graph',
    'pure',
    'plain',
    'safe',
    'free-choice',
    'split',
    'minimize',
    'language',
  ],
} as const;
const SUCCESS = { name: 'success', type: 'boolean', description: 'Whether there is such a net' } as const;
const SOLVED = {
  name: 'solvedEventStateSeparationProblems',
  type: 'solvingPlaces',
  description: 'With verbose: which labels each place disables in which states',
} as const;
const EXPLANATION = { name: 'explanation', type: 'explanation', description: 'Why there is no such net' } as const;

const SYNTHESIS_RESULTS = [
  SUCCESS,
  SOLVED,
  NET,
  {
    name: 'failedStateSeparationProblems',
    type: 'inseparableStates',
    description: 'Groups of states that no place tells apart',
  },
  {
    name: 'failedEventStateSeparationProblems',
    type: 'inseparableEvents',
    description: 'For each label, the states in which no place can disable it',
  },
  EXPLANATION,
] as const;

const OPTION_HELP = [
  ...OPTION_ENTRIES.map(
    ({ spellings: [name, ...aliases], description }) =>
      `${name}${aliases.length > 0 ? ` (${aliases.join(', ')})` : ''}: ${description}`,
  ),
  ...NUMBERED_OPTIONS.map(({ spelling, description }) => `${spelling}: ${description}`),
];

const synthesize = defineModule({
  name: 'synthesize',
  subject: 'Synthesis',
  summary: 'Find a net whose reachability graph is the LTS, or the reason why there is none.',
  details: `Labels with different locations never take from the same place. The options are:\n\n${OPTION_HELP.map((line) => `- ${line}`).join('\n')}`,
  parameters: [OPTIONS, LTS],
  results: SYNTHESIS_RESULTS,
  run({ options: text, lts }, { budget }) {
    const options = parseOptions(text);
    return answerOf(lts, synthesisReport(lts, options, budget), options, budget);
  },
});

const extendAndSynthesize = defineModule({
  name: 'pn_extend_and_synthesize',
  subject: 'Synthesis',
  summary: 'Update a net so that its reachability graph is the LTS, changing as little as possible.',
  details:
    'Each place that is a region of the class stays, with its name and options. Another gets new tokens or weights if the net needs it then, or else goes. Only missing places are added. The options are those of synthesize. Unlike APT, this keeps no place that breaks the bound of the class.',
  parameters: [OPTIONS, LTS, { name: 'pn', type: 'net', description: 'The net whose places are to stay' }],
  results: [...SYNTHESIS_RESULTS, { name: 'warnings', type: 'warnings', description: 'What the net no longer has' }],
  run({ options: text, lts, pn }, { budget }) {
    const options = parseOptions(text);
    const report = extendNet(lts, pn, options, budget);
    const gone = report.solved ? leftOut(pn, report.net) : { places: [], transitions: [] };
    const warnings = [
      ...gone.places.map((place) => `The place ${pn.places[place]} no longer fits, and is left out.`),
      ...gone.transitions.map(
        (transition) => `The transition ${pn.transitions[transition]} is not needed, and is left out.`,
      ),
    ];
    return {
      ...answerOf(lts, { ...report, splits: undefined }, options, budget),
      warnings: warnings.length > 0 ? warnings : undefined,
    };
  },
});

function answerOf(
  lts: Lts,
  report: Report,
  options: SynthesisOptions,
  budget: Budget,
): Answer<typeof SYNTHESIS_RESULTS> {
  const common = {
    success: report.solved,
    solvedEventStateSeparationProblems: options.verbose && solvingPlaces(report, budget),
  };
  if (report.solved) return { ...common, pn: describedNet(report) };
  return {
    ...common,
    failedStateSeparationProblems: inseparableGroups(report).map((group) =>
      group.map((state) => report.stateNames[state]),
    ),
    failedEventStateSeparationProblems: inseparableEvents(report),
    explanation: explanationOf(lts, report),
  };
}

const wordSynthesize = defineModule({
  name: 'word_synthesize',
  subject: 'Synthesis',
  summary: 'Find a net that fires one word and nothing else.',
  details:
    'The options are those of synthesize, and cycle, with which the word repeats for ever. State s2 is the state after two letters.',
  parameters: [OPTIONS, { name: 'word', type: 'word', description: 'The word, written a,b,c or :abc' }],
  results: [
    SUCCESS,
    SOLVED,
    NET,
    {
      name: 'separationFailurePoints',
      type: 'eventFailurePoints',
      description: 'The word, with [a] wherever no place can disable a',
    },
    {
      name: 'stateSeparationFailurePoints',
      type: 'stateFailurePoints',
      description: 'The word, with one number at positions that no place tells apart',
    },
    EXPLANATION,
  ],
  run({ options: text, word }, { budget }) {
    const options = parseOptions(text, { forWord: true });
    const lts = ltsOfWord(word, options.cycle ? 'circle' : 'path');
    const report = synthesisReport(lts, options, budget);
    const common = {
      success: report.solved,
      solvedEventStateSeparationProblems: options.verbose && solvingPlaces(report, budget),
    };
    if (report.solved) return { ...common, pn: describedNet(report) };
    const [labelsAt, groups] = [failingLabelsByState(report.subject, report.failures), inseparableGroups(report)];
    return {
      ...common,
      separationFailurePoints: labelsAt.size > 0 ? { word, labelsAt } : undefined,
      stateSeparationFailurePoints: groups.length > 0 ? { word, groups } : undefined,
      explanation: explanationOf(lts, report),
    };
  },
});

const workedSynthesize = defineModule({
  name: 'worked_synthesis',
  subject: 'Synthesis',
  summary: 'Show the steps of a synthesis as the papers take them, for a yes or a no.',
  details: `A circle gets its adjacent pairs and binary projections. A choice-free class gets the necessary conditions, small cycles, distances and systems (5) and (6). Any other gets the spanning tree, cycle equations and region basis. Tables are cut after ${MAX_ROWS} rows. The options are those of synthesize.`,
  parameters: [OPTIONS, LTS],
  results: [{ name: 'working', type: 'working', description: 'The steps, as Markdown', bare: true }],
  run: ({ options, lts }, { budget }) => ({ working: workedSynthesis(lts, parseOptions(options), budget) }),
});

const weakSynthesis = defineModule({
  name: 'weak_synthesize',
  subject: 'Synthesis',
  summary: 'Build a weighted marked graph whose one cycle has the given label counts.',
  details: `The counts must have gcd 1, and may be of any size. The algorithm chooses the order of the labels. Up to ${MAX_SPELLED} letters, the net's description gives that word.`,
  parameters: [{ name: 'vector', type: 'text', description: 'How often each label occurs, such as a=2,b=3,c=2' }],
  results: [NET],
  run: ({ vector }) => ({ pn: weakSynthesize(parseParikhVector(vector)) }),
});

const overapproximateSynthesize = defineModule({
  name: 'overapproximate_synthesize',
  subject: 'Synthesis',
  summary: 'Find the net with the least behaviour that includes the LTS.',
  details:
    'The options are those of synthesize, except language, split, equal-conflict and free-choice. In classes such as choice-free, the least behaviour may be infinite; the search then stops at a limit.',
  parameters: [OPTIONS, { name: 'lts', type: 'lts', description: 'The behaviour to include' }],
  results: [NET],
  run({ options: text, lts }, { budget }) {
    const options = parseOptions(text);
    if (options.language) throw new InputError('The option language does not apply to over-approximation.');
    if (options.split) throw new InputError('With split, no extra behaviour is needed. Use synthesize.');
    if (options.equalConflict)
      throw new InputError('Equal-conflict nets need not have a least over-approximation. Try homogeneous.');
    return { pn: overapproximate(lts, options, budget).net };
  },
});

const OPERATIONS = ['minimal_unsolvable', 'solvable'] as const;

const findWords = defineModule({
  name: 'find_words',
  subject: 'Synthesis',
  summary: 'List the solvable words of a class, or the minimal unsolvable ones.',
  details:
    'Words come by length, one for each way of naming the letters. An unsolvable word has [a] wherever no place can disable a. Without a length, the list goes on until it is complete or a limit is reached.',
  parameters: [
    OPTIONS,
    { name: 'operation', type: 'text', description: 'Which words to list', choices: OPERATIONS },
    { name: 'alphabet', type: 'text', description: 'The letters, such as abc' },
    { name: 'length', type: 'integer', description: 'The length of the longest words to try', optional: true },
  ],
  results: [],
  run({ options: text, operation, alphabet, length }, { budget, emit }) {
    const options = parseOptions(text);
    if (options.split) throw new InputError('The option split does not apply to a search for words.');
    if (!OPERATIONS.some((known) => known === operation))
      throw new InputError(`Unknown operation "${operation}". Choose ${OPERATIONS.join(' or ')}.`);
    const letters = [...new Set(alphabet)].sort();
    if (letters.length === 0) throw new InputError('The alphabet needs at least one letter.');
    if (length !== undefined && length < 1n) throw new InputError('The length must be at least 1.');

    emit(
      `Looking for ${operation.replace('_', ' ')} words from class [${formatOptions(options)
        .replace(/^none$/, '')
        .replaceAll(',', ', ')}] over the alphabet [${letters.join(', ')}]`,
    );
    let done = 0n;
    for (const level of wordsByLength(letters, options, budget)) {
      const unsolvable = level.filter(({ failures }) => failures);
      for (const word of operation === 'solvable' ? level.filter(({ failures }) => !failures) : unsolvable)
        emit(withFailurePoints(word));
      emit(
        `Done with length ${++done}. There were ${unsolvable.length} unsolvable words and ${level.length - unsolvable.length} solvable words.`,
      );
      if (done === length) break;
    }
    return {};
  },
});

function withFailurePoints({ word, failures }: TriedWord): string {
  return [...word, '']
    .map((letter, position) => (failures?.has(position) ? `[${failures.get(position)?.join('')}]${letter}` : letter))
    .join('');
}

const unfold = defineModule({
  name: 'limited_unfolding',
  subject: 'Synthesis',
  summary: 'Unfold an LTS into a tree whose branches turn back where they would repeat a state.',
  details: 'The result has the same language. Each state has the option original_state.',
  parameters: [{ name: 'lts', type: 'lts', description: 'The LTS to unfold' }],
  results: [{ name: 'lts', type: 'lts', description: 'The unfolding', bare: true }],
  run({ lts }, { budget }) {
    const { lts: unfolded, originalState } = limitedUnfolding(lts, budget);
    const origin = (state: number): Option[] => [{ key: 'original_state', kind: 'text', value: lts.states[state] }];
    return { lts: { ...unfolded, stateOptions: new Map(originalState.map((state, copy) => [copy, origin(state)])) } };
  },
});

export const synthesisModules: readonly Module[] = [
  synthesize,
  extendAndSynthesize,
  wordSynthesize,
  workedSynthesize,
  weakSynthesis,
  overapproximateSynthesize,
  findWords,
  unfold,
  ...peerModules,
];
