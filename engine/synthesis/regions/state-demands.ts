import { arcFinder, arcsByLabel } from '../../model/arc-index.js';
import { backwards } from '../../model/walk.js';
import { orderedPairs } from '../../support/iterables.js';
import type { Demand } from '../certificate.js';
import type { SynthesisOptions } from '../options.js';
import { distinctChords, gainAround } from './chords.js';
import { effects, type Region } from './region.js';
import type { SpanningTree, Tokens } from './spanning-tree.js';

/** Finds a demand of the LTS that a candidate violates. The candidate is `region` divided by `denominator`. */
export type Scan = (region: Region, denominator: bigint) => Demand | undefined;

/** Prefers the worst violation, which brings the search to its end in the fewest steps. */
export function scanForWorst(tree: SpanningTree, options: SynthesisOptions): Scan {
  const { lts, order } = tree;
  return (region, denominator) => {
    const tokens = tree.tokens(region.tokens, effects(region));
    const cycle = violatedCycle(tree, region, tokens);
    if (cycle) return cycle;
    for (const [label, weight] of region.take) {
      const arcs = arcsByLabel(lts).of(label);
      let state = lts.source[arcs[0]];
      for (let slot = 1; slot < arcs.length; slot++)
        if (tokens[lts.source[arcs[slot]]] < tokens[state]) state = lts.source[arcs[slot]];
      if (tokens[state] < weight) return { kind: 'enabled', state, label };
    }
    // No state can go below 0 now: the root does not, and no label takes more than there is.
    if (options.bound !== undefined) {
      const state = order.reduce((fullest, other) => (tokens[other] > tokens[fullest] ? other : fullest));
      if (tokens[state] > options.bound * denominator) return { kind: 'bound', state };
    }
    return options.binaryConflictFree && violatedPair(tree, region, tokens);
  };
}

/** Prefers the violation nearest to the root, which gives a reason with short paths. */
export function scanForNearest(tree: SpanningTree, options: SynthesisOptions): Scan {
  const arcFrom = arcFinder(tree.lts);
  return (region, denominator) => {
    const tokens = tree.tokens(region.tokens, effects(region));
    const takers = [...region.take];
    let nearest: Demand | undefined;
    let distance = Infinity;
    for (const state of tree.order) {
      const starved = takers.find(([label, weight]) => tokens[state] < weight && arcFrom(state, label) >= 0);
      if (starved) nearest = { kind: 'enabled', state, label: starved[0] };
      else if (tokens[state] < 0) nearest = { kind: 'tokens', state };
      else if (options.bound !== undefined && tokens[state] > options.bound * denominator)
        nearest = { kind: 'bound', state };
      else continue;
      distance = tree.walkTo(state).length;
      break;
    }
    const cycle = violatedCycle(tree, region, tokens);
    if (cycle && cycle.walk.length <= 2 * distance) return cycle;
    return nearest ?? (options.binaryConflictFree && violatedPair(tree, region, tokens));
  };
}

function violatedCycle(tree: SpanningTree, region: Region, tokens: Tokens): (Demand & { kind: 'cycle' }) | undefined {
  const effect = effects(region);
  for (const chord of distinctChords(tree)) {
    const gain = gainAround(tree, chord, tokens, effect);
    if (gain === 0n) continue;
    const walk = tree.cycleThrough(chord);
    return { kind: 'cycle', walk: gain < 0n ? walk : backwards(walk) };
  }
  return undefined;
}

function violatedPair({ lts, order }: SpanningTree, region: Region, tokens: Tokens): Demand | undefined {
  const arcFrom = arcFinder(lts);
  for (const [[label, weight], [other, otherWeight]] of orderedPairs([...region.take])) {
    if (label > other) continue;
    const needed = weight + otherWeight;
    const state = order.find((at) => tokens[at] < needed && arcFrom(at, label) >= 0 && arcFrom(at, other) >= 0);
    if (state !== undefined) return { kind: 'bothEnabled', state, label, other };
  }
  return undefined;
}
