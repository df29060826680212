import { lstatSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { MessageType, TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { URI, Utils } from 'vscode-uri';
import { InputError } from '../../engine/support/errors.js';
import type { ServerContext } from '../lsp/context.js';
import { tell } from '../lsp/messages.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { messageOf } from '../worker/failure.js';

/** `circle-wmg.apt`, or else `circle-wmg-2.apt` and so on. */
export function freeNameBeside({ documents }: ServerContext, snapshot: Snapshot, suffix: string): URI {
  const beside = URI.parse(snapshot.uri);
  const { dir, name } = posix.parse(beside.path);
  const open = new Set(documents.keys().map((uri) => URI.parse(uri).toString()));
  for (let attempt = 1; ; attempt++) {
    const base = `${name}-${suffix}${attempt === 1 ? '' : `-${attempt}`}.apt`;
    const file = beside.with({ path: posix.join(dir, base), query: '', fragment: '' });
    if (!open.has(file.toString()) && !existsOnDisk(file)) return file;
  }
}

/** The edit fails rather than overwrite a file that has appeared since its name was chosen. */
export function newFileEdit(file: URI, text: string): WorkspaceEdit {
  const uri = file.toString();
  return {
    documentChanges: [
      { kind: 'create', uri, options: { overwrite: false, ignoreIfExists: false } },
      { textDocument: { uri, version: null }, edits: [TextEdit.insert({ line: 0, character: 0 }, text)] },
    ],
  };
}

/** For a client that cannot create files. */
export function writeNewFile(file: URI, text: string): void {
  if (file.scheme !== 'file') throw new InputError('Save the document first: the new file goes beside it.');
  try {
    writeFileSync(file.fsPath, text, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`Could not create ${Utils.basename(file)}: ${messageOf(error)}`);
  }
}

export async function showNewFile({ connection, client }: ServerContext, file: URI): Promise<void> {
  const canShow = client.capabilities.window?.showDocument?.support;
  const shown = canShow && (await connection.window.showDocument({ uri: file.toString(), takeFocus: true })).success;
  if (!shown) tell(connection, MessageType.Info, `The net is in ${Utils.basename(file)}.`);
}

/** A dangling link counts, since writing to it would create some other file. */
function existsOnDisk(file: URI): boolean {
  try {
    return file.scheme === 'file' && Boolean(lstatSync(file.fsPath));
  } catch {
    return false;
  }
}
