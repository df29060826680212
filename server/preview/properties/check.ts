import type { Budget } from '../../../engine/support/budget.js';
import type { Property, Witness } from '../../protocol/preview.js';

/** One row of the property sheet. */
export interface Check {
  readonly name: string;
  readonly definition: string;
  /** May throw `LimitExceeded`, or `UnboundedNet` if it needs all markings. */
  decide(budget: Budget): Outcome;
}

export interface Group {
  readonly title: string;
  readonly checks: readonly Check[];
}

export type Evidence = Property['evidence'][number];
export type Outcome = Pick<Property, 'answer' | 'remark' | 'evidence'>;

const MOST_LISTED = 24;
const MOST_ELEMENTS = 400;

export function evidence(text: string, witness: Witness): Evidence {
  return { text, witness: { ...witness, elements: witness.elements.slice(0, MOST_ELEMENTS) } };
}

/** A property that holds unless there is a counterexample. */
export function unless<Counterexample>(
  found: Counterexample | undefined,
  show: (found: Counterexample) => Evidence | Evidence[],
): Outcome {
  return found === undefined ? { answer: 'yes', evidence: [] } : { answer: 'no', evidence: [show(found)].flat() };
}

export function listing<Item>(items: readonly Item[], show: (item: Item) => Evidence): Outcome {
  const more = items.length - MOST_LISTED;
  const remark = items.length === 0 ? 'none' : more > 0 ? `and ${more.toLocaleString('en')} more` : undefined;
  return { answer: 'listing', remark, evidence: items.slice(0, MOST_LISTED).map(show) };
}
