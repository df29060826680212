import { comparisonModules } from './comparisons.js';
import { searchModules } from './counterexample-searches.js';
import { generatorModules } from './generators.js';
import { connectivityModules } from './lts-connectivity.js';
import { constructionModules } from './lts-constructions.js';
import { cycleModules } from './lts-cycles.js';
import { ltsPropertyModules } from './lts-properties.js';
import type { Module } from './module.js';
import { netModules } from './net-modules.js';
import { synthesisModules } from './synthesis-modules.js';

/** Every module that works on models alone. The converters need text, and join these in the server. */
export const engineModules: readonly Module[] = [
  ...synthesisModules,
  ...ltsPropertyModules,
  ...cycleModules,
  ...connectivityModules,
  ...constructionModules,
  ...netModules,
  ...comparisonModules,
  ...generatorModules,
  ...searchModules,
];
