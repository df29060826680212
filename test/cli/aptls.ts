import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const APTLS = fileURLToPath(new URL('../../dist/aptls.js', import.meta.url));

export function example(name) {
  return readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');
}

/** A scratch folder with these files, in which the built command runs. A command is split at its spaces. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'aptls-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const words = (command) => [APTLS, ...(Array.isArray(command) ? command : command.split(' ').filter(Boolean))];
  return {
    path: (name) => join(cwd, name),
    read: (name, encoding = 'utf8') => readFileSync(join(cwd, name), encoding),
    list: (folder = '') => readdirSync(join(cwd, folder)).sort(),

    run(command, options = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, words(command), {
        cwd,
        encoding: 'utf8',
        maxBuffer: 1e8,
        ...options,
      });
      return { status, stdout, stderr };
    },

    start(command) {
      const child = spawn(process.execPath, words(command), { cwd });
      onTestFinished(() => void child.kill('SIGKILL'));
      let stderr = '';
      child.stderr.on('data', (data) => (stderr += data));
      const ended = new Promise((resolve) =>
        child.on('close', (status, signal) => resolve({ status, signal, stderr })),
      );
      return { child, ended };
    },
  };
}

export const answers = (stdout) => ({ status: 0, stdout, stderr: '' });
