import {
  bits,
  bitsAsNet,
  circle,
  lackingAnArc,
  logTree,
  machine,
  philosophers,
  randomTree,
  randomWeighted,
  ring,
  ringOfLabels,
  star,
  withALoop,
  withASwap,
  word,
  type Input,
} from './inputs.js';

export interface Case {
  readonly input: Input;
  /** The module, and its arguments before the file. */
  readonly command: readonly string[];
  /** Cases of one series grow. Once APT runs out of time on one, it is spared the rest. */
  readonly series?: string;
  readonly withoutApt?: true;
}

const synthesize = (input: Input, options = 'none'): Case => ({ input, command: ['synthesize', options] });

function table(name: string, inputs: Input[], optionSets: string[]): Case[] {
  return inputs.flatMap((input) =>
    optionSets.map((options) => ({ ...synthesize(input, options), series: `${name} ${options}` })),
  );
}

const CIRCLE = circle(49, 73, 121, 171, 268, 317);
const LONG_CIRCLE = circle(4901, 7307, 12101, 17107, 26801, 31783);
const LOG = logTree(1000, 20);

export const SUITES: Record<string, readonly Case[]> = {
  goals: [
    synthesize(bits(14)),
    synthesize(philosophers(20)),
    synthesize(ring(20, 5)),
    synthesize(CIRCLE, 'tnet'),
    synthesize(CIRCLE, 'gon'),
    synthesize(randomWeighted),
    { input: bitsAsNet(14), command: ['reachability_graph'] },
    synthesize(bits(2)),
  ],
  large: [bits(18), LONG_CIRCLE, circle(49009, 73009, 121001, 171007, 268003, 317971), ring(500, 1)].map((input) => ({
    ...synthesize(input),
    withoutApt: true,
  })),
  // Tables 1 to 3 of Best and Schlachter, Analysis of Petri Nets and Transition Systems.
  tables: [
    ...table('bits', [8, 10, 12, 14, 16, 18].map(bits), ['none', 'pure', 'safe']),
    ...table('philosophers', [8, 10, 12, 14, 16, 18, 20, 22].map(philosophers), ['none', 'pure', 'safe']),
    ...table(
      'long rings',
      [100, 180, 260, 340, 420, 500].map((places) => ring(places, 1)),
      ['none', 'pure', 'safe'],
    ),
    ...table(
      'rings',
      [5, 10, 15, 20].map((places) => ring(places, 5)),
      ['none', 'pure'],
    ),
    ...table(
      'full rings',
      [10, 15, 20, 25, 30].map((tokens) => ring(5, tokens)),
      ['none', 'pure'],
    ),
  ],
  labels: [
    ...table('words', [word(50, 20), word(100, 26), word(300, 50)], ['none', 'plain', 'safe', '2-bounded']),
    ...[philosophers(5), word(24, 6, 3), bits(4)].map((input) => synthesize(input, 'minimize')),
    ...[
      ...[word(600, 300), star(1000), ringOfLabels(10_000)].map((input) => synthesize(input)),
      ...['safe', 'plain'].flatMap((options) => [
        synthesize(randomTree(1000, 20), options),
        synthesize(LOG, options),
        { input: LOG, command: ['overapproximate_synthesize', options] },
      ]),
      { input: randomTree(1000, 7), command: ['overapproximate_synthesize', 'plain'] },
      ...['none', 'tnet', 'gon', 'pure'].map((options) => synthesize(withASwap(LONG_CIRCLE), options)),
      synthesize(word(100_000, 6, 0, 'circle')),
      { input: machine(25, 60), command: ['compute_pvs'] },
    ].map((each): Case => ({ ...each, withoutApt: true })),
  ],
  unsolvable: [
    synthesize(withALoop(bits(12))),
    synthesize(withALoop(philosophers(16))),
    synthesize(lackingAnArc(ring(10, 5))),
    synthesize(lackingAnArc(randomWeighted)),
    synthesize(withASwap(CIRCLE), 'tnet'),
    synthesize(withASwap(CIRCLE)),
    synthesize(ring(10, 5), 'safe'),
  ],
};
