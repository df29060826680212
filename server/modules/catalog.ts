import type { Module } from '../../engine/modules/module.js';
import { engineModules } from '../../engine/modules/registry.js';

/** Every module, for the command line, its help, the JSON interface and the editor's picker. */
export const MODULES: readonly Module[] = [...engineModules];
