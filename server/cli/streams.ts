import { fstatSync, writeSync } from 'node:fs';
import { errorCode, inPlainWords, whenReady } from './system-errors.js';

const STDOUT = 1;
const STDERR = 2;
const CLEAR_LINE = '\r\x1b[K';

let showsStatus = false;

/** Writes at once, also in the middle of synchronous work. Answers false if nobody reads the output any more. */
export function printOutput(data: string | Uint8Array): boolean {
  try {
    clearStatus();
    write(STDOUT, data);
    return true;
  } catch (error) {
    if (['EPIPE', 'ECONNRESET'].includes(errorCode(error) ?? '')) return false;
    throw inPlainWords(error, 'write to standard output');
  }
}

export function printError(text: string): void {
  try {
    write(STDERR, (showsStatus ? CLEAR_LINE : '') + text.split('\n').map(visible).join('\n'));
    showsStatus = false;
  } catch {
    // There is nowhere left to say so.
  }
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) printError(`aptls: warning: ${warning}\n`);
}

/** Shows a line on the terminal until the next output replaces it. */
export function showStatus(text: string): void {
  if (!terminal(STDERR) || process.env.TERM === 'dumb') return;
  printError(text.slice(0, (process.stderr.columns || 80) - 1));
  showsStatus = true;
}

export function clearStatus(): void {
  if (showsStatus) printError('');
}

export function outputHasColours(): boolean {
  return terminal(STDOUT)?.hasColors() ?? false;
}

/** What a message quotes from a file must not steer the terminal. */
export function visible(line: string): string {
  return line.replace(/\p{Control}/gu, ' ');
}

function write(descriptor: number, data: string | Uint8Array): void {
  // A Windows console needs Node's own stream to show anything but ASCII.
  if (terminal(descriptor)?.write(data) !== undefined) return;
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}

/** Opening Node's streams takes time and makes a pipe non-blocking, so that is done only for a device. */
function terminal(descriptor: number): NodeJS.WriteStream | undefined {
  if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}
