import type { Net } from '../model/net.js';
import { conflictOfNet, type ConflictKind } from '../net/conflicts.js';
import { deadTransition, emptySiphonBefore, firstFiring } from '../net/dead-transitions.js';
import { Exploration } from '../net/exploration.js';
import { losableTransition, mortalTransition, mostFirings, sequenceThatKills } from '../net/liveness.js';
import { namedMarking, placeNames, transitionNames } from '../net/named.js';
import { defineModule, type Module } from './module.js';
import { PN, transitionsNamed } from './net-parameters.js';

const subject = 'Net behaviour';

const TRANSITION = {
  name: 'transition',
  type: 'text',
  description: 'Check this transition alone.',
  optional: true,
} as const;

const simplyLive = defineModule({
  name: 'simply_live',
  subject,
  summary: 'Check whether every transition of a net, or a given one, can fire at least once.',
  details: 'The net need not be bounded.',
  parameters: [PN, TRANSITION],
  results: [
    { name: 'simply_live', type: 'boolean', description: 'Whether the net or the transition is simply live.' },
    { name: 'sample_dead_transition', type: 'transition', description: 'A transition that can never fire.' },
    { name: 'sample_witness_firing_sequence', type: 'firingSequence', description: 'Ends with the given transition.' },
    { name: 'empty_siphon', type: 'places', description: 'If that is the cause: places that never get a token.' },
  ],
  run({ pn, transition }, { budget }) {
    if (transition === undefined) {
      const dead = deadTransition(new Exploration(pn, 'accelerate', budget));
      if (dead === undefined) return { simply_live: true };
      return { simply_live: false, sample_dead_transition: pn.transitions[dead], empty_siphon: emptySiphon(pn, dead) };
    }
    const [chosen] = transitionsNamed(pn, [transition]);
    const { fires, sequence } = firstFiring(pn, chosen, budget);
    return {
      simply_live: fires,
      sample_dead_transition: fires ? undefined : transition,
      sample_witness_firing_sequence: sequence && transitionNames(pn, sequence),
      empty_siphon: emptySiphon(pn, chosen),
    };
  },
});

const weaklyLive = defineModule({
  name: 'weakly_live',
  subject,
  summary: 'Check whether every transition of a bounded net, or a given one, can fire infinitely often.',
  details: 'A transition is weakly live if some infinite firing sequence holds it infinitely often.',
  parameters: [PN, TRANSITION],
  results: [
    { name: 'weakly_live', type: 'boolean', description: 'Whether the net or the transition is weakly live.' },
    { name: 'sample_witness_transition', type: 'transition', description: 'A transition that is not.' },
    { name: 'most_firings', type: 'integer', description: 'The most often that it occurs in any firing sequence.' },
  ],
  run({ pn, transition }, { budget }) {
    const exploration = new Exploration(pn, 'refuse', budget);
    const suspect = transition === undefined ? mortalTransition(exploration) : transitionsNamed(pn, [transition])[0];
    const most_firings = suspect === undefined ? Infinity : mostFirings(exploration, suspect);
    if (suspect === undefined || most_firings === Infinity) return { weakly_live: true };
    const sample_witness_transition = transition === undefined ? pn.transitions[suspect] : undefined;
    return { weakly_live: false, sample_witness_transition, most_firings };
  },
});

const stronglyLive = defineModule({
  name: 'strongly_live',
  subject,
  summary: 'Check whether every transition of a bounded net, or a given one, can always fire again.',
  details: 'A transition is strongly live if from every reachable marking some firing sequence enables it.',
  parameters: [PN, TRANSITION],
  results: [
    { name: 'strongly_live', type: 'boolean', description: 'Whether the net or the transition is strongly live.' },
    { name: 'sample_witness_transition', type: 'transition', description: 'A transition that is not.' },
    { name: 'sample_witness_firing_sequence', type: 'firingSequence', description: 'After this it can never fire.' },
  ],
  run({ pn, transition }, { budget }) {
    const exploration = new Exploration(pn, 'refuse', budget);
    const suspect = transition === undefined ? losableTransition(exploration) : transitionsNamed(pn, [transition])[0];
    const sequence = suspect === undefined ? undefined : sequenceThatKills(exploration, suspect);
    if (suspect === undefined || sequence === undefined) return { strongly_live: true };
    return {
      strongly_live: false,
      sample_witness_transition: transition === undefined ? pn.transitions[suspect] : undefined,
      sample_witness_firing_sequence: transitionNames(pn, sequence),
    };
  },
});

function conflictModule(name: string, title: string, details: string, kind: ConflictKind): Module {
  return defineModule({
    name,
    subject,
    summary: `Check whether a bounded net is ${title}.`,
    details: `${details} An unbounded net is refused, unless one of its nearest markings shows a conflict.`,
    parameters: [PN],
    results: [
      { name: name as 'verdict', type: 'boolean', description: `Whether the net is ${title}.` },
      { name: 'witness_marking', type: 'marking', description: 'A marking with a conflict.' },
      { name: 'witness_firing_sequence', type: 'firingSequence', description: 'A shortest way to it.' },
      { name: 'witness_transition1', type: 'transition', description: 'One of the two transitions in conflict.' },
      { name: 'witness_transition2', type: 'transition', description: 'The other.' },
      { name: 'witness_place', type: 'place', description: 'The place that both take from.' },
    ],
    run({ pn }, { budget }) {
      const conflict = conflictOfNet(pn, kind, budget);
      if (conflict === undefined) return { [name]: true };
      return {
        [name]: false,
        witness_marking: namedMarking(pn, conflict.marking),
        witness_firing_sequence: transitionNames(pn, conflict.sequence),
        witness_transition1: pn.transitions[conflict.first],
        witness_transition2: pn.transitions[conflict.second],
        witness_place: pn.places[conflict.place],
      };
    },
  });
}

function emptySiphon(net: Net, transition: number): string[] | undefined {
  const places = emptySiphonBefore(net, transition);
  return places && placeNames(net, places);
}

export const netBehaviourModules: readonly Module[] = [
  simplyLive,
  weaklyLive,
  stronglyLive,
  conflictModule(
    'bcf',
    'behaviourally conflict-free',
    'No reachable marking enables two transitions that share an input place.',
    'shared-place',
  ),
  conflictModule(
    'bicf',
    'binary conflict-free',
    'Whenever a reachable marking enables two transitions, it has enough tokens for both at once.',
    'not-enough-for-both',
  ),
];
