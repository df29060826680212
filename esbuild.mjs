// Usage: node esbuild.mjs [--minify] [ENTRY...]   With no entry, builds all of them into dist/.
import { build } from 'esbuild';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const root = dirname(fileURLToPath(import.meta.url));
const { version } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

const NODE = { platform: 'node', target: 'node20', format: 'cjs', mainFields: ['module', 'main'] };
const BROWSER = { platform: 'browser', target: 'es2022', format: 'iife' };

/** Each entry becomes dist/NAME.js. */
const ENTRIES = {
  aptls: { ...NODE, source: 'server/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  worker: { ...NODE, source: 'server/worker/main.ts' },
  extension: { ...NODE, source: 'client/extension.ts', external: ['vscode'] },
  'preview/main': { ...BROWSER, source: 'client/preview/webview/main.ts' },
  'preview/layout-worker': { ...BROWSER, source: 'client/preview/webview/layout/worker.ts' },
};

async function bundle(name, { source, ...options }, minify) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name]: source },
    outdir: 'dist',
    bundle: true,
    write: false,
    metafile: true,
    minify,
    logLevel: 'warning',
    define: { APTLS_VERSION: JSON.stringify(version) },
    ...options,
  });
  for (const { path, text } of outputFiles) replaceFile(path, text);
  // The third-party notices are made from these.
  replaceFile(`${root}/.cache/bundles/${name}.json`, JSON.stringify(metafile));
}

/** A server that starts during a build finds the old file or the new one, never half of one. */
function replaceFile(path, text) {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { minify: { type: 'boolean' } } });
const unknown = positionals.find((name) => !(name in ENTRIES));
if (unknown) {
  console.error(`There is no entry "${unknown}". The entries are ${Object.keys(ENTRIES).join(', ')}.`);
  process.exit(2);
}
const names =
  positionals.length > 0
    ? positionals
    : Object.keys(ENTRIES).filter((name) => existsSync(`${root}/${ENTRIES[name].source}`));
const outcomes = await Promise.allSettled(names.map((name) => bundle(name, ENTRIES[name], values.minify)));
for (const { status, reason } of outcomes) {
  if (status === 'fulfilled') continue;
  // esbuild has printed its own errors.
  if (!reason.errors) console.error(reason);
  process.exitCode = 1;
}
