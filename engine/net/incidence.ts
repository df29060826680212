import type { Net } from '../model/net.js';
import type { Vector } from '../solver/vector.js';
import { exchanges } from './neighbours.js';

/** S-invariants weigh places, and T-invariants count transitions. */
export type NodeKind = 'places' | 'transitions';

/** The incidence matrix with a sparse row for each node of this kind, and a column for each node of the other. */
export function incidenceRows(net: Net, kind: NodeKind): Vector[] {
  const rows = net[kind].map(() => new Map<number, bigint>());
  exchanges(net).forEach((touched, transition) => {
    for (const { place, taken, given } of touched) {
      if (taken === given) continue;
      if (kind === 'places') rows[place].set(transition, given - taken);
      else rows[transition].set(place, given - taken);
    }
  });
  return rows;
}
