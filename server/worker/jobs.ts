import { commandJobs } from '../commands/jobs.js';
import { previewJobs } from '../preview/jobs.js';
import type { JobTable } from './job.js';
import { read } from './read.js';

/** Everything that a worker can do. The server imports only its type. */
export const jobs = {
  read,
  ...commandJobs,
  ...previewJobs,
} satisfies JobTable;

export type Jobs = typeof jobs;
