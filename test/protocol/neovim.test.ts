import { execFile, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { codeBlocks, readPage } from '../docs/markdown.js';
import { scratchFolder, SERVER } from './harness.js';
import { circle } from './texts.js';

const version = /NVIM v(\d+)\.(\d+)/.exec(spawnSync('nvim', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const isAtLeast = (minor) => version !== null && (Number(version[1]) > 0 || Number(version[2]) >= minor);
if (!isAtLeast(7)) console.warn('Skipped the test in Neovim: there is no nvim 0.7 or later on the PATH.');

/** The set-up from the manual, with the server of this checkout. */
function initLua() {
  const mark = isAtLeast(11) ? 'neovim-0.11' : 'neovim-0.7';
  const { code } = codeBlocks(readPage('docs/other-editors.md')).find(({ marks }) => marks[mark]);
  return code.replace("'aptls', '--stdio'", () => `[[${process.execPath}]], [[${SERVER}]], '--stdio'`);
}

it.runIf(isAtLeast(7))('shows diagnostics and hovers, and inserts a net, in Neovim', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'init.lua'), initLua());
  writeFileSync(join(cwd, 'circle.apt'), circle('abcbadabd'));
  copyFileSync(new URL('neovim.lua', import.meta.url), join(cwd, 'story.lua'));

  const homes = ['CACHE', 'CONFIG', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, cwd]);
  const env = { ...process.env, ...Object.fromEntries(homes) };
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile story.lua'];
  await promisify(execFile)('nvim', args, { cwd, env, timeout: 100_000 });

  const seen = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
  expect(seen.error).toBeUndefined();
  expect(seen.underlined).toEqual(['s3 b s4', 's4 a s5']);
  expect(seen.hover).toContain('1/1');
  expect(seen.before).toBe(circle('abcabdabd').trimEnd());
  expect(seen.new_file).toMatch(/\.type LPN[^]*p_a_b/);
  expect(seen.after).toMatch(/\/\*@net wmg\n[^]*p_a_b[^]*\*\//);
  expect(seen.undone).toBe(seen.before);
});
