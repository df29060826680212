import { arcFrom, arcsByLabel } from '../../model/arc-index.js';
import { copyOf } from '../../solver/doubles.js';
import { SignSearch } from '../../solver/signs.js';
import type { Lead } from '../../solver/twin-rows.js';
import { distinctChords } from './chords.js';
import { placeWithEffects } from './completion.js';
import { ParikhVectors } from './parikh-vectors.js';
import type { RegionSystem } from './region-system.js';
import { weights, type Effects, type Region } from './region.js';

/** A state, by its Parikh vector, and the tokens that the place needs there. */
export interface Witness extends Lead {
  readonly state: number;
}

const MAX_LABELS = 100;
const NO_STATE = -1;
/** More would slow each step down by more than they save. */
export const MAX_GUESSES = 32;

/**
 * Finds plain places with no linear program. Such a place disables a label only where it is empty. From there on, it
 * must not fall below 0 on the way to any state, nor below 1 if that state enables the label. So the gains of the labels,
 * each -1, 0 or 1, are all there is to find, and the nearest states say most about them.
 *
 * Of the class it knows `plain` and `pure`. So its "no" holds for every narrower class. Where cycles tie the gains
 * together, see `plain-places.ts`.
 */
export class PlainSearch {
  private readonly vectors: ParikhVectors;
  private readonly signs: SignSearch;
  /** By state. */
  private readonly tokens: Float64Array;
  private readonly needs: Uint8Array;
  private readonly distances: Int32Array;
  /** For the arc by which the tree reaches a state: how often its label occurs on the way to its source. */
  private readonly countsBefore: Int32Array;
  private measuredFrom?: Float64Array;
  private lastWitnesses: readonly Witness[] = [];

  private constructor(private readonly system: RegionSystem) {
    const { tree, budget } = system;
    this.vectors = new ParikhVectors(tree, budget);
    this.signs = new SignSearch(tree.lts.labels.length, budget);
    this.tokens = new Float64Array(tree.order.length);
    this.needs = new Uint8Array(tree.order.length);
    this.distances = new Int32Array(tree.order.length);
    this.countsBefore = tree.move.map((move, state) => {
      const source = move & 1 || state === tree.root ? state : tree.parent[state];
      return this.vectors.of(source)[move >> 1];
    });
  }

  /** Nothing, if it is not for this LTS and class. No cycle may tie the gains together. */
  static of(system: RegionSystem): PlainSearch | undefined {
    const { tree, options } = system;
    const applies = options.plain && tree.lts.labels.length <= MAX_LABELS && distinctChords(tree).length === 0;
    return applies ? new PlainSearch(system) : undefined;
  }

  /** As `placeAfter`, for a state. What has ruled out the place for one state often does so for the next. */
  placeFor(state: number, label: number, steps: number): Region | Witness[] | undefined {
    const { lts } = this.system.tree;
    const guesses = this.lastWitnesses.map((old) => ({ ...old, least: arcFrom(lts, old.state, label) < 0 ? 0 : 1 }));
    const outcome = this.placeAfter(this.vectors.of(state), label, guesses, steps);
    if (Array.isArray(outcome)) this.lastWitnesses = outcome.slice(-MAX_GUESSES);
    return outcome;
  }

  /**
   * A place of the class that disables the label after a Parikh vector; or the witnesses against all such places; or no
   * answer within so many steps. Good guesses at those witnesses spare scans of all states.
   */
  placeAfter(
    counts: Float64Array,
    label: number,
    guesses: readonly Witness[],
    steps: number,
  ): Region | Witness[] | undefined {
    const witnesses = [...guesses];
    return this.system.budget.within({ steps }, () => {
      const outcome = this.gainsFor(counts, label, witnesses, !!this.system.options.pure);
      if (Array.isArray(outcome)) return outcome;
      const withoutSideCondition = outcome.has(label) ? outcome : this.gainsFor(counts, label, witnesses, true);
      return this.placeWith(Array.isArray(withoutSideCondition) ? outcome : withoutSideCondition, label);
    });
  }

  /** Adds to the witnesses until they allow only a place, or nothing. */
  private gainsFor(counts: Float64Array, label: number, witnesses: Witness[], isPure: boolean): Effects | Witness[] {
    // A label that takes the one token cannot give two, and in a pure place gives none.
    const own = { point: copyOf(counts), least: isPure ? 1 : 0, state: NO_STATE };
    own.point[label]--;
    for (;;) {
      const outcome = this.signs.solve(counts, [own, ...witnesses]);
      if (Array.isArray(outcome)) return outcome.filter((witness) => witness !== own);
      const starved = this.starvedStates(outcome, counts, label);
      if (starved.length === 0) return outcome;
      for (const state of starved) witnesses.push({ point: this.vectors.of(state), least: this.needs[state], state });
    }
  }

  private placeWith(gains: Effects, label: number): Region | undefined {
    const { tokens, take, give } = placeWithEffects(this.system, gains, []) as Region;
    const side: [number, bigint][] = gains.has(label) ? [] : [[label, 1n]];
    const place = { tokens, take: weights([...take, ...side]), give: weights([...give, ...side]) };
    return this.system.admits(place) ? place : undefined;
  }

  /** Of the states in which the place holds too little, the nearest and the poorest. */
  private starvedStates(gains: Effects, counts: Float64Array, label: number): number[] {
    const { tree, budget } = this.system;
    budget.spend(2 * tree.order.length);
    let atRoot = 0;
    gains.forEach((gain, each) => (atRoot -= gain * counts[each]));
    const tokens = tree.tokensInDoubles(atRoot, gains, this.tokens);
    const needs = this.needsOf(label);
    const distances = this.distancesFrom(counts);
    let nearest = NO_STATE;
    let poorest = NO_STATE;
    for (let state = 0, greatestLack = 0; state < tokens.length; state++) {
      const lack = needs[state] - tokens[state];
      if (lack <= 0) continue;
      if (nearest === NO_STATE || distances[state] < distances[nearest]) nearest = state;
      if (lack <= greatestLack) continue;
      greatestLack = lack;
      poorest = state;
    }
    return nearest === NO_STATE ? [] : [...new Set([nearest, poorest])];
  }

  /** 1 for each state that enables the label, and 0 for the others. */
  private needsOf(label: number): Uint8Array {
    const { lts } = this.system.tree;
    const { start, arcs } = arcsByLabel(lts);
    const needs = this.needs.fill(0);
    for (let slot = start[label]; slot < start[label + 1]; slot++) needs[lts.source[arcs[slot]]] = 1;
    return needs;
  }

  /** By how many labels the way to each state differs from the vector, less that number for the root. */
  private distancesFrom(counts: Float64Array): Int32Array {
    const { distances, countsBefore } = this;
    if (this.measuredFrom === counts) return distances;
    this.measuredFrom = counts;
    const { order, parent, move } = this.system.tree;
    for (let position = 1; position < order.length; position++) {
      const state = order[position];
      const alongTheArc = countsBefore[state] < counts[move[state] >> 1] ? -1 : 1;
      distances[state] = distances[parent[state]] + (move[state] & 1 ? -alongTheArc : alongTheArc);
    }
    return distances;
  }
}
