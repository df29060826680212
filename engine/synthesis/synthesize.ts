import { FindingLog } from '../findings/finding-log.js';
import type { Findings } from '../findings/finding.js';
import { logFailingPairs, logObstaclesToChoiceFreeNets, logObstaclesToEveryNet } from '../findings/obstacles.js';
import { isDeterministicAndPersistent } from '../lts/persistence.js';
import type { Lts } from '../model/lts.js';
import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { attempt, couldBeReachabilityGraph, type Attempt } from './attempt.js';
import type { SynthesisOptions } from './options.js';
import { reasonFor } from './reason.js';
import type { Failure } from './separation.js';

export type Synthesis = { readonly solved: true; readonly net: Net } | ({ readonly solved: false } & Findings);

/** A checked net of the class that solves the LTS, or the checked reasons why there is none. */
export function synthesize(lts: Lts, options: SynthesisOptions, budget: Budget): Synthesis {
  const log = new FindingLog();
  const net = synthesizeOrLog(lts, options, log, budget);
  return net ? { solved: true, net } : { solved: false, ...log.snapshot() };
}

export function synthesizeOrLog(lts: Lts, options: SynthesisOptions, log: FindingLog, budget: Budget): Net | undefined {
  const tried = isWorthTrying(lts, options, budget) ? attempt(lts, options, budget) : undefined;
  if (tried?.net) return tried.net;
  logObstacles(lts, options, log, budget);
  if (tried && log.isEmpty) logFailures(tried, options, log, budget);
  return undefined;
}

/** False only if `logObstacles` has something to say. */
export function isWorthTrying(lts: Lts, options: SynthesisOptions, budget: Budget): boolean {
  if (options.language) return true;
  return couldBeReachabilityGraph(lts) && (!options.choiceFree || isDeterministicAndPersistent(lts, budget));
}

/** The necessary conditions of the class. They are about states, so none applies under `language`. */
export function logObstacles(lts: Lts, options: SynthesisOptions, log: FindingLog, budget: Budget): void {
  if (options.language) return;
  logObstaclesToEveryNet(lts, log);
  if (options.choiceFree) logObstaclesToChoiceFreeNets(lts, log, budget);
  if (options.choiceFree && options.mergeFree) logFailingPairs(lts, log, budget);
}

/** Gives each failure its certificate. */
export function logFailures(
  { places, unfolding, failures }: Attempt,
  options: SynthesisOptions,
  log: FindingLog,
  budget: Budget,
): void {
  for (const failure of failures) {
    log.add(codeOf(failure), () => {
      const problem =
        failure.kind === 'event'
          ? failure
          : ({ kind: 'state', state: failure.states[0], other: failure.states[1] } as const);
      return { ...reasonFor(places.tree.lts, options, problem, budget), unfolding };
    });
    if (options.quickFail) return;
  }
}

function codeOf(failure: Failure): 'event-separation' | 'state-separation' {
  return failure.kind === 'event' ? 'event-separation' : 'state-separation';
}
