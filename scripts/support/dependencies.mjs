import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT } from './processes.mjs';

/** Installs the locked dependencies, unless they are there. Until then, scripts may import only Node's own modules. */
export async function installDependencies() {
  if (isInstalled()) return;
  // No dependency needs its install script, and our own `prepare` would call this again.
  // During a global install from git, npm's environment would make this one global too.
  await npm(['ci', '--include=dev', '--ignore-scripts', '--global=false', '--prefix', ROOT, '--no-audit', '--no-fund']);
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional }]) => {
    const manifest = join(path, 'package.json');
    return path === '' || optional || (existsSync(join(ROOT, manifest)) && readJson(manifest).version === version);
  });
}

export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

/** The script behind a dependency's command, to be run with Node. */
export function scriptOf(dependency, command = dependency) {
  const { bin } = readJson(join('node_modules', dependency, 'package.json'));
  return join(ROOT, 'node_modules', dependency, typeof bin === 'string' ? bin : bin[command]);
}
