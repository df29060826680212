import { FindingLog, type Findings } from '../support/finding-log.js';
import type { Finding } from './finding.js';
import { withNearestClass } from './judge.js';
import type { Lts } from '../model/lts.js';
import type { Net } from '../model/net.js';
import { unlessOver, type Budget } from '../support/budget.js';
import { first } from '../support/iterables.js';
import { attempt, type Start } from '../synthesis/attempt.js';
import { netOfRegions } from '../synthesis/net-of-regions.js';
import type { Splits, SynthesisOptions } from '../spec/options.js';
import type { Failure } from '../synthesis/separation.js';
import { splitOrLog } from './labelled.js';
import { logFailures, logObstacles } from './synthesize.js';
import { nearestClass } from '../synthesis/wider-classes.js';

/** A synthesis as APT reports it: every problem is tried, also after the first failure. */
export interface Report extends Findings<Finding> {
  readonly solved: boolean;
  /** The solution, or else the places that were found. */
  readonly net: Net;
  /** The LTS in whose numbers the failures are given: the reachable part, or under `language` an unfolding. */
  readonly subject: Lts;
  /** For each state of the subject, the name of the state that the user wrote. */
  readonly stateNames: readonly string[];
  readonly failures: readonly Failure[];
  readonly splits?: Splits;
}

/** A terminal has no hovers to hide the derivations in. */
const REASONS_PER_CODE = 3;
const ENOUGH_LINES = 30;

export function synthesisReport(lts: Lts, options: SynthesisOptions, budget: Budget, start?: Start): Report {
  if (options.split) return splitReport(lts, options, budget);
  const tried = attempt(lts, options, budget, 'best', start);
  const subject = tried.places.tree.lts;
  const stateNames = tried.unfolding?.originalState.map((state) => lts.states[state]) ?? subject.states;
  if (tried.net) return { solved: true, net: tried.net, subject, stateNames, failures: [], findings: [], omitted: {} };

  const failures = options.quickFail ? [first(tried.failures) ?? []].flat() : [...tried.failures];
  const log = new FindingLog<Finding>(options.quickFail ? 1 : REASONS_PER_CODE);
  logObstacles(lts, options, log, budget);
  if (log.isEmpty) logFailures({ ...tried, failures }, options, log, budget, { enoughLines: ENOUGH_LINES });
  const { findings, ...counts } = log.snapshot();
  // The verdict stands, so running out of time here only costs the hint.
  const wantsHint = !options.quickFail && findings.some((finding) => 'certificate' in finding);
  const nearest = wantsHint ? unlessOver('maxSeconds', () => nearestClass(lts, options, budget)) : undefined;
  const net = netOfRegions(subject.labels, tried.places.regions);
  return {
    solved: false,
    net,
    subject,
    stateNames,
    failures,
    findings: withNearestClass(findings, nearest),
    ...counts,
  };
}

/** No separation problem is to blame here, since each way of splitting has others. */
function splitReport(lts: Lts, options: SynthesisOptions, budget: Budget): Report {
  const log = new FindingLog<Finding>(options.quickFail ? 1 : REASONS_PER_CODE);
  const splitting = splitOrLog(lts, options, log, budget);
  const outcome = splitting ?? { net: netOfRegions(lts.labels, []) };
  return { solved: !!splitting, ...outcome, subject: lts, stateNames: lts.states, failures: [], ...log.snapshot() };
}
