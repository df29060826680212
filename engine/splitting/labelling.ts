import { arcsByLabel } from '../model/arc-index.js';
import { labelName, type Lts } from '../model/lts.js';
import { isAptName, NameSupply } from '../model/names.js';
import { groupBy } from '../support/iterables.js';

/** The arcs that one transition fires. They have the same label. */
export type Copy = readonly number[];

/** A way to split labels: each arc belongs to one copy of its label. A copy that does not change stays the same object. */
export class Labelling {
  /** For each arc, the number of its copy. */
  readonly copyOf: Int32Array;

  constructor(
    readonly lts: Lts,
    readonly copies: readonly Copy[],
  ) {
    this.copyOf = new Int32Array(lts.source.length);
    for (let number = 0; number < copies.length; number++) for (const arc of copies[number]) this.copyOf[arc] = number;
  }

  static unsplit(lts: Lts): Labelling {
    return new Labelling(
      lts,
      lts.labels.map((_, label) => [...arcsByLabel(lts).of(label)]),
    );
  }

  get size(): number {
    return this.copies.length;
  }

  labelOf(copy: Copy): number {
    return this.lts.label[copy[0]];
  }

  /** Splits some copies, so that only arcs with the same key stay together. */
  split(copies: Iterable<Copy>, keyOf: (arc: number) => unknown): Labelling {
    const partsOf = new Map<Copy, Copy[]>();
    for (const copy of copies) {
      const parts = groupBy(copy, keyOf);
      if (parts.size > 1) partsOf.set(copy, [...parts.values()]);
    }
    return this.replaced(partsOf.keys(), [...partsOf.values()].flat());
  }

  /** Joins those of the copies that have the same label. */
  joined(copies: Iterable<Copy>): Labelling {
    const groups = [...groupBy(new Set(copies), (copy) => this.labelOf(copy)).values()].filter(
      ({ length }) => length > 1,
    );
    return this.replaced(
      groups.flat(),
      groups.map((group) => group.flat()),
    );
  }

  /** The copies by label, and then in the order of the text. */
  sorted(): Labelling {
    const copies = this.copies.map((copy) => copy.toSorted((one, other) => one - other));
    return new Labelling(
      this.lts,
      copies.sort((one, other) => this.labelOf(one) - this.labelOf(other) || one[0] - other[0]),
    );
  }

  /** A name for each copy: `a`, `a_2`, `a_3`. */
  names(): string[] {
    const labels = this.lts.labels.map((text) => labelName(this.lts, text));
    const supply = new NameSupply(labels);
    const unused = new Set(labels.filter(isAptName));
    return this.copies
      .map((copy) => labels[this.labelOf(copy)])
      .map((label) => (unused.delete(label) ? label : supply.fresh(label)));
  }

  /** The LTS in which each copy is a label of its own, at the same location. */
  relabelled(): Lts {
    const { states, initial, source, target, labelOptions } = this.lts;
    const lts: Lts = { kind: 'lts', states, labels: this.names(), initial, source, label: this.copyOf, target };
    if (!labelOptions?.size) return lts;
    const options = this.copies.map((copy) => labelOptions.get(this.labelOf(copy)) ?? []);
    return { ...lts, labelOptions: new Map(options.entries()) };
  }

  private replaced(old: Iterable<Copy>, fresh: readonly Copy[]): Labelling {
    const gone = new Set(old);
    return gone.size === 0
      ? this
      : new Labelling(this.lts, [...this.copies.filter((copy) => !gone.has(copy)), ...fresh]);
  }
}
