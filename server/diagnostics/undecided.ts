import { LimitExceeded } from '../../engine/support/limits.js';
import type { Report } from './analysis.js';
import { ruleSeverity } from './rules.js';

/** Says that work was given up. The reason is in whole sentences. */
export function undecidedReport(reason: string): Report {
  const explanation = {
    code: 'undecided',
    message: `Undecided. ${reason}`,
    anchors: [],
    related: [],
    details: [
      { kind: 'paragraph', content: ['This is not a "no". The findings shown are true, but there may be more.'] },
    ],
    highlight: { states: [], arcs: [], missingArcs: [] },
  } as const;
  return { explanation, severity: ruleSeverity('undecided') };
}

/** The engine knows the time budget of live analysis only as its limit on seconds, and would name the wrong setting. */
export function blameTimeBudget(report: Report, milliseconds: number): Report {
  const outOfTime = new LimitExceeded('maxSeconds', milliseconds / 1000).message;
  if (!report.explanation.message.includes(outOfTime)) return report;
  return undecidedReport(`The analysis needs more than the ${milliseconds} ms of the setting apt.analysis.timeBudget.`);
}
