import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { npm } from './processes.mjs';

/** VS Code 1.100: the oldest version that the extension supports. It runs on Node 20. */
const VERSION = '4.100.3';

/** Ships its binaries, where the version that code-server asks for must be downloaded or compiled. */
const ARGON2 = 'argon2@0.44.0';

/** Outside the checkout, so that one download serves every clone. */
export function cacheFolder() {
  const base = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
  return join(base, 'apt-petri-nets');
}

/** Installs code-server unless it is in the cache, and returns the script that starts it. */
export async function installCodeServer() {
  const folder = join(cacheFolder(), `code-server-${VERSION}`);
  const home = join(folder, 'node_modules/code-server');
  if (!existsSync(folder)) await installInto(folder);
  const vscode = join(home, 'lib/vscode');
  await symlink(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction').catch((error) => {
    if (error.code !== 'EEXIST') throw error;
  });
  return join(home, 'out/node/entry.js');
}

/**
 * The folder appears whole or not at all, so an interrupted run leaves nothing that looks installed.
 * Runs at the same time each fill a folder of their own. The first rename wins, and the others use its result.
 */
async function installInto(folder) {
  console.log(`Installing code-server ${VERSION} into ${folder}. This is done once.`);
  await mkdir(cacheFolder(), { recursive: true });
  const staging = await mkdtemp(`${folder}-partial-`);
  try {
    // Its own install script needs a POSIX shell and a C++ compiler. The editor runs without what that would add.
    const install = (path, ...packages) =>
      npm(['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', path, ...packages], {
        cwd: path,
        quiet: true,
      });
    const home = join(staging, 'node_modules/code-server');
    await writeFile(join(staging, 'package.json'), '{}');
    await install(staging, `code-server@${VERSION}`, ARGON2);
    await rm(join(home, 'node_modules/argon2'), { recursive: true, force: true });
    await install(join(home, 'lib/vscode'));
    await install(join(home, 'lib/vscode/extensions'));
    await rename(staging, folder).catch((error) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
