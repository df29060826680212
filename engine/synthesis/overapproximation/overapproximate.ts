import { reachablePart } from '../../lts/reachability.js';
import type { Lts } from '../../model/lts.js';
import type { Net } from '../../model/net.js';
import type { SynthesisOptions } from '../../spec/options.js';
import type { Budget } from '../../support/budget.js';
import { continueFrom } from '../attempt.js';
import { solves } from '../regions/completion.js';
import { PlaceSet } from '../regions/place-set.js';
import type { Region } from '../regions/region.js';
import { regionSystem, type Failure } from '../separation.js';
import { canExplore, explore } from './explore.js';
import { GrowingLts } from './growing-lts.js';

export interface Overapproximation {
  readonly net: Net;
  /** The net's reachability graph. States keep their names; of merged states, the first name stays. */
  readonly lts: Lts;
  /** The names of merged states, each with the name that stands for it. */
  readonly merged: ReadonlyMap<string, string>;
}

/**
 * The least behaviour of a net of the class that includes the LTS. What no place can forbid, every such net allows:
 * so add those arcs, merge those states, and repeat until the LTS is solvable.
 */
export function overapproximate(original: Lts, asked: SynthesisOptions, budget: Budget): Overapproximation {
  const options = { ...asked, language: undefined };
  const start = reachablePart(original);
  budget.require('maxStates', start.states.length);
  let growing: GrowingLts | undefined;
  for (let lts = start, earlier: readonly Region[] = []; ; lts = growing.snapshot()) {
    const system = regionSystem(lts, options, budget);
    const places = new PlaceSet(system.tree, budget);
    // No place forbade what has been added, so the earlier places still fit, unless the class looks at the states.
    for (const place of earlier) if (!system.dependsOnStates || solves(system, place, [])) places.add(place);
    const { net, failures } = continueFrom(places, system, lts);
    if (net) return { net, lts, merged: growing?.merged ?? new Map() };
    growing ??= new GrowingLts(start, original.states, budget);
    if (lts === start && canExplore(system)) {
      earlier = explore(growing, system, places.regions);
    } else {
      allow([...failures], growing);
      earlier = places.regions;
    }
  }
}

function allow(failures: readonly Failure[], growing: GrowingLts): void {
  const numbers = growing.merge(failures.flatMap((failure) => (failure.kind === 'states' ? [failure.states] : [])));
  for (const failure of failures) {
    // Merging may have brought the missing arc with it.
    if (failure.kind === 'event' && growing.after(numbers[failure.state], failure.label) === undefined)
      growing.addArc(numbers[failure.state], failure.label, growing.addState());
  }
}
