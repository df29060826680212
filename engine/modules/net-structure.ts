import type { Net } from '../model/net.js';
import { namedFlow } from '../net/named.js';
import {
  hasOnlySimpleSideConditions,
  isolatedElements,
  isSimple,
  largestMarkingFactor,
  sideConditions,
  weightedArc,
  type SideCondition,
} from '../net/structure.js';
import { sumOfNets } from '../net/sums.js';
import { groupBy } from '../support/iterables.js';
import { defineModule, type Module } from './module.js';
import { PN } from './net-parameters.js';
import type { NamedFlow } from './values/net-values.js';

const subject = 'Net structure';

const plain = defineModule({
  name: 'plain',
  subject,
  summary: 'Check whether all arcs of a net have weight 1.',
  parameters: [PN],
  results: [
    { name: 'plain', type: 'boolean', description: 'Whether the net is plain.' },
    { name: 'witness_arc', type: 'flow', description: 'An arc with a larger weight.' },
  ],
  run({ pn }) {
    const arc = weightedArc(pn);
    return { plain: arc === undefined, witness_arc: arc && namedFlow(pn, arc) };
  },
});

const pure = defineModule({
  name: 'pure',
  subject,
  summary: 'Check whether a net has no side conditions.',
  details: 'A side condition is a place that a transition both takes from and gives to.',
  parameters: [PN],
  results: [
    { name: 'pure', type: 'boolean', description: 'Whether the net is pure.' },
    { name: 'witness_arcs', type: 'flows', description: 'The two arcs of a side condition.' },
  ],
  run({ pn }) {
    const condition = sideConditions(pn).at(0);
    return { pure: condition === undefined, witness_arcs: condition && loopArcs(pn, condition) };
  },
});

const nonpure = defineModule({
  name: 'nonpure',
  subject,
  summary: 'Check whether a net has side conditions, and only simple ones.',
  details: 'A side condition is simple if both its arcs have weight 1.',
  parameters: [PN],
  results: [
    { name: 'nonpure', type: 'boolean', description: 'Whether there are side conditions and all are simple.' },
    { name: 'witness_arcs', type: 'flows', description: 'The two arcs of a side condition that is not simple.' },
    { name: 'pure', type: 'boolean', description: 'Given if there is no side condition at all.' },
  ],
  run({ pn }) {
    if (hasOnlySimpleSideConditions(pn)) return { nonpure: true };
    const weighted = sideConditions(pn).find((condition) => !isSimple(condition));
    return weighted ? { nonpure: false, witness_arcs: loopArcs(pn, weighted) } : { nonpure: false, pure: true };
  },
});

const listSideConditions = defineModule({
  name: 'sideconditions',
  subject,
  summary: 'List the side conditions of a net.',
  details: 'A side condition is a place that a transition both takes from and gives to.',
  parameters: [PN],
  results: [
    { name: 'side_conditions', type: 'sideConditions', description: 'Each with the weight that the transition takes.' },
    { name: 'weighted_arcs', type: 'flows', description: 'Both arcs of those that are not simple, if there are any.' },
  ],
  run({ pn }) {
    const key = ({ place, transition }: SideCondition): string => `${pn.places[place]} ${pn.transitions[transition]}`;
    const conditions = sideConditions(pn).sort((one, other) => (key(one) < key(other) ? -1 : 1));
    const weighted = conditions.filter((condition) => !isSimple(condition));
    return {
      side_conditions: conditions.map(({ place, transition, taken }) => ({
        place: pn.places[place],
        transition: pn.transitions[transition],
        taken,
      })),
      weighted_arcs: weighted.length > 0 ? weighted.flatMap((condition) => loopArcs(pn, condition)) : undefined,
    };
  },
});

const isolated = defineModule({
  name: 'isolated',
  subject,
  summary: 'Check whether a net has a place or transition without any arc.',
  parameters: [PN],
  results: [
    { name: 'isolated', type: 'boolean', description: 'Whether there is one.' },
    { name: 'isolated_places', type: 'places', description: 'The isolated places, if there are any.' },
    { name: 'isolated_transitions', type: 'transitions', description: 'The isolated transitions, if there are any.' },
  ],
  run({ pn }) {
    const elements = groupBy(isolatedElements(pn), ({ kind }) => kind);
    return {
      isolated: elements.size > 0,
      isolated_places: elements.get('place')?.map(({ index }) => pn.places[index]),
      isolated_transitions: elements.get('transition')?.map(({ index }) => pn.transitions[index]),
    };
  },
});

const kMarking = defineModule({
  name: 'k_marking',
  subject,
  summary: 'Find the largest k for which the initial marking is k times a marking.',
  details: 'This is the greatest common divisor of the initial token counts, and 0 if there is no token.',
  parameters: [PN],
  results: [{ name: 'Largest k for which M0 is a k-marking', type: 'integer', description: 'The divisor.' }],
  run: ({ pn }) => ({ 'Largest k for which M0 is a k-marking': largestMarkingFactor(pn) }),
});

function sumModule(name: string, kind: 'synchronous' | 'asynchronous', details: string): Module {
  return defineModule({
    name,
    subject,
    summary: `Build the ${kind} sum of two nets.`,
    details: `${details} Where the first net has a name already, the element of the second gets a suffix.`,
    parameters: [
      { name: 'pn1', type: 'net', description: 'The first net.' },
      { name: 'pn2', type: 'net', description: 'The second net.' },
    ],
    results: [{ name: 'sum', type: 'net', description: 'The sum.', bare: true }],
    run: ({ pn1, pn2 }) => ({ sum: sumOfNets(pn1, pn2, kind) }),
  });
}

function loopArcs(net: Net, { place, transition, taken, given }: SideCondition): NamedFlow[] {
  return [
    namedFlow(net, { place, transition, direction: 'input', weight: taken }),
    namedFlow(net, { place, transition, direction: 'output', weight: given }),
  ];
}

export const netStructureModules: readonly Module[] = [
  plain,
  pure,
  nonpure,
  listSideConditions,
  isolated,
  kMarking,
  sumModule('sum_async', 'asynchronous', 'The nets stand side by side and share nothing.'),
  sumModule('sum_sync', 'synchronous', 'Transitions with the same name become one, and must have the same label.'),
];
