import { Cancelled } from '../../engine/support/budget.js';
import { InputError } from '../../engine/support/errors.js';
import { LimitExceeded } from '../../engine/support/limits.js';
import { printError } from './streams.js';
import { FileError } from './system-errors.js';

export const EXIT = { success: 0, findings: 1, failure: 2 } as const;

/** How V8 says that one string, array, table or number cannot grow further. */
const TOO_LARGE =
  /Invalid (string|array|typed array) length|allocation failed|maximum size exceeded|Maximum BigInt size|string longer than/i;

export class OutOfMemory extends Error {
  override readonly name = 'OutOfMemory';

  constructor(megabytes: number) {
    super(
      `Out of memory: Node.js allows this process ${megabytes} megabytes. ` +
        `Raise that with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`,
    );
  }
}

/** Says what went wrong, without a stack trace, and answers with the exit status. */
export function reportFailure(error: unknown): number {
  // Nobody reads the output any more, as after `aptls … | head`.
  if (error instanceof Cancelled) return EXIT.success;
  printError(`aptls: ${failureMessage(error)}\n`);
  return EXIT.failure;
}

/** The message with the file's name before it, joined to a leading `line:column:` as compilers do. */
export function failureInFile(file: string, error: unknown): string {
  const message = failureMessage(error);
  if (error instanceof FileError) return message;
  return `${file}${/^\d+:\d+:/.test(message) ? ':' : ': '}${message}`;
}

export function failureMessage(error: unknown): string {
  if (!(error instanceof Error)) return `An internal error occurred: ${String(error)}`;
  if (error instanceof InputError || error instanceof LimitExceeded || error instanceof OutOfMemory)
    return error.message;
  if (TOO_LARGE.test(error.message))
    return `Out of memory: the data has outgrown what Node.js can hold in one piece (${error.message}).`;
  if (process.env.APTLS_DEBUG) return error.stack ?? error.message;
  return `An internal error occurred: ${error.message}\nSet APTLS_DEBUG=1 to see where.`;
}
