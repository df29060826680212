import type { Diagnostic } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Budget } from '../../engine/support/budget.js';
import type { Source } from '../../language/source.js';
import type { Analysis } from './analysis.js';
import { analyzeModel, checkBlocks } from './analyze.js';
import { blocksQuestion, modelQuestion } from './questions.js';
import { remarksOn } from './remarks.js';
import { toDiagnostic } from './to-lsp.js';

export interface LintOptions {
  /** Past one of its limits, the file is `undecided`. */
  readonly budget?: Budget;
  /** The options for a file that states no target. */
  readonly target?: string;
}

/** The editor's diagnostics for a text, worked out on this thread and without a connection. */
export function lintSource(source: Source, uri: string, options: LintOptions = {}): Diagnostic[] {
  const lines = TextDocument.create(uri, 'apt', 0, source.text);
  const remarks = remarksOn(source, analyzeSource(source, options), new Map());
  return remarks.map((remark) => toDiagnostic(remark, lines, { relatedInformation: true }));
}

export function analyzeSource(source: Source, options: LintOptions = {}): Analysis | undefined {
  const ofModel = modelQuestion(source, options.target ?? '');
  if (ofModel === undefined) return undefined;
  const context = { budget: options.budget ?? new Budget(), report: () => {} };
  const ofBlocks = blocksQuestion(source);
  return { blocks: ofBlocks ? checkBlocks(ofBlocks, context) : [], ...analyzeModel(ofModel, context) };
}
