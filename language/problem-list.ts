import { PROBLEM_KINDS, type Fix, type Problem, type ProblemCode, type Related, type Severity } from './problems.js';
import type { Span } from './span.js';

const MOST_PROBLEMS_OF_A_CODE = 20;

export interface Details {
  readonly span: Span;
  readonly message: string;
  readonly related?: readonly Related[];
  readonly fixes?: readonly Fix[];
  /** Only where it is not the code's own. */
  readonly severity?: Severity;
}

/** Collects problems. A file can have millions, so only the first of each code are put into words. */
export class ProblemList {
  private readonly problems: Problem[] = [];
  private readonly counts = new Map<ProblemCode, number>();
  hasErrors = false;

  report(code: ProblemCode, describe: () => Details): void {
    if (this.count(code, 1) > MOST_PROBLEMS_OF_A_CODE) return;
    const problem = { code, severity: PROBLEM_KINDS[code].severity, related: [], fixes: [], ...describe() };
    this.hasErrors ||= problem.severity === 'error';
    this.problems.push(problem);
  }

  absorb(other: ProblemList, wanted: (code: ProblemCode) => boolean = () => true): void {
    for (const problem of other.problems) {
      if (!wanted(problem.code)) continue;
      this.hasErrors ||= problem.severity === 'error';
      this.problems.push(problem);
    }
    for (const [code, count] of other.counts) this.count(code, count);
  }

  /** In the order of the text. The last of a code says how many are left out. */
  toArray(): Problem[] {
    const shown = new Map<ProblemCode, number>();
    return this.problems
      .toSorted((a, b) => a.span.start - b.span.start)
      .flatMap((problem) => {
        const rank = (shown.get(problem.code) ?? 0) + 1;
        shown.set(problem.code, rank);
        if (rank > MOST_PROBLEMS_OF_A_CODE) return [];
        const hidden = rank === MOST_PROBLEMS_OF_A_CODE ? this.count(problem.code, 0) - rank : 0;
        return hidden > 0 ? { ...problem, message: `${problem.message} (${hidden} more of this kind.)` } : problem;
      });
  }

  private count(code: ProblemCode, more: number): number {
    const count = (this.counts.get(code) ?? 0) + more;
    this.counts.set(code, count);
    return count;
  }
}

const LONGEST_QUOTATION = 40;

/** The user's text inside a message: short, on one line, and with nothing invisible. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  const visible = short.replace(/[\r\n\t]+/g, ' ').replace(/\p{C}/gu, (char) => `<${codePoint(char)}>`);
  return /^".*"$/.test(visible) ? visible : `"${visible}"`;
}

/** Ends the message about a habit that shows this often. */
export function andElsewhere(count: number): string {
  return count > 1 ? ` (here and in ${count - 1} more ${count > 2 ? 'places' : 'place'})` : '';
}

export function codePoint(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
