// What each release offered and stored. A folder here is never changed: a new release adds its own.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseOptions } from '../../engine/spec/options.js';
import { Budget } from '../../engine/support/budget.js';
import { readableFormats, writableFormats } from '../../language/formats/formats.js';
import { printModel } from '../../language/printer.js';
import { readSource } from '../../language/reading/read-source.js';
import { readJson } from '../../scripts/support/dependencies.mjs';
import { COMMAND_NAMES, COMMANDS, MODULE_FLAGS } from '../../server/cli/commands.js';
import { analyzeSource } from '../../server/diagnostics/lint.js';
import { RULES } from '../../server/diagnostics/rules.js';
import * as library from '../../server/library.js';
import { completeName, findModule } from '../../server/modules/catalog.js';
import { useServer } from '../protocol/harness.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const list = (path) => readdirSync(new URL(path, import.meta.url));
const words = (text) => text.split(', ').filter(Boolean);
const expectAll = (offered, released) => expect(released.filter((name) => !offered.includes(name))).toEqual([]);

const { contributes } = readJson('package.json');
const server = useServer();

describe.each(list('.').filter((name) => name.startsWith('version-')))('%s', (version) => {
  const names = JSON.parse(read(`${version}/names.json`));

  it('has its modules, under each prefix that named one', () => {
    for (const [name, [shortestPrefix]] of Object.entries(names.modules)) {
      for (let length = shortestPrefix.length; length <= name.length; length++)
        expect(completeName(name.slice(0, length), COMMAND_NAMES)).toBe(name);
    }
  });

  it('has their parameters in order, with no new one required, and their results', () => {
    for (const [name, [, parameters, results]] of Object.entries(names.modules)) {
      const module = findModule(name);
      const today = module.parameters.map(({ name, optional }) => (optional ? `${name}?` : name));
      const added = today.splice(words(parameters).length);
      expect([today, added.filter((parameter) => !parameter.endsWith('?'))], name).toEqual([words(parameters), []]);
      const keys = module.results.map(({ name }) => name);
      expectAll(keys, words(results));
    }
  });

  it('has its commands, flags, synthesis options, formats and library functions', () => {
    expectAll(Object.keys(library), names.libraryExports ?? []);
    for (const [command, flags] of Object.entries(names.commands)) expectAll(COMMANDS[command].flags, flags);
    expectAll(MODULE_FLAGS, names.moduleFlags);
    for (const option of names.synthesisOptions) expect(() => parseOptions(option, { forWord: true })).not.toThrow();
    for (const [kind, { read, write }] of Object.entries(names.formats)) {
      expectAll(readableFormats(kind), read);
      expectAll(writableFormats(kind), write);
    }
  });

  it('has its diagnostic codes, settings and editor commands', () => {
    expectAll(Object.keys(RULES), names.diagnosticCodes);
    const settings = contributes.configuration.flatMap(({ properties }) => Object.keys(properties));
    expectAll(settings, [...names.settings, ...names.diagnosticCodes.map((code) => `apt.severity.${code}`)]);
    const editorCommands = contributes.commands.map(({ command }) => command);
    expectAll(editorCommands, names.editorCommands);
    expectAll(server().serverCapabilities.executeCommandProvider.commands, names.serverCommands);
  });

  it.each(list(version).filter((name) => name.endsWith('.apt')))('opens %s whole, and its nets solve', async (file) => {
    const text = read(`${version}/${file}`);
    const source = await readSource(text);
    expect(source.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(source.target !== undefined).toBe(text.includes('synthesize='));
    const checks = analyzeSource(source, { budget: new Budget() }).blocks.map(({ kind }) => kind);
    expect(checks).toEqual((text.match(/\/\*@net/g) ?? []).map(() => 'valid'));

    const printed = [source, ...source.blocks].map(({ content }) => printModel(content.model)).join('');
    const options = text.match(/\b(?!initial|label)\w+=("[^"]*"|[-\d.]+)|\.(name|description) "[^"]*"/g) ?? [];
    for (const option of options) expect(printed).toContain(option);
  });
});

it('imports a file in the format that a client names, whatever the file looks like', async () => {
  const base64 = btoa('.type LTS .states s[initial] .labels .arcs');
  const imported = (format) => server().request('apt/commands/import', { name: 'model.apt', base64, format });
  expect((await imported('apt')).text).toContain('.type LTS');
  await expect(imported('pnml')).rejects.toThrow('model.apt');
});
