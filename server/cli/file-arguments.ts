import type { Parameter } from '../../engine/modules/module.js';
import { InputError } from '../../engine/support/errors.js';
import type { Limits } from '../../engine/support/limits.js';
import { findFormat, formatOfFile, importModel } from '../../language/formats/formats.js';
import { modelPart } from '../../language/reading/saved-output.js';
import { FILE_TYPES, MODEL_TYPES, type Argument } from '../modules/arguments.js';
import { failureInFile } from './failure.js';
import { displayName, readStateFile, readText } from './input-files.js';
import { printWarnings } from './streams.js';

/** A file that the command line names, such as `net.apt`, `-` or `pnml:net.xml`. */
export interface FileArgument {
  readonly path: string;
  readonly format?: string;
}

/** Only a model has a format, and only the name of a format is a prefix, so `C:\net.apt` is a path. */
export function fileArgument(word: string, type: string): FileArgument {
  const prefix = MODEL_TYPES.some((modelType) => modelType === type) ? /^(\w+):/.exec(word)?.[1] : undefined;
  return prefix && findFormat(prefix) ? { format: prefix, path: word.slice(prefix.length + 1) } : { path: word };
}

export function readsStandardInput({ type }: Parameter, word: string): boolean {
  return FILE_TYPES.includes(type) && fileArgument(word, type).path === '-';
}

/** What a word of the command line stands for: itself, or the content of the file that it names. */
export async function loadArgument({ type }: Parameter, word: string, limits: Limits): Promise<Argument> {
  if (type === 'stateFile') return readStateFile(word, limits);
  if (!FILE_TYPES.includes(type)) return word;
  const { path, format } = fileArgument(word, type);
  const { text } = readText(path, limits);
  if (!MODEL_TYPES.includes(type)) return text;
  try {
    const { model, warnings } = await importModel(format ?? 'apt', path === '-' && !format ? pipedModel(text) : text);
    printWarnings(warnings.map((warning) => `${displayName(path)}: ${warning}`));
    return model;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(failureInFile(displayName(path), error) + (format ? '' : hint(path)));
  }
}

/** The model in another module's answer, without the `key: value` lines around it. Lines keep their numbers. */
function pipedModel(text: string): string {
  const { start, end } = modelPart(text);
  return start === end ? text : text.slice(0, start).replace(/[^\r\n]/g, '') + text.slice(start, end);
}

function hint(path: string): string {
  const format = formatOfFile(path);
  return format?.read && format.name !== 'apt' ? `\nTo read it as ${format.title}, write ${format.name}:${path}` : '';
}
