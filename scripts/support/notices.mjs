import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './dependencies.mjs';
import { ROOT } from './processes.mjs';

/** Where esbuild.mjs records what went into each bundle. */
const RECORDS = '.cache/bundles';

/** What a package without a licence file says in its banner, and the licences of what it holds in compiled form. */
const REMARKS = {
  '@viz-js/viz': [
    'Copyright (c) Michael Daines. It contains, in object code form:',
    '- Graphviz, under the Eclipse Public License (https://graphviz.org/license/), without warranty or liability',
    '  of its contributors. Its source code is available at https://graphviz.org/download/source/.',
    '- Expat, under the MIT licence, copyright Thai Open Source Software Center Ltd, Clark Cooper and the Expat',
    '  maintainers (https://libexpat.github.io).',
  ].join('\n'),
};

/** Writes the name, version and licence of every package of which a part is in dist/. */
export function writeNotices() {
  const heading = 'APT Petri Nets includes the following software, each under its own licence.';
  const text = [heading, ...bundledPackages().map(notice)].join(`\n\n${'='.repeat(80)}\n\n`);
  writeFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}

function bundledPackages() {
  const records = readdirSync(join(ROOT, RECORDS), { recursive: true }).filter((name) => name.endsWith('.json'));
  const inputs = records.flatMap((name) => Object.keys(readJson(join(RECORDS, name)).inputs));
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

function notice(folder) {
  const { name, version, license, author } = readJson(join(folder, 'package.json'));
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotices)/i.test(file))
    .map((file) => readText(join(folder, file)));
  if (texts.length === 0 && license === 'MIT') texts.push(readText('LICENSE').replace(/^[^]*?(?=Permission)/, ''));
  if (texts.length === 0) texts.push(`Its terms: https://spdx.org/licenses/${license}.html`);
  const credit = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license})${credit}`, REMARKS[name], ...texts].filter(Boolean).join('\n\n');
}

function readText(path) {
  return readFileSync(join(ROOT, path), 'utf8').trim();
}
