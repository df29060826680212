import { MAX_FINDINGS_PER_CODE, type Finding, type FindingCode, type Findings } from './finding.js';

/** Keeps the first findings of each code, and counts the rest without working out their witnesses. */
export class FindingLog {
  private kept: Finding[] = [];
  private readonly counts = new Map<FindingCode, number>();

  constructor(private readonly maxPerCode = MAX_FINDINGS_PER_CODE) {}

  get isEmpty(): boolean {
    return this.kept.length === 0;
  }

  has(...codes: FindingCode[]): boolean {
    return codes.some((code) => this.counts.has(code));
  }

  add(code: FindingCode, witness: () => Finding): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    if (count <= this.maxPerCode) this.kept.push(witness());
    this.counts.set(code, count);
  }

  addAll(findings: Iterable<Finding>): void {
    for (const finding of findings) this.add(finding.code, () => finding);
  }

  drop(...codes: FindingCode[]): void {
    this.kept = this.kept.filter(({ code }) => !codes.includes(code));
    for (const code of codes) this.counts.delete(code);
  }

  snapshot(): Findings {
    const over = [...this.counts].filter(([, count]) => count > this.maxPerCode);
    return {
      findings: [...this.kept],
      omitted: Object.fromEntries(over.map(([code, count]) => [code, count - this.maxPerCode])),
    };
  }
}
