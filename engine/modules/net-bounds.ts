import type { Net } from '../model/net.js';
import { boundExceeded, smallestBound, type Filling } from '../net/bounds.js';
import { Exploration } from '../net/exploration.js';
import { withMarkings } from '../net/marking-options.js';
import { transitionNames } from '../net/named.js';
import { coverabilityGraph, reachabilityGraph } from '../net/reachability.js';
import { InputError } from '../support/errors.js';
import { LimitExceeded } from '../support/limits.js';
import { defineModule, type Module } from './module.js';
import { PN } from './net-parameters.js';

const subject = 'Net behaviour';

function graphModule(name: string, summary: string, details: string, build: typeof reachabilityGraph): Module {
  return defineModule({
    name,
    subject,
    summary,
    details: `${details} Each state carries its marking as the option "marking", and arcs carry the transitions' labels.`,
    parameters: [PN],
    results: [
      { name: 'lts', type: 'lts', description: 'The graph.', bare: true },
      { name: 'reachability_graph', type: 'boolean', description: 'Whether it is the reachability graph.' },
    ],
    run({ pn }, { budget }) {
      const graph = build(pn, budget);
      return { lts: withMarkings(pn, graph, budget), reachability_graph: graph.bounded };
    },
  });
}

const WITNESS = [
  { name: 'witness_place', type: 'place', description: 'The place that fills up.' },
  { name: 'witness_firing_sequence', type: 'firingSequence', description: 'How it does, or how to reach the cycle.' },
  {
    name: 'witness_firing_sequence_cycle',
    type: 'firingSequence',
    description: 'Can fire again and again from there, and adds tokens to the place each time.',
  },
] as const;

const bounded = defineModule({
  name: 'bounded',
  subject,
  summary: 'Check whether a net is bounded, or k-bounded.',
  details: 'A net is k-bounded if no place ever holds more than k tokens, and bounded if that is so for some k.',
  parameters: [PN, { name: 'k', type: 'integer', description: 'The bound to check.', optional: true }],
  results: [
    { name: 'bounded', type: 'boolean', description: 'Whether the net is bounded, or k-bounded if k is given.' },
    ...WITNESS,
    { name: 'smallest_K', type: 'integer', description: 'The most tokens that a place of a bounded net ever holds.' },
  ],
  run({ pn, k }, { budget }) {
    if (k !== undefined && k < 0n) throw new InputError(`<k> must be 0 or more, not ${k}.`);
    const exploration = new Exploration(pn, 'refuse', budget);
    const excess = k === undefined ? undefined : boundExceeded(exploration, k);
    if (excess !== undefined)
      return { bounded: false, ...witnessOf(pn, excess), smallest_K: boundIfKnown(exploration) };
    const { bound, witness } = smallestBound(exploration);
    return bound === undefined ? { bounded: false, ...witnessOf(pn, witness) } : { bounded: true, smallest_K: bound };
  },
});

const kBounded = defineModule({
  name: 'k_bounded',
  subject,
  summary: 'Find the smallest k for which a net is k-bounded.',
  details: 'This is the most tokens that any place ever holds. The witness shows a place that holds them.',
  parameters: [PN],
  results: [
    { name: 'k', type: 'integer', description: 'The bound, if there is one.' },
    { name: 'bounded', type: 'boolean', description: 'Whether the net is bounded.' },
    ...WITNESS,
  ],
  run({ pn }, { budget }) {
    const { bound, witness } = smallestBound(new Exploration(pn, 'refuse', budget));
    if (bound === 0n) return { k: bound, bounded: true, witness_firing_sequence: [] };
    return { k: bound, bounded: bound !== undefined, ...witnessOf(pn, witness) };
  },
});

const safe = defineModule({
  name: 'safe',
  subject,
  summary: 'Check whether no place of a net ever holds more than one token.',
  parameters: [PN],
  results: [{ name: 'safe', type: 'boolean', description: 'Whether the net is safe.' }, ...WITNESS],
  run({ pn }, { budget }) {
    const excess = boundExceeded(new Exploration(pn, 'refuse', budget), 1n);
    return { safe: excess === undefined, ...witnessOf(pn, excess) };
  },
});

/** Once the verdict stands, a limit costs only this extra. */
function boundIfKnown(exploration: Exploration): bigint | undefined {
  try {
    return smallestBound(exploration).bound;
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

interface Witness {
  readonly witness_place?: string;
  readonly witness_firing_sequence?: string[];
  readonly witness_firing_sequence_cycle?: string[];
}

function witnessOf(net: Net, filling: Filling | undefined): Witness {
  if (filling === undefined) return {};
  return {
    witness_place: net.places[filling.place],
    witness_firing_sequence: transitionNames(net, filling.sequence),
    witness_firing_sequence_cycle: filling.cycle && transitionNames(net, filling.cycle),
  };
}

export const netBoundModules: readonly Module[] = [
  graphModule(
    'reachability_graph',
    'Build the reachability graph of a bounded net.',
    'Its states are the reachable markings.',
    reachabilityGraph,
  ),
  graphModule(
    'coverability_graph',
    'Build the coverability graph of a net.',
    'For a bounded net this is the reachability graph. Otherwise OMEGA stands for as many tokens as you like.',
    coverabilityGraph,
  ),
  bounded,
  kBounded,
  safe,
];
