import { LtsBuilder } from '../model/lts-builder.js';
import type { Budget } from '../support/budget.js';
import { complement, determinize, intersection, minimize, prefixClosure, SILENT, type Automaton } from './automata.js';
import { bottomUp, type Expression, type Repetition } from './expression.js';

/** The minimal automaton of an expression. A complement is taken over the labels of the whole expression. */
export function minimalAutomaton(root: Expression, budget: Budget): Automaton {
  const parts = bottomUp(root);
  const alphabet = [...new Set(parts.flatMap((part) => (part.kind === 'label' ? [part.name] : [])))];
  const finished = new Map<Expression, Automaton>();
  const automatonOf = (part: Expression): Automaton =>
    minimize(finished.get(part) ?? new Wiring(finished, budget).automatonOf(part), budget);

  // These operators need deterministic operands. All others are wired together, and made deterministic once.
  for (const part of parts) {
    if (part.kind === 'complement') finished.set(part, complement(automatonOf(part.operands[0]), alphabet, budget));
    if (part.kind === 'prefixes') finished.set(part, prefixClosure(automatonOf(part.operands[0])));
    if (part.kind === 'intersection') {
      const both = (one: Automaton, other: Automaton): Automaton => minimize(intersection(one, other, budget), budget);
      finished.set(part, part.operands.map(automatonOf).reduce(both));
    }
  }
  return automatonOf(root);
}

/** Thompson's construction, from the top down. What joins two states never enters the first or leaves the second. */
class Wiring {
  private readonly builder = new LtsBuilder();
  private readonly pending: [Expression, number, number][] = [];
  private size = 0;

  constructor(
    private readonly finished: ReadonlyMap<Expression, Automaton>,
    private readonly budget: Budget,
  ) {}

  automatonOf(expression: Expression): Automaton {
    const [initial, final] = [this.builder.addState(), this.builder.addState()];
    this.plan(expression, initial, final);
    for (let task = this.pending.pop(); task; task = this.pending.pop()) this.join(...task);
    return determinize(this.builder.build(initial), final, this.budget);
  }

  private plan(expression: Expression, from: number, to: number): void {
    this.grow(1);
    this.pending.push([expression, from, to]);
  }

  private grow(amount: number): void {
    this.budget.spend(amount);
    this.budget.require('maxStates', (this.size += amount));
  }

  private join(expression: Expression, from: number, to: number): void {
    const automaton = this.finished.get(expression);
    if (automaton) this.embed(automaton, from, to);
    else if (expression.kind === 'label') this.builder.addArc(from, expression.name, to);
    else if (expression.kind === 'repetition') this.repeat(expression.operands[0], expression, from, to);
    else if (expression.kind === 'union') for (const operand of expression.operands) this.plan(operand, from, to);
    else
      this.skip(
        expression.operands.reduce((state, operand) => this.append(operand, state), from),
        to,
      );
  }

  private skip(from: number, to: number): void {
    this.builder.addArc(from, SILENT, to);
  }

  /** Returns the new state at the end. */
  private append(expression: Expression, from: number): number {
    const end = this.builder.addState();
    this.plan(expression, from, end);
    return end;
  }

  private repeat(operand: Expression, { min, max }: Repetition, from: number, to: number): void {
    const copies = max === Infinity ? min - 1 : max;
    this.budget.require('maxStates', this.size + copies);
    let state = from;
    for (let count = 0; count < copies; count++) {
      if (count >= min) this.skip(state, to);
      state = this.append(operand, state);
    }
    if (max === Infinity) {
      if (min === 0) this.skip(state, to);
      const loop = this.builder.addState();
      this.skip(state, loop);
      state = this.append(operand, loop);
      this.skip(state, loop);
    }
    this.skip(state, to);
  }

  private embed({ lts, accepting }: Automaton, from: number, to: number): void {
    this.grow(lts.states.length);
    const copies = lts.states.map(() => this.builder.addState());
    this.skip(from, copies[lts.initial]);
    lts.source.forEach((source, arc) => {
      this.builder.addArc(copies[source], lts.labels[lts.label[arc]], copies[lts.target[arc]]);
    });
    for (const [state, copy] of copies.entries()) if (accepting[state]) this.skip(copy, to);
  }
}
