import { Budget } from '../../engine/support/budget.js';
import type { Limits } from '../../engine/support/limits.js';
import { checkMemory } from './memory.js';
import { showStatus } from './streams.js';

const MILLISECONDS_BEFORE_MEMORY_CHECKS = 50;
const MILLISECONDS_BEFORE_PROGRESS = 1000;
const MILLISECONDS_BETWEEN_PROGRESS = 200;

/** A budget that shows long work on a terminal, and stops it before V8 aborts for lack of memory. */
export function watchedBudget(limits: Limits, isCancelled = (): boolean => false): Budget {
  const start = Date.now();
  let nextProgress = start + MILLISECONDS_BEFORE_PROGRESS;
  let activity = 'Working';
  const poll = (): boolean => {
    const now = Date.now();
    if (now - start >= MILLISECONDS_BEFORE_MEMORY_CHECKS) checkMemory();
    if (now >= nextProgress) {
      nextProgress = now + MILLISECONDS_BETWEEN_PROGRESS;
      showStatus(`${Math.floor((now - start) / 1000)} s  ${activity}`);
    }
    return isCancelled();
  };
  return new Budget({ limits, isCancelled: poll, onProgress: (message) => (activity = message) });
}
