import { MessageType, type WorkspaceEdit } from 'vscode-languageserver';
import { InputError } from '../../engine/support/errors.js';
import type { Effect, ServerContext } from '../lsp/context.js';
import { tell } from '../lsp/messages.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { createsFiles } from './delivery.js';
import { freeNameBeside, newFileEdit, showNewFile, writeNewFile } from './new-file.js';

export const OUTDATED = 'Nothing was changed, because the text was edited in the meantime.';

/** One edit, and so one step to undo. It carries the snapshot's version if the client checks versions. */
export function workspaceEditOf(context: ServerContext, snapshot: Snapshot, effect: Effect): WorkspaceEdit | undefined {
  if (effect.kind === 'command') return undefined;
  if (effect.kind === 'file') return newFileEdit(freeNameBeside(context, snapshot, effect.suffix), effect.text());
  const { uri, version } = snapshot;
  const edits = snapshot.textEdits(effect.edits());
  return context.client.capabilities.workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}

/** Applies an edit or creates a file on the server's own initiative, unless the text has changed. */
export async function carryOut(context: ServerContext, snapshot: Snapshot, effect: Effect): Promise<void> {
  if (!snapshot.isCurrent) return tell(context.connection, MessageType.Warning, OUTDATED);
  if (effect.kind !== 'file') return void (await apply(context, workspaceEditOf(context, snapshot, effect) ?? {}));

  const { capabilities } = context.client;
  const file = freeNameBeside(context, snapshot, effect.suffix);
  if (!createsFiles(capabilities) || !capabilities.workspace?.applyEdit) writeNewFile(file, effect.text());
  else if (!(await apply(context, newFileEdit(file, effect.text())))) return;
  await showNewFile(context, file);
}

async function apply({ connection, client }: ServerContext, edit: WorkspaceEdit): Promise<boolean> {
  if (!client.capabilities.workspace?.applyEdit) throw new InputError('This editor takes no edits from a command.');
  const { applied, failureReason = 'The text may have changed.' } = await connection.workspace.applyEdit(edit);
  if (!applied) tell(connection, MessageType.Warning, `The editor did not apply the edit. ${failureReason}`);
  return applied;
}
