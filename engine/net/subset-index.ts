import type { Budget } from '../support/budget.js';

interface TrieNode {
  readonly member: number;
  readonly children: TrieNode[];
}

/**
 * Sets of numbers, of which none contains another, each given in ascending order. They are kept in a trie, so the
 * search for the subsets of a set leaves a whole branch at the first number that the set lacks.
 */
export class SubsetIndex {
  /** The sizes of all sets, added up. */
  entryCount = 0;

  /** By first member. Since no set contains another, the sets are the leaves. */
  private readonly roots: (TrieNode | undefined)[];
  private readonly isQueried: Uint8Array;

  constructor(
    universe: number,
    private readonly budget: Budget,
  ) {
    this.roots = new Array<TrieNode | undefined>(universe).fill(undefined);
    this.isQueried = new Uint8Array(universe);
  }

  add(set: readonly number[]): void {
    this.entryCount += set.length;
    this.pathOf(set);
  }

  delete(set: readonly number[]): void {
    this.entryCount -= set.length;
    const path = this.pathOf(set);
    for (let depth = path.length - 1; depth > 0; depth--) {
      const siblings = path[depth - 1].children;
      siblings.splice(siblings.indexOf(path[depth]), 1);
      if (siblings.length > 0) return;
    }
    this.roots[set[0]] = undefined;
  }

  /** Whether at least so many of the sets are subsets of this one. */
  hasSubsets(set: readonly number[], atLeast: number): boolean {
    const pending: TrieNode[] = [];
    for (const member of set) {
      this.isQueried[member] = 1;
      const root = this.roots[member];
      if (root !== undefined) pending.push(root);
    }
    let missing = atLeast;
    for (let node = pending.pop(); node !== undefined && missing > 0; node = pending.pop()) {
      this.budget.spend();
      if (node.children.length === 0) missing--;
      for (const child of node.children) if (this.isQueried[child.member]) pending.push(child);
    }
    for (const member of set) this.isQueried[member] = 0;
    return missing === 0;
  }

  /** The nodes along a set, which are made where they are missing. */
  private pathOf(set: readonly number[]): TrieNode[] {
    const path = [(this.roots[set[0]] ??= { member: set[0], children: [] })];
    for (let depth = 1; depth < set.length; depth++) {
      const { children } = path[depth - 1];
      let child = children.find(({ member }) => member === set[depth]);
      if (child === undefined) children.push((child = { member: set[depth], children: [] }));
      path.push(child);
    }
    return path;
  }
}
