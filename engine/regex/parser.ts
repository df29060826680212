import type { Budget } from '../support/budget.js';
import type { InputError } from '../support/errors.js';
import type { Expression } from './expression.js';
import { Scanner } from './scanner.js';

type PrefixOperator = 'complement' | 'prefixes';

/** What has been read since an opening parenthesis, or since the start. */
interface Group {
  readonly opening: number;
  /** The operators before the parenthesis. */
  readonly operators: readonly PrefixOperator[];
  readonly union: Expression[];
  intersection: Expression[];
  sequence: Expression[];
}

/** Reads APT's syntax. `!` and `@` bind most tightly, then repetitions, sequence, `&` and `|`. */
export function parseRegularExpression(text: string, budget: Budget): Expression {
  budget.require('maxRegexLength', text.length);
  const scanner = new Scanner(text);
  const enclosing: Group[] = [];
  let group = emptyGroup(0, []);
  for (;;) {
    const operators = prefixOperators(scanner);
    const opening = scanner.position;
    if (scanner.accept('(')) {
      budget.require('maxRegexDepth', enclosing.push(group));
      group = emptyGroup(opening, operators);
      continue;
    }
    group.sequence.push(repeated(scanner, applied(operators, atom(scanner))));

    while (scanner.peek() === ')') {
      const outer = enclosing.pop();
      if (!outer) throw scanner.error('This ) closes no parenthesis.');
      scanner.accept(')');
      outer.sequence.push(repeated(scanner, finished(group)));
      group = outer;
    }
    if (scanner.peek() === undefined) break;
    if (scanner.accept('&')) endSequence(group);
    else if (scanner.accept('|')) endIntersection(group);
  }
  if (enclosing.length > 0) throw scanner.error('This ( is never closed.', group.opening);
  return finished(group);
}

function emptyGroup(opening: number, operators: readonly PrefixOperator[]): Group {
  return { opening, operators, union: [], intersection: [], sequence: [] };
}

function endSequence(group: Group): void {
  group.intersection.push(combined('sequence', group.sequence));
  group.sequence = [];
}

function endIntersection(group: Group): void {
  endSequence(group);
  group.union.push(combined('intersection', group.intersection));
  group.intersection = [];
}

function finished(group: Group): Expression {
  endIntersection(group);
  return applied(group.operators, combined('union', group.union));
}

function combined(kind: 'sequence' | 'intersection' | 'union', operands: readonly Expression[]): Expression {
  return operands.length === 1 ? operands[0] : { kind, operands };
}

function prefixOperators(scanner: Scanner): PrefixOperator[] {
  const operators: PrefixOperator[] = [];
  for (;;) {
    if (scanner.accept('!')) operators.push('complement');
    else if (scanner.accept('@')) operators.push('prefixes');
    else return operators;
  }
}

function applied(operators: readonly PrefixOperator[], operand: Expression): Expression {
  return operators.reduceRight((inner: Expression, kind): Expression => ({ kind, operands: [inner] }), operand);
}

function repeated(scanner: Scanner, operand: Expression): Expression {
  let expression = operand;
  for (let counts = scanner.repetition(); counts; counts = scanner.repetition()) {
    expression = { kind: 'repetition', operands: [expression], ...counts };
  }
  return expression;
}

function atom(scanner: Scanner): Expression {
  if (scanner.accept('$')) return { kind: 'sequence', operands: [] };
  if (scanner.accept('~')) return { kind: 'union', operands: [] };
  const name = scanner.label();
  if (name === undefined) throw missingOperand(scanner);
  return { kind: 'label', name };
}

function missingOperand(scanner: Scanner): InputError {
  const found = scanner.peek();
  if (found === undefined) return scanner.error('The text ends where a label or ( must come. The empty word is $.');
  if (')|&'.includes(found)) return scanner.error(`A label or ( must come before this ${found}. The empty word is $.`);
  if ('*+?{'.includes(found)) return scanner.error(`This ${found} has nothing before it to repeat.`);
  return scanner.error(
    `${JSON.stringify(found)} is no operator. Labels consist of the letters a-z, A-Z, digits and _.`,
  );
}
