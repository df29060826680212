import type { Module } from './module.js';
import { netAlgebraModules } from './net-algebra.js';
import { netBehaviourModules } from './net-behaviour.js';
import { netBoundModules } from './net-bounds.js';
import { netClassModules } from './net-classes.js';
import { netExaminationModules } from './net-examination.js';
import { netSeparationModules } from './net-separation.js';
import { netSequenceModules } from './net-sequences.js';
import { netStructureModules } from './net-structure.js';

/** The modules that take nets alone. */
export const netModules: readonly Module[] = [
  ...netStructureModules,
  ...netClassModules,
  ...netAlgebraModules,
  ...netExaminationModules,
  ...netBoundModules,
  ...netBehaviourModules,
  ...netSequenceModules,
  ...netSeparationModules,
];
