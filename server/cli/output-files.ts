import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  promises,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../engine/support/errors.js';
import { printModel } from '../../language/printer.js';
import type { Argument } from '../modules/arguments.js';
import type { ReturnValue } from '../modules/run-module.js';
import { inPlainWords } from './system-errors.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Fails now, before the work, if writing would fail. Like APT, replaces no file unasked. */
export function checkOutputFile(path: string, mayReplace: boolean): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
    if (existing?.isFile() && !mayReplace)
      throw new InputError(`The file ${path} exists already. Add --force to replace it.`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw inPlainWords(error, `write ${path}`);
  }
}

/** Writes a file whole or not at all. One that is replaced keeps its permissions, and a link to it stays a link. */
export async function writeWhole(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe cannot be replaced.
    if (existing && !existing.isFile()) writeFileSync(path, data);
    else await replaceThroughDraft(existing ? realpathSync(path) : path, data, existing?.mode);
  } catch (error) {
    throw inPlainWords(error, `write ${path}`);
  }
}

/** Writes the files that a module asks for, with their folders. None is written if one would be refused. */
export async function writeAnswerFiles(
  answer: readonly ReturnValue[],
  args: Readonly<Record<string, Argument>>,
  mayReplace: boolean,
): Promise<void> {
  const files = answer.flatMap((returned) => (returned.type === 'files' ? returned.value : []));
  const stateFiles = Object.values(args).flatMap((argument) =>
    typeof argument === 'object' && 'path' in argument ? argument.path : [],
  );
  for (const { path } of files) {
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw inPlainWords(error, `create the folder ${dirname(path)}`);
    }
    checkOutputFile(path, mayReplace || stateFiles.includes(path));
  }
  for (const { path, content } of files)
    await writeWhole(path, typeof content === 'string' ? content : printModel(content));
}

async function replaceThroughDraft(path: string, data: string | Uint8Array, mode: number | undefined): Promise<void> {
  const draft = join(dirname(path), `.aptls-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const tidy = (): void => {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  };
  // These handlers live no longer than the draft: one that stayed would keep Ctrl-C from ending synchronous work.
  const abandon = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, abandon);
  try {
    writeFileSync(draft, '', { flag: 'wx', mode });
    await promises.writeFile(draft, data, { flag: 'r+' });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    tidy();
  }
}
