import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';

export interface Measurement {
  readonly seconds: number;
  /** The peak resident size. Only Linux tells it. */
  readonly megabytes?: number;
  readonly output: string;
}

const MEMORY_POLL_MILLISECONDS = 10;

/** The median of some runs of a whole process, or nothing if one run passes the time limit. */
export async function measure(
  command: readonly string[],
  outputFile: string,
  runs: number,
  maxSeconds: number,
): Promise<Measurement | undefined> {
  const measurements: Measurement[] = [];
  while (measurements.length < runs) {
    const measurement = await runOnce(command, outputFile, maxSeconds);
    if (!measurement) return undefined;
    measurements.push(measurement);
  }
  return measurements.sort((one, other) => one.seconds - other.seconds)[runs >> 1];
}

async function runOnce(
  [program, ...args]: readonly string[],
  outputFile: string,
  maxSeconds: number,
): Promise<Measurement | undefined> {
  const output = openSync(outputFile, 'w');
  const started = performance.now();
  const child = spawn(program, args, {
    stdio: ['ignore', output, output],
    timeout: 1000 * maxSeconds,
    killSignal: 'SIGKILL',
  });
  let megabytes: number | undefined;
  const poll = setInterval(() => (megabytes = peakMegabytes(child.pid) ?? megabytes), MEMORY_POLL_MILLISECONDS);
  try {
    await new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
  } finally {
    clearInterval(poll);
    closeSync(output);
  }
  const seconds = (performance.now() - started) / 1000;
  return child.killed ? undefined : { seconds, megabytes, output: readFileSync(outputFile, 'utf8') };
}

function peakMegabytes(pid: number | undefined): number | undefined {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kilobytes === undefined ? undefined : Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}
