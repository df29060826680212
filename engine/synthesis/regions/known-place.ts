import { arcsByLabel } from '../../model/arc-index.js';
import type { Lts } from '../../model/lts.js';
import { Bitset } from '../../support/bitset.js';
import type { Goal, Region } from './region.js';
import type { SpanningTree } from './spanning-tree.js';

type Count = number | bigint;

/** A place, with what is asked of it thousands of times. */
export class KnownPlace {
  /** The event problems that it solves, by `keyOf`. */
  readonly disables: Bitset;
  /** How far its tokens swing. Side conditions, which are dropped again where they are not needed, do not count. */
  readonly swing: number = 0;
  private made?: Region;

  /** The `tokens` by state and the `takes` by label may both be off by the same number. */
  constructor(
    lts: Lts,
    private readonly tokens: readonly Count[],
    takes: readonly (Count | undefined)[],
    private readonly makeRegion: () => Region,
  ) {
    const { start, arcs } = arcsByLabel(lts);
    const disables = (this.disables = new Bitset(tokens.length * takes.length));
    for (let label = 0; label < takes.length; label++) {
      const take = takes[label];
      for (let state = 0; take !== undefined && state < tokens.length; state++)
        if (tokens[state] < take) disables.add(label * tokens.length + state);
      const arc = arcs[start[label]];
      this.swing += (Number(tokens[lts.target[arc]]) - Number(tokens[lts.source[arc]])) ** 2;
    }
  }

  static of(region: Region, tree: SpanningTree): KnownPlace {
    const tokens = Array.from<Count>(tree.tokensOf(region));
    const takes = tree.lts.labels.map((_, label) => {
      const take = region.take.get(label);
      // Numbers of one type are compared faster.
      return take !== undefined && typeof tokens[0] === 'number' ? Number(take) : take;
    });
    return new KnownPlace(tree.lts, tokens, takes, () => region);
  }

  /** Most places are only tried, and never need their weights. */
  get region(): Region {
    return (this.made ??= this.makeRegion());
  }

  meets(goal: Goal): boolean {
    const { tokens, disables } = this;
    return goal.kind === 'fewer' ? tokens[goal.state] < tokens[goal.other] : disables.has(keyOf(goal, tokens.length));
  }
}

/** Event problems come first, by label and then by state. */
export function keyOf(goal: Goal, stateCount: number): number {
  return goal.state + stateCount * (goal.kind === 'fewer' ? ~goal.other : goal.label);
}
