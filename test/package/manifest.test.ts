import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../engine/support/limits.js';
import { readJson } from '../../scripts/support/dependencies.mjs';
import { ROOT } from '../../scripts/support/processes.mjs';
import { RULES } from '../../server/diagnostics/rules.js';
import { DEFAULT_SETTINGS, readSettings, SEVERITY_SETTINGS } from '../../server/diagnostics/settings.js';

const manifest = readJson('package.json');
const { commands, configuration } = manifest.contributes;
const settings = Object.assign({}, ...configuration.map(({ properties }) => properties));
const manual = readFileSync(join(ROOT, 'docs/editor.md'), 'utf8');

const mapEntries = (table, entry) => Object.fromEntries(Object.entries(table).map(entry));

const GENERATED_SETTINGS = {
  Severities: mapEntries(RULES, ([code, { meaning, severity }]) => [
    `apt.severity.${code}`,
    { enum: ['default', ...SEVERITY_SETTINGS], default: 'default', description: `${meaning} By default: ${severity}.` },
  ]),
  Limits: mapEntries(LIMITS, ([name, limit]) => [
    `apt.limits.${name}`,
    { type: 'number', default: limit.default, exclusiveMinimum: 0, description: `Stop at this many ${limit.unit}.` },
  ]),
};

describe('package.json', () => {
  it('has a setting for each rule and limit of the server (to update: npx vitest run manifest -u)', async () => {
    const updated = structuredClone(manifest);
    for (const [title, properties] of Object.entries(GENERATED_SETTINGS)) {
      updated.contributes.configuration.find((section) => section.title === title).properties = properties;
    }
    await expect(`${JSON.stringify(updated, null, 2)}\n`).toMatchFileSnapshot(join(ROOT, 'package.json'));
  });

  it("has the server's defaults", () => {
    const section = {};
    for (const [key, setting] of Object.entries(settings)) {
      const [, group, name] = key.split('.');
      (section[group] ??= {})[name] = setting.default;
    }
    expect(readSettings(section)).toEqual(DEFAULT_SETTINGS);
  });

  it('describes each setting, and docs/editor.md lists it', () => {
    for (const [key, { description, markdownDescription }] of Object.entries(settings)) {
      expect(description ?? markdownDescription, key).toMatch(/\.$/);
      expect(manual).toContain(`\`${key.replace(/(?<=^apt\.(severity|limits)\.).*/, '')}`);
    }
  });

  it('has its commands in one category, and docs/editor.md lists them', () => {
    for (const { command, title, category } of commands) {
      expect(category).toBe('APT');
      expect(manual.replace(/ +/g, ' ')).toContain(`| ${title} | \`${command}\` |`);
    }
  });

  it('refers only to commands and files that exist', () => {
    const text = JSON.stringify(manifest.contributes);
    const used = [...text.matchAll(/(?:"command":"|command:(?:toSide:)?|onCommand:)(apt\.\w+)/g)].map(([, id]) => id);
    expect(new Set(used)).toEqual(new Set(commands.map(({ command }) => command)));
    const paths = [...JSON.stringify(manifest).matchAll(/"((?:\.|media)\/[\w./-]+)"/g)].map(([, path]) => path);
    expect(paths).toContain(manifest.icon);
    expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});

it('package-lock.json names no registry', () => {
  const packages = Object.values(readJson('package-lock.json').packages);
  expect(packages.filter(({ resolved }) => resolved)).toEqual([]);
});
