import type { Net } from '../model/net.js';
import {
  choices,
  consumingChoice,
  merges,
  overlappingPlaces,
  splittings,
  synchronizations,
  unbalancedTransition,
  unevenArcs,
  unfreeChoice,
  type Fork,
} from '../net/classes.js';
import { namedFlow, placeNames, transitionNames } from '../net/named.js';
import { weightedArc } from '../net/structure.js';
import { InputError } from '../support/errors.js';
import { defineModule, type Module } from './module.js';
import { NET, PN } from './net-parameters.js';

const subject = 'Net structure';

/** A class of nets that is left by some place with two transitions at it. */
function forkModule(name: string, title: string, details: string, offender: (net: Net) => Fork | undefined): Module {
  return defineModule({
    name,
    subject,
    summary: `Check whether a net is ${title}.`,
    details,
    parameters: [NET],
    results: [
      { name: name as 'verdict', type: 'boolean', description: `Whether the net is ${title}.` },
      { name: 'witness_place', type: 'place', description: 'A place that breaks the rule.' },
      {
        name: 'witness_transition1',
        type: 'transition',
        description: 'One of the two transitions with which it does.',
      },
      { name: 'witness_transition2', type: 'transition', description: 'The other.' },
    ],
    run({ net }) {
      const fork = offender(net);
      if (fork === undefined) return { [name]: true };
      const [witness_transition1, witness_transition2] = transitionNames(net, fork.transitions);
      return { [name]: false, witness_place: net.places[fork.place], witness_transition1, witness_transition2 };
    },
  });
}

function requirePlain(net: Net, property: string, advice = ''): Net {
  const arc = weightedArc(net);
  if (arc === undefined) return net;
  const [place, transition] = [net.places[arc.place], net.transitions[arc.transition]];
  const ends = arc.direction === 'input' ? `${place} to ${transition}` : `${transition} to ${place}`;
  throw new InputError(
    `${property} is defined for plain nets, but the net is not plain: the arc from ${ends} has weight ${arc.weight}.${advice}`,
  );
}

const restrictedFreeChoice = defineModule({
  name: 'rfc',
  subject,
  summary: 'Check whether a net is restricted free-choice.',
  details:
    'Transitions that share an input place have no other. As in APT, this goes for a transition and itself too, ' +
    'so none may have two input places. The net must be plain.',
  parameters: [NET],
  results: [
    { name: 'rfc', type: 'boolean', description: 'Whether the net is restricted free-choice.' },
    { name: 'witness_transition', type: 'transition', description: 'A transition with several input places.' },
  ],
  run({ net }) {
    const [witness_transition] = transitionNames(net, synchronizations(requirePlain(net, 'Restricted free choice')));
    return { rfc: witness_transition === undefined, witness_transition };
  },
});

const asymmetricChoice = defineModule({
  name: 'ac',
  subject,
  summary: 'Check whether a net is asymmetric-choice.',
  details: 'Of any two places that share an output transition, one has all the output transitions of the other.',
  parameters: [NET],
  results: [
    { name: 'ac', type: 'boolean', description: 'Whether the net is asymmetric-choice.' },
    { name: 'witness1', type: 'place', description: 'One of two places whose postsets overlap and are not nested.' },
    { name: 'witness2', type: 'place', description: 'The other.' },
  ],
  run({ net }) {
    const [witness1, witness2] = placeNames(net, overlappingPlaces(net) ?? []);
    return { ac: witness1 === undefined, witness1, witness2 };
  },
});

const homogeneous = defineModule({
  name: 'homogeneous',
  subject,
  summary: 'Check whether a net is homogeneous.',
  details: 'All arcs that leave the same place have the same weight.',
  parameters: [NET],
  results: [
    { name: 'homogeneous', type: 'boolean', description: 'Whether the net is homogeneous.' },
    { name: 'witness1', type: 'flow', description: 'One of two arcs that leave a place with different weights.' },
    { name: 'witness2', type: 'flow', description: 'The other.' },
  ],
  run({ net }) {
    const [witness1, witness2] = unevenArcs(net)?.map((arc) => namedFlow(net, arc)) ?? [];
    return { homogeneous: witness1 === undefined, witness1, witness2 };
  },
});

const concurrencyPreserving = defineModule({
  name: 'conpres',
  subject,
  summary: 'Check whether a net is concurrency-preserving.',
  details: 'Every transition has as many input places as output places. Weights do not count.',
  parameters: [NET],
  results: [
    { name: 'conpres', type: 'boolean', description: 'Whether the net is concurrency-preserving.' },
    { name: 'witness_transition', type: 'transition', description: 'A transition for which the numbers differ.' },
  ],
  run({ net }) {
    const transition = unbalancedTransition(net);
    return transition === undefined
      ? { conpres: true }
      : { conpres: false, witness_transition: net.transitions[transition] };
  },
});

const sNet = defineModule({
  name: 'snet',
  subject,
  summary: 'Check whether a plain net is an S-net.',
  details: 'No transition has more than one input place, or more than one output place.',
  parameters: [PN],
  results: [
    { name: 's_net', type: 'boolean', description: 'Whether the net is an S-net.' },
    { name: 'information', type: 'branchings', description: 'The transitions that synchronize or split.' },
  ],
  run({ pn }) {
    requirePlain(pn, 'Being an S-net');
    const [joins, forks] = [synchronizations(pn), splittings(pn)].map((found) => transitionNames(pn, found).sort());
    return { s_net: joins.length + forks.length === 0, information: { kind: 'transitions' as const, joins, forks } };
  },
});

const tNet = defineModule({
  name: 'tnet',
  subject,
  summary: 'Check whether a plain net is a T-net.',
  details: 'No place has more than one input transition, or more than one output transition.',
  parameters: [PN],
  results: [
    { name: 't_net', type: 'boolean', description: 'Whether the net is a T-net.' },
    { name: 'information', type: 'branchings', description: 'The places with a merge or a conflict.' },
  ],
  run({ pn }) {
    requirePlain(pn, 'Being a T-net', ' A net for which "on" and "mf" hold is a weighted marked graph.');
    const [joins, forks] = [merges(pn), choices(pn)].map((found) => found.map(({ place }) => pn.places[place]).sort());
    return { t_net: joins.length + forks.length === 0, information: { kind: 'places' as const, joins, forks } };
  },
});

export const netClassModules: readonly Module[] = [
  forkModule(
    'on',
    'output-nonbranching (choice-free)',
    'No place has more than one output transition. Any weights are allowed.',
    (net) => choices(net).at(0),
  ),
  forkModule('mf', 'merge-free', 'No place has more than one input transition.', (net) => merges(net).at(0)),
  forkModule(
    'cf',
    'conflict-free',
    'A place with several output transitions has them all among its input transitions. The net must be plain.',
    (net) => consumingChoice(requirePlain(net, 'Conflict-freeness')),
  ),
  forkModule(
    'fc',
    'free-choice',
    'Transitions that share an input place have the same input places. The net must be plain.',
    (net) => unfreeChoice(requirePlain(net, 'Free choice', ' "wfc" allows weights.')),
  ),
  forkModule(
    'wfc',
    'weighted free-choice',
    'Transitions that share an input place have the same input places, whatever the weights.',
    unfreeChoice,
  ),
  restrictedFreeChoice,
  asymmetricChoice,
  homogeneous,
  concurrencyPreserving,
  sNet,
  tNet,
];
