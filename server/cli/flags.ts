import { InputError } from '../../engine/support/errors.js';
import { DEFAULT_LIMITS, LIMIT_NAMES, limitFlag, LIMITS, type Limits } from '../../engine/support/limits.js';
import { nearest } from '../../engine/support/nearest.js';
import type { Row } from '../modules/text-layout.js';

export type FlagName = `--${string}`;

/** The flags that were given. One without a value has the empty text. */
export type Flags = ReadonlyMap<string, string>;

interface Flag {
  /** What stands for its value in the help, if it takes one. */
  readonly value?: string;
  readonly description: string;
}

export const LIMIT_FLAGS = LIMIT_NAMES.map((name) => limitFlag(name) as FlagName);

const FLAGS = new Map<string, Flag>([
  ['--help', { description: 'Describe the command' }],
  ['--version', { description: 'Print the version' }],
  ['--json', { description: 'Print LSP diagnostics as JSON' }],
  ['--target', { value: 'OPTIONS', description: 'The synthesis options for files that state no target' }],
  ['--check', { description: 'Change nothing; name the files that would change, and exit with 1 if there are any' }],
  ['--force', { description: 'Replace output files that exist' }],
  ['--exit-code', { description: 'Exit with 1 if the answer is No' }],
  ...LIMIT_NAMES.map((name): [string, Flag] => [
    limitFlag(name),
    { value: 'N', description: `The most ${LIMITS[name].unit} (${LIMITS[name].default})` },
  ]),
]);

/** Flags may stand anywhere before a `--`. Words such as `-` and `-1` are arguments. */
export function parseCommandLine(argv: readonly string[]): { words: string[]; flags: Flags } {
  const words: string[] = [];
  const flags = new Map<string, string>();
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] === '-h' ? '--help' : argv[index];
    if (word === '--') return { words: words.concat(argv.slice(index + 1)), flags };
    if (!word.startsWith('--')) {
      words.push(word);
      continue;
    }
    const name = word.split('=', 1)[0];
    const flag = FLAGS.get(name);
    if (!flag)
      throw new InputError(`There is no flag ${name}. Did you mean ${nearest(name, ['--stdio', ...FLAGS.keys()])}?`);
    if (!flag.value && name !== word) throw new InputError(`The flag ${name} takes no value.`);
    const value = !flag.value ? '' : name === word ? argv.at(++index) : word.slice(name.length + 1);
    if (value === undefined) throw new InputError(`The flag ${name} needs a value: ${name} ${flag.value}.`);
    flags.set(name, value);
  }
  return { words, flags };
}

export function checkFlags(flags: Flags, allowed: readonly string[], command: string): void {
  const stray = [...flags.keys()].find((name) => !allowed.includes(name));
  if (stray) throw new InputError(`The flag ${stray} does not apply to "${command}".`);
}

export function limitsFrom(flags: Flags): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of LIMIT_NAMES) {
    const text = flags.get(limitFlag(name));
    if (text === undefined) continue;
    limits[name] = Number(text);
    if (!(limits[name] > 0)) throw new InputError(`${limitFlag(name)} needs a number above 0, not "${text}".`);
  }
  return limits;
}

export function flagRows(names: readonly FlagName[]): Row[] {
  return [...FLAGS]
    .filter(([name]) => names.includes(name as FlagName))
    .map(([name, { value, description }]) => [value ? `${name} ${value}` : name, description]);
}
