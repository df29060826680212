import type { Flow, Net } from '../model/net.js';
import type { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { repeated } from './plain-net.js';

/** A place of a T-net: the transition that gives to it, the one that takes from it, and its tokens. */
type Place = readonly [giver: number, taker: number, tokens: number];

/** The caller may keep every net, so each counts towards the limit by its size. */
const CANDIDATES_PER_NODE = 4;

export interface TNetSize {
  readonly places: number;
  readonly transitions: number;
  /** On all places together. */
  readonly tokens: number;
}

/**
 * Every marked T-net with at least one place and at most this size, once up to renaming. This is orderly generation:
 * a net is listed by its least list of places, and every beginning of a least list is itself a least list.
 */
export function* tNets(size: TNetSize, budget: Budget): Generator<Net> {
  let candidates = 0;
  const lists: (readonly Place[])[] = [[]];
  for (const list of lists) {
    if (list.length === size.places) return;
    for (const place of nextPlaces(list, size)) {
      const longer = [...list, place];
      budget.require('maxCandidates', ++candidates);
      if (hasLesserOrder(longer, longer, [], budget)) continue;
      lists.push(longer);
      for (let transitions = transitionCount(longer); transitions <= size.transitions; transitions++) {
        budget.require('maxCandidates', (candidates += CANDIDATES_PER_NODE * (longer.length + transitions)));
        yield tNet('T-net', longer, transitions, budget);
      }
    }
  }
}

/** A T-net with up to this many places and tokens, and no isolated transition. `random` is like `Math.random`. */
export function randomTNet(maxPlaces: number, maxTokens: number, random: () => number, budget: Budget): Net {
  const below = (bound: number): number => Math.floor(random() * bound);
  const placeCount = 1 + below(maxPlaces);
  const pool = 1 + below(2 * placeCount);
  const numbers = new Map<number, number>();
  const transition = (): number => {
    budget.spend();
    const drawn = below(pool);
    const number = numbers.get(drawn) ?? numbers.size;
    numbers.set(drawn, number);
    return number;
  };
  const tokensUpTo = range(placeCount)
    .map(() => below(maxTokens + 1))
    .sort((one, other) => one - other);
  const places = tokensUpTo.map((sum, place): Place => [
    transition(),
    transition(),
    sum - (tokensUpTo[place - 1] ?? 0),
  ]);
  return tNet('Random T-net', places, numbers.size, budget);
}

function transitionCount(places: readonly Place[]): number {
  return places.reduce((count, [giver, taker]) => Math.max(count, giver + 1, taker + 1), 0);
}

/** The places that may follow in an ascending list, whose transitions are numbered as they first appear. */
function* nextPlaces(list: readonly Place[], size: TNetSize): Generator<Place> {
  const used = transitionCount(list);
  const tokensLeft = list.reduce((left, [, , tokens]) => left - tokens, size.tokens);
  const last = list.at(-1) ?? [0, 0, 0];
  for (let giver = last[0]; giver <= used && giver < size.transitions; giver++) {
    for (let taker = 0; taker <= Math.max(used, giver + 1) && taker < size.transitions; taker++) {
      for (let tokens = 0; tokens <= tokensLeft; tokens++) {
        if (compare([giver, taker, tokens], last) >= 0) yield [giver, taker, tokens];
      }
    }
  }
}

/** Whether the remaining places can be ordered so as to undercut the end of the list. `seen` renumbers transitions. */
function hasLesserOrder(
  list: readonly Place[],
  rest: readonly Place[],
  seen: readonly number[],
  budget: Budget,
): boolean {
  budget.spend(rest.length * list.length);
  return rest.some((place, index) => {
    if (index > 0 && compare(place, rest[index - 1]) === 0) return false;
    const [giver, taker, tokens] = place;
    const order = [...new Set([...seen, giver, taker])];
    const difference = compare([order.indexOf(giver), order.indexOf(taker), tokens], list[list.length - rest.length]);
    return difference < 0 || (difference === 0 && hasLesserOrder(list, rest.toSpliced(index, 1), order, budget));
  });
}

function compare(one: Place, other: Place): number {
  return one[0] - other[0] || one[1] - other[1] || one[2] - other[2];
}

function tNet(name: string, places: readonly Place[], transitions: number, budget: Budget): Net {
  const [inputs, outputs] = range(2).map(() => repeated(transitions, budget, (): Flow[][] => [[]]));
  places.forEach(([giver, taker], place) => {
    budget.spend();
    const flow = { place, weight: 1n };
    outputs[giver].push(flow);
    inputs[taker].push(flow);
  });
  return {
    kind: 'net',
    name,
    places: repeated(places.length, budget, (place) => [`p${place}`]),
    transitions: repeated(transitions, budget, (transition) => [`t${transition}`]),
    inputs,
    outputs,
    initialMarking: places.map(([, , tokens]) => BigInt(tokens)),
  };
}
