import { InputError } from '../../engine/support/errors.js';
import { fieldsOf } from '../lsp/fields.js';
import type { ServerContext } from '../lsp/context.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { synthesizeOnRequest } from './synthesize-command.js';

/** Adds the commands of server/protocol/actions.ts that stand alone. */
export function addActionCommands(context: ServerContext): void {
  const { commands, analyses, progress } = context;
  commands.set('aptls.synthesize', ([argument], token) => {
    const { options, into } = fieldsOf(argument);
    const wish = { options: typeof options === 'string' ? options : undefined, intoFile: into === 'file' };
    return synthesizeOnRequest(context, snapshotFor(context, argument), wish, token);
  });
  commands.set('aptls.continueAnalysis', ([argument]) => analyses.goOn(snapshotFor(context, argument)));
  commands.set('aptls.cancel', () => progress.cancelAll());
}

function snapshotFor({ documents }: ServerContext, argument: unknown): Snapshot {
  const { uri } = fieldsOf(argument);
  if (typeof uri !== 'string') throw new InputError('This command takes one argument: {"uri": "file:///…"}.');
  const snapshot = documents.get(uri);
  if (snapshot === undefined) throw new InputError(`The document ${uri} is not open.`);
  return snapshot;
}
