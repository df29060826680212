import type { Model } from '../../../engine/model/model.js';
import { UnboundedNet } from '../../../engine/net/unbounded-net.js';
import { Budget } from '../../../engine/support/budget.js';
import { LimitExceeded } from '../../../engine/support/limits.js';
import type { Property, PropertySheet } from '../../protocol/preview.js';
import type { JobContext } from '../../worker/job.js';
import type { Check, Group, Outcome } from './check.js';
import { ltsChecks } from './lts.js';
import { algebraChecks } from './net-algebra.js';
import { behaviourChecks } from './net-behaviour.js';
import { structureChecks } from './net-structure.js';

export interface SheetOrder {
  readonly models: readonly Model[];
  /** For each row, so that one exponential question does not hold up the others. */
  readonly seconds: number;
}

/** A quick sheet comes in one piece, and a slow one this often. */
const REPORT_INTERVAL_MS = 200;

export function propertySheet({ models, seconds }: SheetOrder, job: JobContext<PropertySheet>): PropertySheet {
  let lastReport = Date.now();
  const poll = (): boolean => {
    // This throws if the job itself is cancelled or out of time.
    job.budget.spend(Infinity);
    if (Date.now() - lastReport >= REPORT_INTERVAL_MS) {
      lastReport = Date.now();
      job.report({ complete: false, properties });
    }
    return false;
  };
  const share = (): Budget => new Budget({ limits: { ...job.budget.limits, maxSeconds: seconds }, isCancelled: poll });

  const groups = models.flatMap((model) => groupsOf(model, share));
  const properties = groups.flatMap(({ title, checks }) =>
    checks.map(({ name, definition }): Property => ({
      group: title,
      name,
      definition,
      answer: 'pending',
      evidence: [],
    })),
  );
  groups
    .flatMap(({ checks }) => checks)
    .forEach((check, row) => (properties[row] = { ...properties[row], ...outcomeOf(check, share()) }));
  return { complete: true, properties };
}

function groupsOf(model: Model, share: () => Budget): Group[] {
  if (model.kind === 'lts') return [{ title: 'Transition system', checks: ltsChecks(model) }];
  return [
    { title: 'Behaviour of the net', checks: behaviourChecks(model, share) },
    { title: 'Structure of the net', checks: structureChecks(model) },
    { title: 'Invariants, siphons and traps', checks: algebraChecks(model) },
  ];
}

function outcomeOf(check: Check, budget: Budget): Outcome {
  const unknown = (remark: string): Outcome => ({ answer: 'unknown', remark, evidence: [] });
  try {
    return check.decide(budget);
  } catch (error) {
    if (error instanceof UnboundedNet) return unknown('needs a bounded net');
    if (!(error instanceof LimitExceeded)) throw error;
    return unknown(error.limit === 'maxSeconds' ? 'not decided within apt.analysis.timeBudget' : error.message);
  }
}
