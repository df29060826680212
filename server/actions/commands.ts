import { MessageType, type CancellationToken } from 'vscode-languageserver';
import type { Verdict } from '../../engine/findings/judge.js';
import { Cancelled } from '../../engine/support/budget.js';
import { InputError } from '../../engine/support/errors.js';
import { aNetOfClass, className, formatOptions, parseOptions } from '../../engine/synthesis/options.js';
import { setTarget } from '../../language/edits/synthesis-edits.js';
import { holdsLts, type SourceOfLts } from '../../language/source.js';
import type { ModelAnalysis } from '../diagnostics/analysis.js';
import { targetOf } from '../diagnostics/questions.js';
import { fieldsOf } from '../diagnostics/settings.js';
import type { Effect, ServerContext } from '../lsp/context.js';
import { ask, tell } from '../lsp/messages.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { carryOut, OUTDATED } from './effects.js';
import { intoBlock, intoFile } from './net-effects.js';
import { showNewFile } from './new-file.js';

/** Adds the commands of server/protocol/actions.ts that stand alone. */
export function addActionCommands(context: ServerContext): void {
  const { commands, analyses, progress } = context;
  commands.set('aptls.synthesize', ([argument], token) => synthesize(context, argument, token));
  commands.set('aptls.continueAnalysis', ([argument]) => analyses.goOn(snapshotFor(context, argument)));
  commands.set('aptls.cancel', () => progress.cancelAll());
  commands.set('aptls.showNewFile', ([argument]) => showNewFile(context, snapshotFor(context, argument)));
}

function snapshotFor({ documents }: ServerContext, argument: unknown): Snapshot {
  const { uri } = fieldsOf(argument);
  if (typeof uri !== 'string')
    throw new InputError('This command takes one argument, such as {"uri": "file:///a.apt"}.');
  const snapshot = documents.get(uri);
  if (snapshot === undefined) throw new InputError(`The document ${uri} is not open.`);
  return snapshot;
}

async function synthesize(context: ServerContext, argument: unknown, token: CancellationToken): Promise<void> {
  const snapshot = snapshotFor(context, argument);
  const { options, into } = fieldsOf(argument);
  const source = await ltsSourceOf(snapshot);
  const place = into === 'file' ? intoFile : intoBlock;
  let answer: ModelAnalysis;
  try {
    answer = await solve(context, snapshot, source, typeof options === 'string' ? options : undefined, token);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    return snapshot.isCurrent ? undefined : tell(context.connection, MessageType.Warning, OUTDATED);
  }
  const verdict: Verdict = answer.verdict ?? { kind: 'pending' };
  if (verdict.kind === 'solvable') return carryOut(context, snapshot, place(source, verdict));
  if (verdict.kind === 'undecided')
    return tell(context.connection, MessageType.Warning, `Undecided. ${verdict.reason}`);
  // The command is done, however long the user looks at the message.
  void explainFailure(context, source, answer, place).then((effect) => effect && carryOut(context, snapshot, effect));
}

async function ltsSourceOf(snapshot: Snapshot): Promise<SourceOfLts> {
  const source = await snapshot.source();
  if (holdsLts(source)) return source;
  if (source.content) throw new InputError(`${snapshot.name} holds a net. Synthesis starts from a transition system.`);
  const mistake = source.problems.find(({ severity }) => severity === 'error');
  const line = mistake && snapshot.lines.positionAt(mistake.span.start).line + 1;
  throw new InputError(snapshot.refusal ?? `Line ${line} of ${snapshot.name} has an error. ${mistake?.message}`);
}

/** Takes the live analysis if that has answered the same question. */
async function solve(
  { analyses, workers, configuration }: ServerContext,
  snapshot: Snapshot,
  source: SourceOfLts,
  options: string | undefined,
  token: CancellationToken,
): Promise<ModelAnalysis> {
  const live = analyses.current(snapshot);
  if (options === undefined && live?.status === 'complete') return live;
  const target = options === undefined ? targetOf(source, configuration.current.target) : parseOptions(options);
  const title = `Synthesizing ${aNetOfClass(target ?? {})} for ${snapshot.name}`;
  return workers.run(
    'analyzeModel',
    { model: source.content.model, target },
    { token: [token, snapshot.token], title },
  );
}

/** Gives the first reason, and lets the user choose how to go on. */
async function explainFailure(
  { connection }: ServerContext,
  source: SourceOfLts,
  { verdict, target, reports }: ModelAnalysis,
  place: typeof intoBlock,
): Promise<Effect | undefined> {
  const choices: { title: string; effect: Effect }[] = [];
  if (verdict?.kind === 'unsolvable' && verdict.alternative) {
    const { alternative } = verdict;
    choices.push({
      title: `Synthesize ${aNetOfClass(alternative.options)} instead`,
      effect: place(source, alternative),
    });
  }
  if (target && formatOptions(target) !== (source.target && formatOptions(source.target.options))) {
    const effect = { kind: 'edit', edits: () => setTarget(source, formatOptions(target)) } as const;
    choices.push({ title: 'Set this target to see the reasons', effect });
  }
  // Without a target, the last obstacle is the one that rules out the widest class.
  const reason = reports.at(target ? 0 : -1)?.explanation.message ?? '';
  const message = `No ${className(target ?? {})} has this behaviour. ${reason}`.trim();
  return (await ask(connection, MessageType.Warning, message, choices))?.effect;
}
