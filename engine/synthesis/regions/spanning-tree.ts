import { arcsByLabel, incoming, outgoing } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';
import { pathsFromInitial } from '../../model/shortest-paths.js';
import { arcOfStep, backwards, endOfStep, startOfStep, type Walk } from '../../model/walk.js';
import { abs } from '../../support/integers.js';
import { memoize } from '../../support/memoize.js';
import { effects as effectsOf, type Effects, type Region, type Tokens } from './region.js';

/** A place is worked out in runs if at most one label in so many changes it. */
const LABELS_PER_CHANGE = 200;

/** One walk from the root to each reachable state. Along it, effects add up to the state's tokens. */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** Twice the label of each state's last step, plus 1 if the step goes against its arc. */
  readonly move: Int32Array;
  /** Room for what each move adds to a place. It is all 0 between calls. */
  private readonly change: Float64Array;
  /** Whether the tree is a path that follows its arcs through the states in their order, as for a word. */
  private readonly isWord: boolean;
  private last?: { readonly region: Region; readonly tokens: Tokens };

  constructor(
    readonly lts: Lts,
    /** The reachable states, nearest first. */
    readonly order: Int32Array,
    private readonly lastStep: Int32Array,
  ) {
    this.root = order[0];
    this.change = new Float64Array(2 * lts.labels.length);
    this.parent = new Int32Array(lts.states.length).fill(-1);
    this.move = new Int32Array(lts.states.length);
    for (let position = 1; position < order.length; position++) {
      const step = lastStep[order[position]];
      this.parent[order[position]] = startOfStep(lts, step);
      this.move[order[position]] = 2 * lts.label[arcOfStep(step)] + (step < 0 ? 1 : 0);
    }
    this.isWord = this.parent.every((parent, state) => parent === state - 1 && (state === 0 || lastStep[state] >= 0));
  }

  /** The walk from the root, or from the last state on the way at which it may start. */
  walkTo(state: number, mayStartAt?: (ancestor: number) => boolean): Walk {
    const walk: number[] = [];
    for (let at = state; at !== this.root && !mayStartAt?.(at); at = this.parent[at]) walk.push(this.lastStep[at]);
    return walk.reverse();
  }

  /** The closed walk that an arc outside the tree makes with the tree. */
  cycleThrough(chord: number): Walk {
    const there = this.walkTo(this.lts.source[chord]);
    const back = this.walkTo(this.lts.target[chord]);
    let shared = 0;
    while (shared < there.length && there[shared] === back[shared]) shared++;
    return [...there.slice(shared), chord, ...backwards(back.slice(shared))];
  }

  tokens(atRoot: bigint, effects: ReadonlyMap<number, bigint>, room?: Float64Array): Tokens {
    const { order, parent, move } = this;
    let largest = 0n;
    for (const effect of effects.values()) if (abs(effect) > largest) largest = abs(effect);

    if (abs(atRoot) + largest * BigInt(order.length + 1) > Number.MAX_SAFE_INTEGER) {
      const tokens = new Array<bigint>(parent.length).fill(atRoot);
      for (const state of order.subarray(1)) {
        tokens[state] = tokens[parent[state]] + (effects.get(move[state] >> 1) ?? 0n) * (move[state] & 1 ? -1n : 1n);
      }
      return tokens;
    }
    const inDoubles = new Map<number, number>();
    effects.forEach((effect, label) => inDoubles.set(label, Number(effect)));
    return this.tokensInDoubles(Number(atRoot), inDoubles, room);
  }

  /** A new place is asked for its tokens several times in a row, so the last answer is kept. The next overwrites it. */
  tokensOf(region: Region): Tokens {
    if (this.last?.region !== region) {
      const room = this.last?.tokens instanceof Float64Array ? this.last.tokens : undefined;
      this.last = { region, tokens: this.tokens(region.tokens, effectsOf(region), room) };
    }
    return this.last.tokens;
  }

  tokensInDoubles(
    atRoot: number,
    effects: Effects,
    tokens: Float64Array = new Float64Array(this.parent.length),
  ): Float64Array {
    const { change } = this;
    if (this.isWord && LABELS_PER_CHANGE * effects.size < this.lts.labels.length)
      return this.inRuns(atRoot, effects, tokens);
    effects.forEach((effect, label) => (change[2 * label + 1] = -(change[2 * label] = effect)));
    tokens[this.root] = atRoot;
    this.addUp(change, tokens);
    for (const label of effects.keys()) change[2 * label] = change[2 * label + 1] = 0;
    return tokens;
  }

  /** Between two of the few arcs that change them, the tokens stay the same. */
  private inRuns(atRoot: number, effects: Effects, tokens: Float64Array): Float64Array {
    const { lts, lastStep, move } = this;
    const arcs = [...effects.keys()].flatMap((label) => [...arcsByLabel(lts).of(label)]);
    const changes = arcs.flatMap((arc) =>
      lts.target[arc] > 0 && lastStep[lts.target[arc]] === arc ? lts.target[arc] : [],
    );
    let [start, count] = [0, atRoot];
    for (const state of Int32Array.from(changes).sort()) {
      tokens.fill(count, start, state);
      [start, count] = [state, count + (effects.get(move[state] >> 1) ?? 0)];
    }
    return tokens.fill(count, start);
  }

  /** Fills in the tokens of all states from those of the root, given what each move adds. */
  addUp(change: Float64Array, tokens: Float64Array): void {
    const { order, parent, move } = this;
    // Along a path, not reading back what has just been written doubles the speed.
    for (let position = 1, previous = this.root, count = tokens[previous]; position < order.length; position++) {
      const state = order[position];
      if (parent[state] !== previous) count = tokens[parent[state]];
      tokens[state] = count += change[move[state]];
      previous = state;
    }
  }

  /** A number for each state that is linear, modulo `HASH_MODULUS`, in the Parikh vector of its walk. */
  linearHashes(hashOfLabel: Float64Array): Float64Array {
    const { order, parent, move } = this;
    const hashes = new Float64Array(parent.length);
    for (let position = 1; position < order.length; position++) {
      const state = order[position];
      const step = hashOfLabel[move[state] >> 1];
      hashes[state] = wrapped(hashes[parent[state]] + (move[state] & 1 ? -step : step));
    }
    return hashes;
  }
}

/** A prime small enough for sums of three hashes to be exact as doubles. */
const HASH_MODULUS = 2 ** 51 - 129;

export function wrapped(hash: number): number {
  return hash < 0 ? hash + HASH_MODULUS : hash >= HASH_MODULUS ? hash - HASH_MODULUS : hash;
}

export function residue(value: bigint): number {
  return wrapped(Number(value % BigInt(HASH_MODULUS)));
}

export const initialTree = memoize((lts: Lts) => {
  const { order, arcTo } = pathsFromInitial(lts);
  return new SpanningTree(lts, order, arcTo);
});

/** The tree of shortest walks, which may go against arcs. A reason that is told from this root is short. */
export function treeAround(lts: Lts, root: number): SpanningTree {
  const unvisited = new Uint8Array(lts.states.length);
  for (const state of pathsFromInitial(lts).order) unvisited[state] = 1;
  const order = new Int32Array(pathsFromInitial(lts).order.length);
  const lastStep = new Int32Array(lts.states.length);
  let reached = 0;
  const visit = (state: number, step: number): void => {
    if (unvisited[state] === 0) return;
    unvisited[state] = 0;
    lastStep[state] = step;
    order[reached++] = state;
  };
  visit(root, 0);
  const [leaving, entering] = [outgoing(lts), incoming(lts)];
  for (let next = 0; next < reached; next++) {
    const state = order[next];
    for (let slot = leaving.start[state]; slot < leaving.start[state + 1]; slot++) {
      visit(endOfStep(lts, leaving.arcs[slot]), leaving.arcs[slot]);
    }
    for (let slot = entering.start[state]; slot < entering.start[state + 1]; slot++) {
      visit(endOfStep(lts, ~entering.arcs[slot]), ~entering.arcs[slot]);
    }
  }
  return new SpanningTree(lts, order, lastStep);
}
