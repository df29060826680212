import { MAX_FINDINGS_PER_CODE } from '../../engine/findings/finding.js';
import { groupBy } from '../../engine/support/iterables.js';
import type { Problem, Related } from '../../language/problems.js';
import type { LtsSource, NetSource, Source } from '../../language/source.js';
import type { Span } from '../../language/span.js';
import type { Analysis, Report, Severity } from './analysis.js';
import type { Settings } from './settings.js';
import { contains, runsOf, spanOfElement, touches } from './spans.js';

/** A witness in more pieces than this is underlined at its first piece only. */
const MAX_UNDERLINED_RUNS = 3;
const MAX_RELATED = 20;

/** A diagnostic in offsets, with what it was made from. */
export interface Remark {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  readonly related: readonly Related[];
  readonly problem?: Problem;
  readonly report?: Report;
  /** The number of the block that the report is about. */
  readonly block?: number;
}

/** All that there is to say about a text, in its order, with the user's severities. */
export function remarksOn(source: Source, analysis: Analysis | undefined, severities: Settings['severity']): Remark[] {
  const problems = source.problems.map((problem): Remark => ({ ...problem, problem }));
  return [...problems, ...(analysis ? remarksOnBehaviour(source, analysis) : [])]
    .flatMap((remark) => {
      const severity = severities.get(remark.code) ?? remark.severity;
      return severity === 'off' ? [] : { ...remark, severity };
    })
    .sort(byPosition);
}

/** The remarks at a span that stand for obstacles to synthesis. */
export function obstaclesAt(remarks: readonly Remark[], span: Span): Remark[] {
  return remarks.filter((remark) => remark.report?.finding !== undefined && touches(remark.span, span));
}

function remarksOnBehaviour({ text, content, blocks }: Source, analysis: Analysis): Remark[] {
  const place = (report: Report, whole: Span): Remark[] => placeReport(text, content, report, whole);
  const ofModel = analysis.reports.map((report) => place(report, content?.map.type ?? { start: 0, end: 0 }));
  const ofBlocks = analysis.blocks.flatMap((check, block) => {
    const report = check.kind === 'valid' ? undefined : check.report;
    return report ? [place(report, blocks[block].header).map((remark) => ({ ...remark, block }))] : [];
  });
  const byCode = groupBy([...ofModel, ...ofBlocks], ([{ code }]) => code);
  return [...byCode].flatMap(([code, findings]) => capped(findings, analysis.omitted[code] ?? 0));
}

/** One remark for each piece of the witness. A report without anchors stands at `whole`. */
function placeReport(text: string, content: LtsSource | NetSource | undefined, report: Report, whole: Span): Remark[] {
  const { code, message, anchors, related } = report.explanation;
  const spans = content ? anchors.map((anchor) => spanOfElement(content, anchor)) : [];
  const runs = spans.length > 0 ? runsOf(text, spans) : [whole];
  const named = content ? related.map((r) => ({ span: spanOfElement(content, r.element), message: r.message })) : [];
  const unnamed = runs
    .slice(0, MAX_RELATED + 1)
    .filter((run) => !named.some(({ span }) => contains(run, span)))
    .map((span) => ({ span, message: 'Another part of this finding.' }));
  const underlined = runs.length > MAX_UNDERLINED_RUNS ? runs.slice(0, 1) : runs;
  return underlined.map((span) => {
    const elsewhere = [...named, ...unnamed].filter((other) => !contains(span, other.span));
    return { code, severity: report.severity, message, span, related: elsewhere.slice(0, MAX_RELATED), report };
  });
}

/** Keeps whole findings of one code while their remarks fit. The last remark says how many findings remain. */
function capped(findings: readonly (readonly Remark[])[], omitted: number): Remark[] {
  const shown: Remark[] = [];
  let remaining = findings.length + omitted;
  for (const remarks of findings) {
    if (shown.length + remarks.length > MAX_FINDINGS_PER_CODE) break;
    shown.push(...remarks);
    remaining--;
  }
  if (remaining === 0) return shown;
  const last = shown.sort(byPosition)[shown.length - 1];
  const note = `${remaining} more of this kind ${remaining === 1 ? 'is' : 'are'} not shown.`;
  return shown.with(-1, { ...last, message: `${last.message} ${note}` });
}

function byPosition(a: Remark, b: Remark): number {
  return a.span.start - b.span.start;
}
