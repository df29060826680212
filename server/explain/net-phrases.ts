import type { Marking, Net } from '../../engine/model/net.js';
import { transitionNames } from '../../engine/net/named.js';
import type { Block, Inline } from './explanation.js';

/** The most names in a sentence, and the most lines in a list. */
export const MAX_SHOWN = 12;

export function abridged(names: readonly string[], separator: string): string {
  if (names.length <= MAX_SHOWN) return names.join(separator);
  const half = MAX_SHOWN / 2;
  return [...names.slice(0, half), `… ${names.length - MAX_SHOWN} more …`, ...names.slice(-half)].join(separator);
}

export function sequence(net: Net, transitions: readonly number[]): string {
  return `[${abridged(transitionNames(net, transitions), ', ')}]`;
}

export function after(net: Net, prefix: readonly number[]): string {
  return prefix.length === 0 ? 'at the start' : `after ${sequence(net, prefix)}`;
}

export function listed(names: readonly string[]): string {
  return names.length > 1 ? `${abridged(names.slice(0, -1), ', ')} and ${names.at(-1)}` : names.join();
}

export function tokens(count: bigint): string {
  return count === 1n ? '1 token' : `${count} tokens`;
}

export function markingFormula(net: Net, marking: Marking): Inline {
  const terms = marking.flatMap((count, place) =>
    count === 0n ? [] : [`${count > 1n ? `${count}*` : ''}${net.places[place]}`],
  );
  return formula(`{${abridged(terms, ', ')}}`);
}

export function formula(text: string): Inline {
  return { kind: 'formula', text };
}

export function paragraph(...content: Inline[]): Block {
  return { kind: 'paragraph', content };
}
