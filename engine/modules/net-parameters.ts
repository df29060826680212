import type { Net } from '../model/net.js';
import { transitionsByLabel } from '../net/labels.js';
import { InputError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';

/** APT calls a net `pn` in some modules and `net` in others. */
export const PN = { name: 'pn', type: 'net', description: 'The Petri net.' } as const;
export const NET = { ...PN, name: 'net' } as const;

/** The numbers of the transitions that the user has named. */
export function transitionsNamed(net: Net, names: readonly string[]): number[] {
  const numbers = new Map(net.transitions.map((name, transition) => [name, transition]));
  return names.map((name) => numbers.get(name) ?? noSuchTransition(net, name));
}

function noSuchTransition(net: Net, name: string): never {
  const labelled = transitionsByLabel(net).get(name);
  const similar = nearest(name, net.transitions, 2);
  const hint = labelled
    ? ` That is the label of ${labelled.map((transition) => net.transitions[transition]).join(', ')}.`
    : similar && ` Did you mean "${similar}"?`;
  throw new InputError(`The net has no transition "${name}".${hint ?? ''}`);
}

/** The choice that the text begins, in any letter case. */
export function chosen<Choice extends string>(
  { name, choices }: { readonly name: string; readonly choices: readonly Choice[] },
  text: string,
): Choice {
  const matches = choices.filter((choice) => choice.startsWith(text.toLowerCase()));
  if (matches.length !== 1) throw new InputError(`<${name}> must be ${choices.join(' or ')}, not "${text}".`);
  return matches[0];
}
