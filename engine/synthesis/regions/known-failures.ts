import { arcsByLabel } from '../../model/arc-index.js';
import type { EventProblem } from '../../spec/certificate.js';
import { Bitset } from '../../support/bitset.js';
import { Averages } from './averages.js';
import { disabledByPlainPlaces } from './plain-places.js';
import type { RegionSystem } from './region-system.js';
import type { Twins } from './twins.js';

/** All plain places are tried after so many wasted steps. The try gets a multiple of them, and so does the next. */
const FIRST_WASTE = 1_000_000;
const GROWTH = 3;

/** The event problems that have failed, and those that are then decided without a search. */
export class KnownFailures {
  private readonly failed = new Map<number, Bitset>();
  /** For each label, the twins of the states that enable it or have failed. */
  private readonly hopeless = new Map<number, Bitset>();
  private disabledIfPlain?: Bitset[];
  private wasted = 0;
  private wasteToBear = FIRST_WASTE;
  private averages?: { readonly ifTheyPay: Averages | undefined };

  constructor(
    private readonly system: RegionSystem,
    private readonly twins: Twins,
  ) {}

  has({ state, label }: EventProblem): boolean {
    return this.failed.get(label)?.has(state) ?? false;
  }

  add({ state, label }: EventProblem): void {
    const states = this.failed.get(label) ?? new Bitset(this.system.tree.lts.states.length);
    this.failed.set(label, states);
    states.add(state);
    this.hopeless.get(label)?.add(this.twins.of(state));
  }

  /** Whether the problem fails, if that is known without a search. */
  fails(problem: EventProblem): boolean | undefined {
    if (this.hopelessFor(problem.label).has(this.twins.of(problem.state))) return true;
    if (this.disabledIfPlain) return this.disabledIfPlain[problem.label].has(problem.state) ? undefined : true;
    const averages = (this.averages ??= { ifTheyPay: Averages.of(this.system) }).ifTheyPay;
    const isAverage = averages?.isAverage(problem);
    if (isAverage) return true;
    // That there is some place is enough only if nobody asks to see it.
    return averages?.areTheOnlyFailures && !this.system.options.verbose ? isAverage : undefined;
  }

  /** The more steps the searches have wasted, the more it is worth to try all plain places instead. */
  noteVainSearch(steps: number): void {
    this.wasted += steps;
    if (this.disabledIfPlain || !this.system.options.plain || this.wasted < this.wasteToBear) return;
    this.wasteToBear = GROWTH * this.wasted;
    this.disabledIfPlain = disabledByPlainPlaces(this.system, this.wasteToBear);
  }

  /** More states have become twins. */
  forgetTwins(): void {
    this.hopeless.clear();
  }

  private hopelessFor(label: number): Bitset {
    let twins = this.hopeless.get(label);
    if (!twins) {
      const { lts } = this.system.tree;
      this.hopeless.set(label, (twins = new Bitset(lts.states.length)));
      for (const arc of arcsByLabel(lts).of(label)) twins.add(this.twins.of(lts.source[arc]));
      for (const state of this.failed.has(label) ? lts.states.keys() : []) {
        if (this.has({ kind: 'event', state, label })) twins.add(this.twins.of(state));
      }
    }
    return twins;
  }
}
