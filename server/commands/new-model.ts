import { ltsOfWord } from '../../engine/model/lts-builder.js';
import { isAptName } from '../../engine/model/names.js';
import { InputError } from '../../engine/support/errors.js';
import { NonPrimeVector, parseParikhVector, weakSynthesize } from '../../engine/synthesis/weak-synthesis.js';
import { printModel } from '../../language/printer.js';
import { parseWord } from '../modules/arguments.js';
import type { NonPrime } from '../protocol/commands.js';

/** Unlike on the command line, a word without a delimiter is read letter by letter, as the papers write it. */
export function textOfWord(text: string, shape: 'path' | 'circle'): string {
  const word = parseWord(/[\s,;:]/.test(text.trim()) ? text : `:${text}`);
  if (word.length === 0) throw new InputError('Type a word, such as abcbadabd.');
  const unfit = word.find((label) => !isAptName(label) || label === 'LTS');
  if (unfit === 'LTS') throw new InputError('"LTS" cannot be a label: the format reserves it.');
  if (unfit !== undefined) {
    throw new InputError(`"${unfit}" cannot be a label. Use a number, or a letter followed by letters, digits and _.`);
  }
  return printModel(ltsOfWord(word, shape));
}

export function netOfVector(vector: string): { net: string } | NonPrime {
  try {
    return { net: printModel(weakSynthesize(parseParikhVector(vector))) };
  } catch (error) {
    if (error instanceof NonPrimeVector) return { refusal: error.message, divided: error.divided };
    throw error;
  }
}
