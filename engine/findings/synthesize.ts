import { FindingLog, type Findings } from '../support/finding-log.js';
import type { Finding } from './finding.js';
import { splitOrLog } from './labelled.js';
import { logFailingPairs, logObstaclesToChoiceFreeNets, logObstaclesToEveryNet } from './obstacles.js';
import { isDeterministicAndPersistent } from '../lts/persistence.js';
import type { Lts } from '../model/lts.js';
import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { attempt, couldBeReachabilityGraph, type Attempt } from '../synthesis/attempt.js';
import { allLines } from '../spec/certificate.js';
import type { SynthesisOptions } from '../spec/options.js';
import { reasonFor } from '../synthesis/reason.js';
import { simplestFirst } from '../synthesis/simplest-first.js';

export type Synthesis = { readonly solved: true; readonly net: Net } | ({ readonly solved: false } & Findings<Finding>);

/** A checked net of the class that solves the LTS, or the checked reasons why there is none. */
export function synthesize(lts: Lts, options: SynthesisOptions, budget: Budget): Synthesis {
  const log = new FindingLog<Finding>();
  const net = synthesizeOrLog(lts, options, log, budget);
  return net ? { solved: true, net } : { solved: false, ...log.snapshot() };
}

export function synthesizeOrLog(
  lts: Lts,
  options: SynthesisOptions,
  log: FindingLog<Finding>,
  budget: Budget,
  onRefuted?: () => void,
): Net | undefined {
  if (options.split) return splitOrLog(lts, options, log, budget)?.net;
  const tried = isWorthTrying(lts, options, budget) ? attempt(lts, options, budget) : undefined;
  if (tried?.net) return tried.net;
  logObstacles(lts, options, log, budget);
  if (tried && log.isEmpty) logFailures(tried, options, log, budget, { onRefuted });
  else onRefuted?.();
  return undefined;
}

/** False only if `logObstacles` has something to say. */
export function isWorthTrying(lts: Lts, options: SynthesisOptions, budget: Budget): boolean {
  if (options.language) return true;
  return couldBeReachabilityGraph(lts) && (!options.choiceFree || isDeterministicAndPersistent(lts, budget));
}

/** The necessary conditions of the class. They are about states, so none applies under `language`. */
export function logObstacles(lts: Lts, options: SynthesisOptions, log: FindingLog<Finding>, budget: Budget): void {
  if (options.language) return;
  logObstaclesToEveryNet(lts, log);
  if (options.choiceFree) logObstaclesToChoiceFreeNets(lts, log, budget);
  if (options.choiceFree && options.mergeFree) logFailingPairs(lts, log, budget);
}

/**
 * One wrong arc can make thousands of problems fail. After the first certificate of each kind, more are worked out
 * for this many steps, and further failures are counted for as many again.
 */
function stepsForMoreReasons({ tree, scalable }: Attempt['system']): number {
  if (tree.lts.source.length <= MAX_ARCS_OF_A_SKETCH) return 3_000_000;
  // A reason over whole numbers costs more than a sum.
  return scalable ? 50_000 : 150_000;
}

/** In an LTS that someone drew by hand, each failure is worth seeing. */
const MAX_ARCS_OF_A_SKETCH = 100;

interface Telling {
  /** Is called as soon as there is a certificate. */
  readonly onRefuted?: () => void;
  /** After a proof with more lines and no short argument, further failures of a kind are only counted. */
  readonly enoughLines?: number;
}

/** Gives failures their certificates. */
export function logFailures(
  { system, unfolding, failures }: Attempt,
  options: SynthesisOptions,
  log: FindingLog<Finding>,
  budget: Budget,
  { onRefuted, enoughLines = Infinity }: Telling = {},
): void {
  const allowance = stepsForMoreReasons(system);
  let start: number | undefined;
  let hasSaidEnough = false;
  for (const { problem, isWorthTelling } of simplestFirst(failures, system, log.maxPerCode)) {
    const code = problem.kind === 'event' ? 'event-separation' : 'state-separation';
    const spent = budget.spent - (start ?? budget.spent);
    const reason = (): Finding => {
      const found = reasonFor(system.tree.lts, options, problem, budget);
      hasSaidEnough ||= !found.argument && allLines(found.certificate.proof).length > enoughLines;
      return { ...found, unfolding };
    };
    log.add(code, (isWorthTelling && !hasSaidEnough && spent < allowance) || !log.has(code) ? reason : undefined);
    if (options.quickFail || spent > 2 * allowance) return log.breakOff();
    if (start === undefined) onRefuted?.();
    start ??= budget.spent;
  }
}
