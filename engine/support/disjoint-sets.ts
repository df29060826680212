/** A partition of the numbers below some size, whose sets can be joined (union-find). */
export class DisjointSets {
  private readonly parent: number[] = [];
  /** How many sets there are. */
  count = 0;

  constructor(size: number) {
    this.growTo(size);
  }

  /** Each new number is a set of its own. */
  growTo(size: number): void {
    for (; this.parent.length < size; this.count++) this.parent.push(this.parent.length);
  }

  /** The least element of this element's set. */
  find(element: number): number {
    const { parent } = this;
    while (parent[element] !== element) element = parent[element] = parent[parent[element]];
    return element;
  }

  /** Returns whether the two were in different sets. */
  join(first: number, second: number): boolean {
    const [a, b] = [this.find(first), this.find(second)];
    if (a === b) return false;
    this.parent[Math.max(a, b)] = Math.min(a, b);
    this.count--;
    return true;
  }

  /** The set of each element, with sets numbered from 0 in the order of their least elements. */
  numbering(): Int32Array {
    const numbers = new Int32Array(this.parent.length);
    for (let element = 0, next = 0; element < numbers.length; element++) {
      const least = this.find(element);
      numbers[element] = least === element ? next++ : numbers[least];
    }
    return numbers;
  }
}
