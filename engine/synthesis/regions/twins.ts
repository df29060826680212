import { backwards, signedCounts, type Walk } from '../../model/walk.js';
import { nullSpace } from '../../solver/null-space.js';
import type { Vector } from '../../solver/vector.js';
import type { Budget } from '../../support/budget.js';
import { distinctChords } from './chords.js';
import type { SpanningTree } from './spanning-tree.js';
import { alikeStates } from './state-classes.js';

/** The effect vectors that are 0 on the given closed walks. For all closed walks, this is the region basis. */
export function regionBasis(tree: SpanningTree, cycles: Iterable<Walk>, budget: Budget): Vector[] {
  function* rows(): Generator<Vector> {
    for (const cycle of cycles) {
      budget.spend(cycle.length);
      yield new Map([...signedCounts(tree.lts, cycle)].map(([label, count]) => [label, BigInt(count)]));
    }
  }
  return nullSpace(tree.lts.labels.length, rows(), budget);
}

/**
 * States that have the same tokens in every region, because they have the same coordinates in the region basis.
 * A class may allow fewer regions than the basis spans; each pair of states that it cannot separate narrows the basis.
 */
export class Twins {
  private readonly withoutEffect: Walk[] = [];
  private firstTwin?: Int32Array;

  constructor(
    private readonly tree: SpanningTree,
    private readonly budget: Budget,
  ) {}

  /** One state that stands for this one and all its twins. */
  of(state: number): number {
    return (this.firstTwin ??= this.group())[state];
  }

  join(state: number, other: number): void {
    this.withoutEffect.push([...backwards(this.tree.walkTo(state)), ...this.tree.walkTo(other)]);
    this.firstTwin = undefined;
  }

  private group(): Int32Array {
    const { tree, budget } = this;
    const firstTwin = Int32Array.from(tree.lts.states.keys());
    for (const group of alikeStates(tree, regionBasis(tree, this.walks(), budget), budget)) {
      for (const state of group) firstTwin[state] = group[0];
    }
    return firstTwin;
  }

  private *walks(): Generator<Walk> {
    yield* this.withoutEffect;
    for (const chord of distinctChords(this.tree)) yield this.tree.cycleThrough(chord);
  }
}
