import { IntList } from '../support/int-list.js';
import type { Lts } from './lts.js';

/** Collects states and arcs. Labels are numbered as they first appear, so each is on some arc. */
export class LtsBuilder {
  private readonly states: string[] = [];
  private readonly labelNumbers = new Map<string, number>();
  private readonly source = new IntList();
  private readonly label = new IntList();
  private readonly target = new IntList();

  get stateCount(): number {
    return this.states.length;
  }

  addState(name = `s${this.states.length}`): number {
    return this.states.push(name) - 1;
  }

  /** The caller adds no arc twice. */
  addArc(source: number, labelName: string, target: number): void {
    let label = this.labelNumbers.get(labelName);
    if (label === undefined) this.labelNumbers.set(labelName, (label = this.labelNumbers.size));
    this.source.push(source);
    this.label.push(label);
    this.target.push(target);
  }

  build(initial = 0): Lts {
    return {
      kind: 'lts',
      states: this.states,
      labels: [...this.labelNumbers.keys()],
      initial,
      source: this.source.toArray(),
      label: this.label.toArray(),
      target: this.target.toArray(),
    };
  }
}

/** The path `s0 w1 s1 w2 …`, or the circle that returns to `s0` with the last letter. */
export function ltsOfWord(word: readonly string[], shape: 'path' | 'circle'): Lts {
  const builder = new LtsBuilder();
  const stateCount = shape === 'circle' ? Math.max(word.length, 1) : word.length + 1;
  for (let state = 0; state < stateCount; state++) builder.addState();
  word.forEach((letter, position) => builder.addArc(position, letter, (position + 1) % stateCount));
  return builder.build();
}
