import type { Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { configurationKey, Copies, type Configuration, type Strength } from './separability.js';
import { TokenGame } from './token-game.js';

/** A shortest firing sequence that is not separable, or how many there are up to the length, the empty one included. */
export type SeparationSurvey = { readonly counterexample: readonly number[] } | { readonly sequenceCount: bigint };

/** Firing sequences of one length that have the same future, so that one can stand for all. */
interface SequenceClass {
  readonly sample: readonly number[];
  count: bigint;
  readonly marking: number;
  /** For strong separability, all that the copies can be in afterwards. */
  readonly configurations: readonly Configuration[];
}

/** Tests every firing sequence up to a length. The net need not be bounded. */
export function surveySeparability(
  net: Net,
  k: bigint,
  strength: Strength,
  maxLength: bigint,
  budget: Budget,
): SeparationSurvey {
  const [whole, copies] = [new TokenGame(net), new Copies(net, k, budget)];
  let classes: SequenceClass[] = [{ sample: [], count: 1n, marking: 0, configurations: [[]] }];
  let [sequenceCount, candidates] = [1n, 0];
  budget.progress(() => `${sequenceCount} firing sequences tested`);
  for (let length = 1; length <= maxLength && classes.length > 0; length++) {
    const longer = new Map<string, SequenceClass>();
    for (const shorter of classes) {
      for (const transition of net.transitions.keys()) {
        budget.spend(length);
        const marking = whole.successor(shorter.marking, transition);
        if (marking < 0) continue;
        sequenceCount += shorter.count;
        const sample = [...shorter.sample, transition];
        const reached = strength === 'strong' ? advance(copies, shorter.configurations, transition) : undefined;
        if (reached?.size === 0) return { counterexample: sample };
        const key = reached ? [...reached.keys()].sort().join(';') : sample.toSorted().join();
        const known = longer.get(key);
        if (known !== undefined) {
          known.count += shorter.count;
          continue;
        }
        if (strength === 'weak' && !copies.separate(sample, strength)) return { counterexample: sample };
        longer.set(key, { sample, count: shorter.count, marking, configurations: [...(reached?.values() ?? [])] });
        budget.require('maxCandidates', (candidates += reached?.size ?? 1));
      }
    }
    classes = [...longer.values()];
  }
  return { sequenceCount };
}

/** Every configuration after the transition has fired in some copy, by its key. */
function advance(
  copies: Copies,
  configurations: readonly Configuration[],
  transition: number,
): Map<string, Configuration> {
  const reached = new Map<string, Configuration>();
  for (const configuration of configurations) {
    for (const [, next] of copies.moves(configuration, transition)) reached.set(configurationKey(next), next);
  }
  return reached;
}
