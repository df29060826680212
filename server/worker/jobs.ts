import { findExtraBehaviour } from '../actions/extra-behaviour.js';
import { findSplit } from '../actions/split-label.js';
import { commandJobs } from '../commands/jobs.js';
import { editingJobs } from '../editing/jobs.js';
import { previewJobs } from '../preview/jobs.js';
import { analyzeModel, checkBlocks } from '../diagnostics/analyze.js';
import type { JobTable } from './job.js';
import { read } from './read.js';

/** Everything that a worker can do. The server imports only its type. */
export const jobs = {
  read,
  analyzeModel,
  checkBlocks,
  findSplit,
  findExtraBehaviour,
  ...commandJobs,
  ...editingJobs,
  ...previewJobs,
} satisfies JobTable;

export type Jobs = typeof jobs;
