import { Unconfirmed } from '../check/unconfirmed.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { LimitExceeded } from '../support/limits.js';
import { attempt } from '../synthesis/attempt.js';
import type { SynthesisOptions } from '../synthesis/options.js';
import { isWorthTrying, logFailures, logObstacles, synthesizeOrLog } from '../synthesis/synthesize.js';
import { nearestSolution, type Solution } from '../synthesis/wider-classes.js';
import { FindingLog } from './finding-log.js';
import type { Finding, FindingCode, Findings } from './finding.js';

export type { Solution };

export type Verdict =
  | ({ readonly kind: 'solvable' } & Solution)
  | { readonly kind: 'unsolvable'; readonly alternative?: Solution }
  | { readonly kind: 'undecided'; readonly reason: string }
  | { readonly kind: 'pending' };

export interface Judgement extends Findings {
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
 * All that the editor says about the behaviour of an LTS. Without a target it is tried as a weighted marked graph,
 * then as a choice-free net, then as any net. If the budget runs out, what is known by then stands.
 */
export function judge(
  lts: Lts,
  target: SynthesisOptions | undefined,
  budget: Budget,
  onProgress?: (soFar: Judgement) => void,
): Judgement {
  const log = new FindingLog();
  let verdict: Verdict = { kind: 'pending' };
  try {
    for (verdict of target ? verdictsForTarget(lts, target, log, budget) : verdictsForAnyClass(lts, log, budget)) {
      if (verdict.kind === 'pending' && !log.isEmpty) onProgress?.({ ...log.snapshot(), verdict });
    }
  } catch (error) {
    if (!(error instanceof LimitExceeded || error instanceof Unconfirmed)) throw error;
    const refuted = target
      ? !log.isEmpty
      : verdict.kind === 'pending' &&
        log.has('event-separation', 'state-separation', 'nondeterministic', 'unreachable-state');
    if (verdict.kind === 'pending')
      verdict = refuted ? { kind: 'unsolvable' } : { kind: 'undecided', reason: error.message };
  }
  const { findings, omitted } = log.snapshot();
  return {
    findings: withNearestClass(findings, verdict.kind === 'unsolvable' ? verdict.alternative?.options : undefined),
    omitted,
    verdict,
  };
}

export function withNearestClass(findings: readonly Finding[], nearestClass: SynthesisOptions | undefined): Finding[] {
  return findings.map((finding) => ('certificate' in finding ? { ...finding, nearestClass } : finding));
}

function* verdictsForTarget(lts: Lts, target: SynthesisOptions, log: FindingLog, budget: Budget): Generator<Verdict> {
  const net = synthesizeOrLog(lts, target, log, budget);
  if (net) return yield { kind: 'solvable', options: target, net };
  yield { kind: 'pending' };
  yield { kind: 'unsolvable', alternative: nearestSolution(lts, target, budget) };
}

function* verdictsForAnyClass(lts: Lts, log: FindingLog, budget: Budget): Generator<Verdict> {
  const wmg = isWorthTrying(lts, WMG, budget) ? attempt(lts, WMG, budget).net : undefined;
  if (wmg) return yield { kind: 'solvable', options: WMG, net: wmg };
  logObstacles(lts, WMG, log, budget);
  if (log.has('nondeterministic', 'unreachable-state')) return yield { kind: 'unsolvable' };
  yield { kind: 'pending' };

  const choiceFree = log.has(...AGAINST_CHOICE_FREE) ? undefined : attempt(lts, CHOICE_FREE, budget);
  if (choiceFree?.net) return yield { kind: 'solvable', options: CHOICE_FREE, net: choiceFree.net };

  const general = attempt(lts, ANY_NET, budget);
  if (general.net) {
    yield { kind: 'solvable', options: ANY_NET, net: general.net };
    if (choiceFree) logFailures(choiceFree, CHOICE_FREE, log, budget);
    return;
  }
  logFailures(general, ANY_NET, log, budget);
  // These two say again what the inseparable states say.
  if (log.has('state-separation')) log.drop('cycle-consistency', 'strong-determinism');
  yield { kind: 'unsolvable' };
}
