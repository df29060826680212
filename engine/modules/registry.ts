import type { Module } from './module.js';

/** Every module that works on models alone. The converters need text, and join these in the server. */
export const engineModules: readonly Module[] = [
  // One line for each group.
];
