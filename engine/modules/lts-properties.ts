import { nondeterministicArcs } from '../lts/determinism.js';
import { nonPersistence } from '../lts/persistence-check.js';
import { unreachableStates } from '../lts/reachability.js';
import { stateOfNoReturn } from '../lts/reversibility.js';
import type { Lts } from '../model/lts.js';
import type { Model } from '../model/model.js';
import { pathsFromInitial, pathTo, reaches } from '../model/shortest-paths.js';
import { namedMarking, transitionNames } from '../net/named.js';
import { reachabilityGraph } from '../net/reachability.js';
import type { Budget } from '../support/budget.js';
import { first } from '../support/iterables.js';
import { examineLts } from './lts-examination.js';
import { behaviourParameter, LTS } from './lts-parameters.js';
import { defineModule, type Module } from './module.js';
import { namedArc } from './values/lts-values.js';
import type { ResultValues } from './values/values.js';

const subject = 'Transition systems';
const ALL_STATES = 'As in APT, unreachable states are examined too.';

type Direction = 'forward' | 'backward';

function determinismModule(name: 'deterministic' | 'backwards_deterministic', direction: Direction): Module {
  const verb = direction === 'forward' ? 'leave' : 'enter';
  return defineModule({
    name,
    subject,
    summary: `Check that no two arcs with one label ${verb} the same state.`,
    details: ALL_STATES,
    parameters: [LTS],
    results: [
      { name, type: 'boolean', description: 'Whether there are no such arcs.' },
      { name: 'state', type: 'state', description: `A state that two such arcs ${verb}.` },
      { name: 'label', type: 'label', description: 'Their label.' },
      { name: 'witness_arcs', type: 'arcs', description: 'The two arcs.' },
    ],
    run({ lts }) {
      const arcs = first(nondeterministicArcs(lts, direction))?.arcs.map((arc) => namedArc(lts, arc));
      if (!arcs) return { [name]: true };
      const [source, label, target] = arcs[0];
      return { [name]: false, state: direction === 'forward' ? source : target, label, witness_arcs: arcs };
    },
  });
}

const MARKING_AND_STATE = [
  { name: 'marking', type: 'marking', description: 'For a net, a reachable marking at which this fails.' },
  { name: 'state', type: 'state', description: 'For an LTS, a state at which this fails.' },
] as const;

const WAYS_THERE = [
  { name: 'witness_firing_sequence', type: 'firingSequence', description: 'A shortest way to that marking.' },
  { name: 'witness_word', type: 'path', description: 'A shortest way to that state, if it is reachable.' },
] as const;

type Whereabouts = {
  [R in (typeof MARKING_AND_STATE | typeof WAYS_THERE)[number] as R['name']]?: ResultValues[R['type']];
};

/** The behaviour of a model, and how to point to one of its states in the terms of that model. */
function explored(model: Model, budget: Budget): { lts: Lts; whereabouts: (state: number) => Whereabouts } {
  if (model.kind === 'lts') {
    const whereabouts = (state: number): Whereabouts => {
      const tree = pathsFromInitial(model);
      const path = reaches(tree, state) ? pathTo(model, tree, state) : undefined;
      return { state: model.states[state], witness_word: path?.map((arc) => namedArc(model, arc)) };
    };
    return { lts: model, whereabouts };
  }
  const graph = reachabilityGraph(model, budget);
  const whereabouts = (state: number): Whereabouts => ({
    marking: namedMarking(model, graph.marking(state)),
    witness_firing_sequence: transitionNames(model, graph.pathTo(state)),
  });
  return { lts: graph.lts, whereabouts };
}

function persistenceModule(name: string, direction: Direction, summary: string, definition: string): Module {
  return defineModule({
    name,
    subject,
    summary,
    details: `${definition} A net is judged by its reachability graph, whose arcs carry labels. ${ALL_STATES}`,
    parameters: [behaviourParameter('pn_or_ts')],
    results: [
      { name: 'persistent', type: 'boolean', description: 'Whether every such diamond closes.' },
      ...MARKING_AND_STATE,
      { name: 'first_label', type: 'label', description: 'One label of the open diamond.' },
      { name: 'second_label', type: 'label', description: 'The other label.' },
      ...WAYS_THERE,
    ],
    run({ pn_or_ts }, { budget }) {
      const { lts, whereabouts } = explored(pn_or_ts, budget);
      const diamond = nonPersistence(lts, direction, budget);
      if (!diamond) return { persistent: true };
      const [first_label, second_label] = diamond.labels.map((label) => lts.labels[label]);
      return { persistent: false, first_label, second_label, ...whereabouts(diamond.state) };
    },
  });
}

const reversible = defineModule({
  name: 'reversible',
  subject,
  summary: 'Check that every reachable state leads back to the initial one.',
  parameters: [behaviourParameter('pn_or_ts')],
  results: [
    { name: 'reversible', type: 'boolean', description: 'Whether there is always a way back.' },
    ...MARKING_AND_STATE,
    ...WAYS_THERE,
  ],
  run({ pn_or_ts }, { budget }) {
    const { lts, whereabouts } = explored(pn_or_ts, budget);
    const state = stateOfNoReturn(lts);
    return state === undefined ? { reversible: true } : { reversible: false, ...whereabouts(state) };
  },
});

const totallyReachable = defineModule({
  name: 'totally_reachable',
  subject,
  summary: 'Check that every state can be reached from the initial one.',
  parameters: [LTS],
  results: [
    { name: 'totally_reachable', type: 'boolean', description: 'Whether all states are reachable.' },
    { name: 'state', type: 'state', description: 'An unreachable state.' },
    { name: 'label', type: 'label', description: 'A label that no reachable state enables, if there is one.' },
  ],
  run({ lts }) {
    const unreachable = first(unreachableStates(lts));
    if (!unreachable) return { totally_reachable: true };
    const tree = pathsFromInitial(lts);
    const enabled = new Set(lts.label.filter((_, arc) => reaches(tree, lts.source[arc])));
    const label = lts.labels.find((_, number) => !enabled.has(number));
    return { totally_reachable: false, state: lts.states[unreachable.state], label };
  },
});

export const ltsPropertyModules: readonly Module[] = [
  examineLts,
  determinismModule('deterministic', 'forward'),
  determinismModule('backwards_deterministic', 'backward'),
  persistenceModule(
    'persistent',
    'forward',
    'Check that no label disables another, and that their order does not matter.',
    'Whenever a state enables different labels a and b, the words a b and b a must lead from it to a common state.',
  ),
  persistenceModule(
    'backward_persistent',
    'backward',
    'Check persistence with all arcs turned round.',
    'Whenever different labels a and b enter a state, the words a b and b a must lead to it from a common state.',
  ),
  totallyReachable,
  reversible,
];
