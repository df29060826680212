import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');

/** Runs a program without a shell, and rejects if it fails. With `quiet`, its output is returned instead of shown. */
export async function run(program, args, { quiet = false, ...options } = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit', ...options });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream]?.setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const [code, signal] = await once(child, 'close');
  if (code === 0) return output.stdout;
  const ending = signal ? `signal ${signal}` : `exit code ${code}`;
  throw new Error(`${[program, ...args].join(' ')} ended with ${ending}.\n${output.stdout}${output.stderr}`.trimEnd());
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

/** Runs a command found on PATH. On Windows it may be a batch file, which only a shell can start. */
export function runLauncher(path, args, options) {
  if (!path.endsWith('.cmd')) return run(path, args, options);
  const quoted = (text) => `"${text}"`;
  return run(quoted(path), args.map(quoted), { ...options, shell: true });
}

/** Runs npm through Node, since on Windows `npm` is a batch file that needs a shell. */
export function npm(args, options) {
  return node([npmScript(), ...args], options);
}

function npmScript() {
  const onPath = findOnPath('npm');
  const script = [
    process.env.npm_execpath,
    onPath && realpathSync(onPath),
    join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'),
  ].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
  if (!script) throw new Error('npm was not found. It comes with Node.js.');
  return script;
}

export function findOnPath(name) {
  const files = process.platform === 'win32' ? [`${name}.exe`, `${name}.cmd`] : [name];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => files.map((file) => join(folder, file))).find((path) => existsSync(path));
}
