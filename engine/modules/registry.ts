import { comparisonModules } from './comparisons.js';
import { generatorModules } from './generators.js';
import { connectivityModules } from './lts-connectivity.js';
import { constructionModules } from './lts-constructions.js';
import { cycleModules } from './lts-cycles.js';
import { ltsPropertyModules } from './lts-properties.js';
import type { Module } from './module.js';
import { netModules } from './net-modules.js';

/** Every module that works on models alone. The converters need text, and join these in the server. */
export const engineModules: readonly Module[] = [
  // One line for each group.
  ...ltsPropertyModules,
  ...cycleModules,
  ...connectivityModules,
  ...constructionModules,
  ...netModules,
  ...comparisonModules,
  ...generatorModules,
];
