import { defineModule, type Module } from '../../engine/modules/module.js';
import { engineModules } from '../../engine/modules/registry.js';
import { converterModules } from '../../language/formats/converter-modules.js';
import { findModule } from './find-module.js';
import { moduleHelp, moduleList } from './help.js';

const help = defineModule({
  name: 'help',
  subject: 'Help',
  summary: 'Describe a module, or list them all',
  parameters: [{ name: 'module_name', type: 'text', description: 'The module to describe.', optional: true }],
  results: [{ name: 'information', type: 'text', description: 'The description.', bare: true }],
  run: ({ module_name }) => ({
    information: module_name === undefined ? moduleList(MODULES) : moduleHelp(findModule(module_name)),
  }),
});

/** Every module, for the command line, its help, the JSON interface and the editor's picker. */
export const MODULES: readonly Module[] = [...engineModules, ...converterModules, help];
