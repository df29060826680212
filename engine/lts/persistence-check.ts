import { reversed } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { first } from '../support/iterables.js';
import { openDiamonds } from './persistence.js';

export interface NonPersistence {
  readonly state: number;
  readonly labels: readonly [number, number];
}

/** A state and two labels that leave it (forward) or enter it (backward), and close no diamond. */
export function nonPersistence(
  lts: Lts,
  direction: 'forward' | 'backward',
  budget: Budget,
): NonPersistence | undefined {
  const oriented = direction === 'forward' ? lts : reversed(lts);
  const arcs = first(openDiamonds(oriented, budget))?.arcs;
  return arcs && { state: oriented.source[arcs[0]], labels: [lts.label[arcs[0]], lts.label[arcs[1]]] };
}
