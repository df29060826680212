import type { Net } from '../model/net.js';
import { effectOf, MAX_WITNESS_LENGTH } from './covering-sequence.js';
import type { Exploration } from './exploration.js';
import { UnboundedNet, type Pump } from './unbounded-net.js';

/** A firing sequence that fills a place. With a `cycle`, that must be repeated afterwards. */
export interface Filling {
  readonly place: number;
  readonly sequence: readonly number[];
  readonly cycle?: readonly number[];
}

/** The most tokens that a place ever holds, with the way there. An unbounded net has a pump and no bound. */
export function smallestBound(exploration: Exploration): { bound?: bigint; witness?: Filling } {
  const { net } = exploration;
  const maxima = new PlaceMaxima(exploration);
  try {
    for (const state of exploration.states()) maxima.note(state);
  } catch (error) {
    if (error instanceof UnboundedNet) return { witness: pumping(error.pump) };
    throw error;
  }
  if (net.places.length === 0) return { bound: 0n };
  const place = [...net.places.keys()].reduce((best, next) =>
    maxima.tokens(next) > maxima.tokens(best) ? next : best,
  );
  return { bound: maxima.tokens(place), witness: { place, sequence: exploration.pathTo(maxima.stateOf(place)) } };
}

/** A way to put more than `bound` tokens on a place. The search stops at the first. */
export function boundExceeded(exploration: Exploration, bound: bigint): Filling | undefined {
  const { net } = exploration;
  const crowded = net.initialMarking.findIndex((tokens) => tokens > bound);
  if (crowded >= 0) return { place: crowded, sequence: [] };
  const { store } = exploration.game;
  const tooMany = store.codes.encode(bound + 1n);
  try {
    for (const state of exploration.states()) {
      for (let slot = 0; slot < store.changedCount; slot++) {
        const place = store.changed[slot];
        if (store.codes.atLeast(store.tokens[place], tooMany)) return { place, sequence: exploration.pathTo(state) };
      }
    }
    return undefined;
  } catch (error) {
    if (error instanceof UnboundedNet) return pumpingBeyond(net, error.pump, bound);
    throw error;
  }
}

/** The most tokens that each place has held at the states noted so far. */
export class PlaceMaxima {
  private readonly codes: Int32Array;
  private readonly states: Int32Array;

  constructor(private readonly exploration: Exploration) {
    this.codes = exploration.game.store.read(0);
    this.states = new Int32Array(this.codes.length);
  }

  /** Takes in the state that is being visited. */
  note(state: number): void {
    const { store } = this.exploration.game;
    for (let slot = 0; slot < store.changedCount; slot++) {
      const place = store.changed[slot];
      if (store.codes.atLeast(this.codes[place], store.tokens[place])) continue;
      this.codes[place] = store.tokens[place];
      this.states[place] = state;
    }
  }

  tokens(place: number): bigint {
    return this.exploration.game.store.codes.decode(this.codes[place]);
  }

  stateOf(place: number): number {
    return this.states[place];
  }
}

function pumping({ prefix, cycle, places }: Pump): Filling {
  return { place: places[0], sequence: prefix, cycle };
}

/** The pump with its rounds written out, unless they are too many. */
function pumpingBeyond(net: Net, pump: Pump, bound: bigint): Filling {
  const { prefix, cycle, places } = pump;
  const [place] = places;
  const tokens = net.initialMarking[place] + effectOf(net, prefix)[place];
  const rounds = tokens > bound ? 0n : (bound - tokens) / effectOf(net, cycle)[place] + 1n;
  if (rounds * BigInt(cycle.length) > MAX_WITNESS_LENGTH) return pumping(pump);
  return { place, sequence: prefix.concat(new Array<readonly number[]>(Number(rounds)).fill(cycle).flat()) };
}
