import type { Lts } from '../../engine/model/lts.js';
import type { Net } from '../../engine/model/net.js';
import { allowExtraBehaviour } from '../../engine/repair/extra-behaviour.js';
import { splitLabel, type LabelSplit } from '../../engine/repair/split-label.js';
import type { Budget } from '../../engine/support/budget.js';
import { aNetOfClass, type SynthesisOptions } from '../../engine/synthesis/options.js';
import { synthesize } from '../../engine/synthesis/synthesize.js';
import { arcParts, bracketsAfter } from '../../language/edits/item-parts.js';
import { appendItems } from '../../language/edits/layout.js';
import { changeLts } from '../../language/edits/lts-edits.js';
import { readSource } from '../../language/read-source.js';
import { holdsLts, type SourceOfLts } from '../../language/source.js';
import { applyEdits, replace, spanAt, textOf, type Edit } from '../../language/span.js';
import type { JobContext } from '../worker/job.js';

export interface RepairQuestion {
  readonly source: SourceOfLts;
  readonly options: SynthesisOptions;
}

/** An edit after which the text has a solution in the class. That has been tried on the edited text itself. */
export interface Repair {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Split extends Repair {
  readonly label: string;
  /** Solves the LTS as it is, with several transitions for the label. */
  readonly labelledNet: Net;
}

/** More changes than this are counted in a title, not listed. */
const MAX_LISTED = 2;

/**
 *     s0 a s1   s1 b s2      ->      s0 a s1     s1 b s2
 *     s2 a s3   s3 b s0              s2 a_2 s3   s3 b s0
 */
export async function findSplit(
  { source, options }: RepairQuestion,
  { budget }: JobContext,
): Promise<Split | undefined> {
  const lts = source.content.model;
  const split = splitLabel(lts, options, budget);
  if (split === undefined) return undefined;
  const edits = relabelling(source, split);
  if (!(await solves(source, edits, options, budget))) return undefined;

  const label = lts.labels[split.label];
  const renamings = split.relabelled.map(({ arc, name }) => `${name} at ${lts.states[lts.source[arc]]}`);
  const change =
    renamings.length > MAX_LISTED ? `rename ${renamings.length} of its arcs` : `call it ${renamings.join(' and ')}`;
  const title = `Split label ${label} (${change}) so that ${aNetOfClass(options)} exists`;
  return { title, edits, label, labelledNet: split.labelledNet };
}

/** The new labels inherit the options of the old one, and so its location. */
function relabelling(source: SourceOfLts, { label, relabelled }: LabelSplit): Edit[] {
  const { text } = source;
  const { arcs, labels, unusedLabels } = source.content.map;
  const brackets = bracketsAfter(text, spanAt(labels, label));
  const undeclared = [...new Set(relabelled.map(({ name }) => name))].filter((name) => !unusedLabels.includes(name));
  return [
    ...appendItems(
      source,
      'labels',
      undeclared.map((name) => name + (brackets ? textOf(text, brackets) : '')),
    ),
    ...relabelled.map(({ arc, name }) => replace(arcParts(text, spanAt(arcs, arc)).label, name)),
  ];
}

/**
 *     s0 a s1   s1 b s2      ->      s0 a s1   s1 b s2
 *     s0 b s3                        s0 b s3   s3 a s2
 */
export async function findExtraBehaviour(
  { source, options }: RepairQuestion,
  { budget }: JobContext,
): Promise<Repair | undefined> {
  const extra = allowExtraBehaviour(source.content.model, options, budget);
  if (extra === undefined) return undefined;
  const { newArcs, newStates, mergedStates, lts } = extra;
  const edits = editsFor(source, lts);
  if (edits.length === 0 || !(await solves(source, edits, options, budget))) return undefined;

  const { states } = source.content.model;
  const merges = mergedStates.map(([state, into]) => `${states[state]} into ${states[into]}`);
  const changes = [
    change(
      'add',
      newArcs.map((arc) => `the arc ${arc.join(' ')}`),
      'arcs',
    ),
    change(
      'add',
      newStates.map((state) => `the state ${state}`),
      'states',
    ),
    change('merge', merges, 'states into others'),
  ].flat();
  return { title: `Allow the extra behaviour (${changes.join(', ')}) so that ${aNetOfClass(options)} exists`, edits };
}

function change(verb: string, items: readonly string[], plural: string): string[] {
  if (items.length === 0) return [];
  return [items.length > MAX_LISTED ? `${verb} ${items.length} ${plural}` : `${verb} ${items.join(' and ')}`];
}

/** Removes the states that the wanted LTS lacks, and adds those of its arcs that the text lacks. */
function editsFor(source: SourceOfLts, wanted: Lts): Edit[] {
  const kept = new Set(wanted.states);
  const { states, labels } = wanted;
  return changeLts(source, {
    removeStates: source.content.model.states.flatMap((name, state) => (kept.has(name) ? [] : state)),
    addArcs: Array.from(wanted.source, (from, arc) => [
      states[from],
      labels[wanted.label[arc]],
      states[wanted.target[arc]],
    ]),
  });
}

async function solves(
  { text }: SourceOfLts,
  edits: readonly Edit[],
  options: SynthesisOptions,
  budget: Budget,
): Promise<boolean> {
  const edited = await readSource(applyEdits(text, edits));
  return holdsLts(edited) && synthesize(edited.content.model, { ...options, quickFail: true }, budget).solved;
}
