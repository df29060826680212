import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll } from '../../test/support/nets.js';
import { isomorphism } from '../compare/isomorphism.js';
import { reachabilityGraph } from '../net/reachability.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { plainNet } from './plain-net.js';
import { equivalentTSystem } from './t-system.js';

const budget = new Budget();
const tokensOf = (net) => net.initialMarking.reduce((sum, count) => sum + count, 0n);

/** A live marked graph: a ring of four with further places, of which those that lead backwards are marked. */
const markedGraphs = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(1)), { maxLength: 5 }).map((further) => {
  const places = [...range(4).map((giver) => [giver, (giver + 1) % 4, giver % 2]), ...further];
  const at = (side, transition) => places.flatMap((place, index) => (place[side] === transition ? `p${index}` : []));
  return plainNet(
    '',
    places.map(([giver, taker, pairs], index) => [`p${index}`, 2n * BigInt(pairs + Number(giver >= taker))]),
    range(4).map((transition) => [`t${transition}`, at(1, transition), at(0, transition)]),
  );
});

it('gives a marked graph one with the same behaviour that is no larger', () => {
  forAll(markedGraphs, 60, (net) => {
    const found = equivalentTSystem(net, budget);
    const [given, made] = [net, found].map((model) => reachabilityGraph(model, budget).lts);
    expect(isomorphism(given, made, budget)).toHaveProperty('image');
    expect(found.places.length).toBeLessThanOrEqual(net.places.length);
    expect(tokensOf(found)).toBeLessThanOrEqual(tokensOf(net));
  });
});
