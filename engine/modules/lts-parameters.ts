import type { Lts } from '../model/lts.js';
import type { Model } from '../model/model.js';
import { reachabilityGraph } from '../net/reachability.js';
import type { Budget } from '../support/budget.js';
import { InputError } from '../support/errors.js';

export const LTS = { name: 'lts', type: 'lts', description: 'The transition system.' } as const;

/** A parameter that takes an LTS, or a net for the sake of its reachability graph. */
export function behaviourParameter<const Name extends string>(
  name: Name,
  description = 'A transition system, or a bounded net.',
): { readonly name: Name; readonly type: 'model'; readonly description: string } {
  return { name, type: 'model', description };
}

/** An LTS itself, or the reachability graph of a net. An unbounded net is refused with its pumping sequence. */
export function behaviourOf(model: Model, budget: Budget): Lts {
  return model.kind === 'lts' ? model : reachabilityGraph(model, budget).lts;
}

export function integerInRange(name: string, value: bigint, least: number, greatest: number): number {
  if (value < least) throw new InputError(`<${name}> must be at least ${least}, not ${value}.`);
  if (value > greatest) throw new InputError(`<${name}> must be at most ${greatest}, not ${value}.`);
  return Number(value);
}
