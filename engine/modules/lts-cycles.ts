import {
  describeSmallCycles,
  differingCycles,
  namedSmallCycles,
  nonPrimeCycle,
  overlappingCycles,
} from '../lts/cycle-properties.js';
import { behaviourOf, behaviourParameter } from './lts-parameters.js';
import { defineModule, type Module } from './module.js';

const common = {
  subject: 'Transition systems',
  details:
    'The Parikh vector of a cycle counts its labels. A cycle is small if no other has a vector that is different and ' +
    'nowhere greater. A net is judged by its reachability graph. As in APT, cycles among unreachable states count too.',
  parameters: [behaviourParameter('graph')],
} as const;

const computePvs = defineModule({
  ...common,
  name: 'compute_pvs',
  summary: 'List the Parikh vectors of the small cycles.',
  results: [
    { name: 'output_format', type: 'text', description: 'How to read the list.' },
    { name: 'output', type: 'cycles', description: 'One small cycle for each vector, shortest first.' },
  ],
  run: ({ graph }, { budget }) => ({
    output_format: '[(cycle, parikh vector), ... ]',
    output: describeSmallCycles(behaviourOf(graph, budget), budget),
  }),
});

function pairModule(name: string, summary: string, findPair: typeof differingCycles): Module {
  return defineModule({
    ...common,
    name,
    summary,
    results: [
      { name: 'out', type: 'boolean', description: 'Whether this holds.' },
      { name: 'counterExamples', type: 'cyclePair', description: 'Two small cycles for which it does not.' },
    ],
    run({ graph }, { budget }) {
      const counterExamples = findPair(namedSmallCycles(behaviourOf(graph, budget), budget));
      return { out: !counterExamples, counterExamples };
    },
  });
}

const primeCycleProperty = defineModule({
  ...common,
  name: 'prime_cycle_property',
  summary: 'Check that the counts in the Parikh vector of a small cycle have no common divisor.',
  results: [
    { name: 'prime_cycle_property', type: 'boolean', description: 'Whether every such vector is prime.' },
    { name: 'counter_example', type: 'parikhVector', description: 'A vector that is not.' },
    { name: 'witness_cycle', type: 'cycle', description: 'A small cycle with that vector.' },
  ],
  run({ graph }, { budget }) {
    const cycle = nonPrimeCycle(behaviourOf(graph, budget), budget);
    return { prime_cycle_property: !cycle, counter_example: cycle?.parikhVector, witness_cycle: cycle };
  },
});

export const cycleModules: readonly Module[] = [
  computePvs,
  pairModule('cycles_same_pv', 'Check that all small cycles have the same Parikh vector.', differingCycles),
  pairModule(
    'cycles_same_disjoint_pv',
    'Check that any two small cycles have the same Parikh vector or no label in common.',
    overlappingCycles,
  ),
  primeCycleProperty,
];
