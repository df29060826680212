import {
  bitNet,
  connectedBitNet,
  cycleNet,
  inverseNet,
  philosophersNet,
  type PhilosopherKind,
} from '../generators/sample-nets.js';
import { randomTNet, tNets } from '../generators/t-nets.js';
import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { InputError } from '../support/errors.js';
import { integerInRange } from './lts-parameters.js';
import { defineModule, type Module } from './module.js';

const subject = 'Generators';
const NET = { name: 'pn', type: 'net', description: 'The net.', bare: true } as const;
const T_NETS = 'In these T-nets each place has exactly one giver and one taker, and all weights are 1.';

interface Unit {
  readonly name: string;
  readonly least: number;
  readonly greatest: number;
}

/** Larger nets would not fit in memory. */
const MAX_SIZE = 1_000_000;
const BITS: Unit = { name: 'bits', least: 1, greatest: 500_000 };
const PHILOSOPHERS: Unit = { name: 'philosophers', least: 2, greatest: 200_000 };
/** The number of T-nets grows faster than exponentially. */
const MAX_ENUMERATED_SIZE = 100;

function sizedModule(name: string, summary: string, unit: Unit, generate: (n: number, budget: Budget) => Net): Module {
  return defineModule({
    name,
    subject,
    summary,
    parameters: [{ name: 'n', type: 'integer', description: `The number of ${unit.name}, at least ${unit.least}.` }],
    results: [NET],
    run: ({ n }, { budget }) => ({ pn: generate(integerInRange('n', n, unit.least, unit.greatest), budget) }),
  });
}

function philosophersModule(kind: PhilosopherKind, manners: string): Module {
  const summary = `Build dining philosophers who ${manners}.`;
  return sizedModule(`${kind}_philnet_generator`, summary, PHILOSOPHERS, (n, budget) =>
    philosophersNet(kind, n, budget),
  );
}

const cycleGenerator = defineModule({
  name: 'cycle_generator',
  subject,
  summary: 'Build a ring of places and transitions.',
  parameters: [
    { name: 'n', type: 'integer', description: 'The number of places, at least 1.' },
    { name: 'init', type: 'integer', description: 'The tokens on the first place. The default is 1.', optional: true },
  ],
  results: [NET],
  run({ n, init = 1n }, { budget }) {
    if (init < 0n) throw new InputError(`<init> must be at least 0, not ${init}.`);
    return { pn: cycleNet(integerInRange('n', n, 1, MAX_SIZE), init, budget) };
  },
});

const inverseGenerator = defineModule({
  name: 'inverse_generator',
  subject,
  summary: 'Turn round every flow of a net.',
  details: 'Markings, labels and options stay as they are.',
  parameters: [{ name: 'pn', type: 'net', description: 'The net.' }],
  results: [{ ...NET, description: 'Its inverse.' }],
  run: ({ pn }) => ({ pn: inverseNet(pn) }),
});

const tNetGenerator = defineModule({
  name: 'tnet_generator',
  subject,
  summary: 'Write all marked T-nets up to some size to files.',
  details: `${T_NETS} Each net with at least one place is written once, up to renaming, as 1.apt, 2.apt and so on.`,
  parameters: [
    { name: 'np', type: 'integer', description: 'The greatest number of places.' },
    { name: 'nt', type: 'integer', description: 'The greatest number of transitions.' },
    { name: 'm', type: 'integer', description: 'The greatest number of tokens on all places together.' },
    { name: 'directory', type: 'text', description: 'Where to write. The default is "output".', optional: true },
  ],
  results: [
    { name: 'result', type: 'text', description: 'How many nets there are.' },
    { name: 'files', type: 'files', description: 'The nets.' },
  ],
  run({ np, nt, m, directory = 'output' }, { budget }) {
    if (directory === '') throw new InputError('<directory> must not be empty. The current directory is ".".');
    const size = {
      places: integerInRange('np', np, 1, MAX_ENUMERATED_SIZE),
      transitions: integerInRange('nt', nt, 1, MAX_ENUMERATED_SIZE),
      tokens: integerInRange('m', m, 0, MAX_SIZE),
    };
    const files = Array.from(tNets(size, budget), (content, index) => ({
      path: `${directory}/${index + 1}.apt`,
      content,
    }));
    return { result: `Wrote ${files.length} Petri nets to directory '${directory}'`, files };
  },
});

const randomTNetGenerator = defineModule({
  name: 'random_t_net_generator',
  subject,
  summary: 'Build a random T-net.',
  details: T_NETS,
  parameters: [
    { name: 'g', type: 'integer', description: 'The greatest number of places.' },
    { name: 'k', type: 'integer', description: 'The greatest number of tokens. The default is 0.', optional: true },
  ],
  results: [{ ...NET, name: 't-net' }],
  run({ g, k = 0n }, { budget }) {
    const tokens = integerInRange('k', k, 0, Number.MAX_SAFE_INTEGER);
    return { 't-net': randomTNet(integerInRange('g', g, 1, MAX_SIZE), tokens, Math.random, budget) };
  },
});

export const generatorModules: readonly Module[] = [
  sizedModule('bitnet_generator', 'Build independent bits that are set and unset.', BITS, bitNet),
  sizedModule('connected_bitnet_generator', 'Build bits that are passed along a row.', BITS, connectedBitNet),
  philosophersModule('bistate', 'take both forks at once, and return them at once'),
  philosophersModule('tristate', 'take their forks in turn, and return them at once'),
  philosophersModule('quadstate', 'take their forks in turn, and return them in turn'),
  cycleGenerator,
  inverseGenerator,
  tNetGenerator,
  randomTNetGenerator,
];
