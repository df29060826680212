import { reversed } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import { pathsFromInitial, reaches } from '../model/shortest-paths.js';

/** A nearest reachable state from which the initial state cannot be reached again. A reversible LTS has none. */
export function stateOfNoReturn(lts: Lts): number | undefined {
  const returning = pathsFromInitial(reversed(lts));
  return pathsFromInitial(lts).order.find((state) => !reaches(returning, state));
}
