import { MAX_FINDINGS_PER_CODE, type Finding, type FindingCode, type Findings } from './finding.js';

/** Keeps the first findings of each code, and counts the rest without working out their witnesses. */
export class FindingLog {
  private kept: Finding[] = [];
  private readonly counts = new Map<FindingCode, number>();
  private countsAreOpen?: true;

  constructor(private readonly maxPerCode = MAX_FINDINGS_PER_CODE) {}

  get isEmpty(): boolean {
    return this.kept.length === 0;
  }

  has(...codes: FindingCode[]): boolean {
    return codes.some((code) => this.counts.has(code));
  }

  /** Without a witness, the finding is only counted. */
  add(code: FindingCode, witness?: () => Finding): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    if (witness && count <= this.maxPerCode) this.kept.push(witness());
    this.counts.set(code, count);
  }

  breakOff(): void {
    this.countsAreOpen = true;
  }

  addAll(findings: Iterable<Finding>): void {
    for (const finding of findings) this.add(finding.code, () => finding);
  }

  drop(...codes: FindingCode[]): void {
    this.kept = this.kept.filter(({ code }) => !codes.includes(code));
    for (const code of codes) this.counts.delete(code);
  }

  snapshot(): Findings {
    const omitted = [...this.counts].map(
      ([code, count]) => [code, count - this.kept.filter((kept) => kept.code === code).length] as const,
    );
    return {
      findings: [...this.kept],
      omitted: Object.fromEntries(omitted.filter(([, count]) => count > 0)),
      countsAreOpen: this.countsAreOpen,
    };
  }
}
