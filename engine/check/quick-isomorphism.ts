import { arcsByLabel } from '../model/arc-index.js';
import type { Lts } from '../model/lts.js';
import type { Net } from '../model/net.js';
import { pathsFromInitial } from '../model/shortest-paths.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import { asDoubles, effectByLabel, labelNumbers, placeViews, tokensByState } from './place-view.js';
import { walkedFingerprints } from './walked-isomorphism.js';

/**
 * Whether the LTS surely is the reachability graph of a net whose transitions have distinct labels. It stores no
 * markings. `false` is no verdict: the exact comparison then decides.
 */
export function isSurelyReachabilityGraph(lts: Lts, net: Net, budget: Budget): boolean {
  const labels = labelNumbers(lts, net);
  if (labels.length !== lts.labels.length || labels.includes(-1)) return false;
  if (pathsFromInitial(lts).order.length < lts.states.length) return false;

  const fingerprints = isQuickerToWalk(lts, net)
    ? walkedFingerprints(lts, net, labels, budget)
    : fingerprintsByPlace(lts, net, labels, budget);
  return fingerprints !== undefined && allDiffer(...fingerprints);
}

/** A step of the walk costs about as much as this many looks at an arc. */
const LOOKS_PER_STEP = 50;

/** The walk fires each arc of each transition twice, and follows each arc off the shortest paths back to the start. */
function isQuickerToWalk(lts: Lts, net: Net): boolean {
  const { order, arcTo } = pathsFromInitial(lts);
  const arcs = lts.source.length;
  const flowsPerTransition = [...net.inputs, ...net.outputs].flat().length / net.transitions.length;
  let steps = arcs * flowsPerTransition;
  for (let state = order[order.length - 1]; state !== lts.initial; state = lts.source[arcTo[state]])
    steps += arcs - order.length + 1;
  return LOOKS_PER_STEP * steps < net.places.length * arcs;
}

/** The same as `walkedFingerprints`, place by place. */
function fingerprintsByPlace(
  lts: Lts,
  net: Net,
  labels: readonly number[],
  budget: Budget,
): [Int32Array, Int32Array] | undefined {
  const stateCount = lts.states.length;
  const words = (stateCount + 31) >>> 5;
  const blocked = labels.map(() => new Int32Array(words));
  const fingerprints: [Int32Array, Int32Array] = [new Int32Array(stateCount), new Int32Array(stateCount)];
  for (const view of placeViews(net)) {
    budget.spend(lts.source.length);
    const tokens = tokensByState(lts, view, labels);
    if (!(tokens instanceof Float64Array)) return undefined;
    if (!everyArcAgrees(lts, tokens, asDoubles(effectByLabel(view, labels), lts))) return undefined;
    for (const [weight, takers] of groupBy(view.takers.keys(), (transition) => view.takers.get(transition)))
      markBelow(
        tokens,
        Number(weight),
        takers.map((transition) => blocked[transition]),
      );
    mixIn(tokens, ...fingerprints);
  }
  const enablesExactly = labels.every((label, transition) => blocksExactlyTheRest(lts, label, blocked[transition]));
  return enablesExactly ? fingerprints : undefined;
}

function everyArcAgrees({ source, label, target }: Lts, tokens: Float64Array, effect: Float64Array): boolean {
  for (let arc = 0; arc < source.length; arc++) {
    if (tokens[source[arc]] + effect[label[arc]] !== tokens[target[arc]]) return false;
  }
  return true;
}

function markBelow(tokens: Float64Array, weight: number, bitsets: readonly Int32Array[]): void {
  for (let start = 0; start < tokens.length; start += 32) {
    const end = Math.min(tokens.length, start + 32);
    let below = 0;
    for (let state = start; state < end; state++) below |= +(tokens[state] < weight) << state;
    for (let index = 0; index < bitsets.length; index++) bitsets[index][start >>> 5] |= below;
  }
}

/** Each state must either have one arc with the label or be blocked, and not both. */
function blocksExactlyTheRest(lts: Lts, label: number, bits: Int32Array): boolean {
  for (const arc of arcsByLabel(lts).of(label)) {
    const state = lts.source[arc];
    if (bits[state >>> 5] & (1 << state)) return false;
    bits[state >>> 5] |= 1 << state;
  }
  const rest = lts.states.length & 31;
  return bits.every((word, index) => word === (rest > 0 && index === bits.length - 1 ? ~(-1 << rest) : -1));
}

function mixIn(tokens: Float64Array, low: Int32Array, high: Int32Array): void {
  for (let state = 0; state < tokens.length; state++) {
    const mixed = Math.imul(low[state] ^ tokens[state], 0x2c1b3c6d);
    low[state] = mixed ^ (mixed >>> 15);
    high[state] = Math.imul(high[state] + mixed, 0x297a2d39) ^ (mixed >>> 11);
  }
}

/** Different fingerprints prove different markings. */
function allDiffer(low: Int32Array, high: Int32Array): boolean {
  const sorted = new Float64Array(low.length)
    .map((_, state) => (high[state] >>> 11) * 2 ** 32 + (low[state] >>> 0))
    .sort();
  return sorted.every((fingerprint, position) => fingerprint !== sorted[position + 1]);
}
