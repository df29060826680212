import { Unconfirmed } from '../check/unconfirmed.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { LimitExceeded } from '../support/limits.js';
import { attempt } from '../synthesis/attempt.js';
import type { SynthesisOptions } from '../spec/options.js';
import { circleOf } from '../synthesis/special/circle.js';
import { splitOrLog } from './labelled.js';
import { isWorthTrying, logFailures, logObstacles, synthesizeOrLog } from './synthesize.js';
import { nearestSolution, type Solution } from '../synthesis/wider-classes.js';
import { FindingLog, type Findings } from '../support/finding-log.js';
import type { Finding, FindingCode } from './finding.js';

export type { Solution };

export type Verdict =
  | ({ readonly kind: 'solvable' } & Solution)
  | { readonly kind: 'unsolvable'; readonly alternative?: Solution }
  | { readonly kind: 'undecided'; readonly reason: string }
  | { readonly kind: 'pending' };

export interface Judgement extends Findings<Finding> {
  readonly verdict: Verdict;
}

const WMG: SynthesisOptions = { choiceFree: true, mergeFree: true };
const CHOICE_FREE: SynthesisOptions = { choiceFree: true };
const ANY_NET: SynthesisOptions = {};

const AGAINST_CHOICE_FREE: FindingCode[] = [
  'non-persistent',
  'non-prime-cycle',
  'small-cycles',
  'distance',
  'cycle-consistency',
  'strong-determinism',
];

/**
 * All that the editor says about the behaviour of an LTS. Without a target, the verdict names the first that
 * works of weighted marked graphs, choice-free nets and all nets. If the budget runs out, what is known by then stands.
 */
export function judge(
  lts: Lts,
  target: SynthesisOptions | undefined,
  budget: Budget,
  onProgress?: (soFar: Judgement) => void,
): Judgement {
  const log = new FindingLog<Finding>();
  let known = { kind: 'pending' } as Verdict;
  const settle = (verdict: Verdict): void => {
    known = verdict;
    if (!log.isEmpty) onProgress?.({ ...log.snapshot(), verdict });
  };
  try {
    known = target ? judgeForTarget(lts, target, log, budget, settle) : judgeForAnyClass(lts, log, budget, settle);
  } catch (error) {
    if (!(error instanceof LimitExceeded || error instanceof Unconfirmed)) throw error;
    log.breakOff();
    if (known.kind === 'pending') known = { kind: 'undecided', reason: error.message };
  }
  const soFar = log.snapshot();
  const nearestClass = known.kind === 'unsolvable' ? known.alternative?.options : undefined;
  return { ...soFar, findings: withNearestClass(soFar.findings, nearestClass), verdict: known };
}

export function withNearestClass(
  findings: readonly Finding[],
  nearestClass: SynthesisOptions | undefined,
): readonly Finding[] {
  return nearestClass
    ? findings.map((finding) => ('certificate' in finding ? { ...finding, nearestClass } : finding))
    : findings;
}

/** Takes note of what is known, while the work on reasons and alternatives goes on. */
type Settle = (verdict: Verdict) => void;

const UNSOLVABLE = { kind: 'unsolvable' } as const;

function judgeForTarget(
  lts: Lts,
  target: SynthesisOptions,
  log: FindingLog<Finding>,
  budget: Budget,
  settle: Settle,
): Verdict {
  const splitting = target.split && splitOrLog(lts, target, log, budget);
  const net = target.split ? splitting?.net : synthesizeOrLog(lts, target, log, budget, () => settle(UNSOLVABLE));
  if (net) return { kind: 'solvable', options: target, net, splits: splitting?.splits };
  if (target.split) settle(UNSOLVABLE);
  return { ...UNSOLVABLE, alternative: nearestSolution(lts, target, budget) };
}

function judgeForAnyClass(lts: Lts, log: FindingLog<Finding>, budget: Budget, settle: Settle): Verdict {
  // On a circle the obstacles are quicker to find than the net, and decide.
  const isCircle = circleOf(lts) !== undefined;
  if (isCircle) logObstacles(lts, WMG, log, budget);
  const wmg = log.isEmpty && isWorthTrying(lts, WMG, budget) ? attempt(lts, WMG, budget).net : undefined;
  if (wmg) return { kind: 'solvable', options: WMG, net: wmg };
  if (!isCircle) logObstacles(lts, WMG, log, budget);
  if (log.has('nondeterministic', 'unreachable-state')) return UNSOLVABLE;
  settle({ kind: 'pending' });

  // A text that is being typed mostly has no net at all, and that settles the narrower class too.
  const general = attempt(lts, ANY_NET, budget);
  if (!general.net) {
    // What these two say of states that no net tells apart, the failures say with a derivation.
    log.drop('cycle-consistency', 'strong-determinism');
    logFailures(general, ANY_NET, log, budget, { onRefuted: () => settle(UNSOLVABLE) });
    return UNSOLVABLE;
  }
  const verdict: Verdict = { kind: 'solvable', options: ANY_NET, net: general.net };
  if (log.has(...AGAINST_CHOICE_FREE)) return verdict;
  const choiceFree = attempt(lts, CHOICE_FREE, budget);
  if (choiceFree.net) return { kind: 'solvable', options: CHOICE_FREE, net: choiceFree.net };
  settle(verdict);
  logFailures(choiceFree, CHOICE_FREE, log, budget);
  return verdict;
}
