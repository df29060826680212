import { lstatSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { MessageType, TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { URI, Utils } from 'vscode-uri';
import { InputError } from '../../engine/support/errors.js';
import type { Effect, ServerContext } from '../lsp/context.js';
import { tell } from '../lsp/messages.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { messageOf } from '../worker/failure.js';

type NewFile = Extract<Effect, { kind: 'file' }>;

/** The file last named for a text. The command that shows it is sent before the name is chosen. */
const latestFile = new WeakMap<Snapshot, URI>();

/** An edit that creates a file beside the document. It fails rather than overwrite one that has appeared since. */
export function newFileEdit(context: ServerContext, snapshot: Snapshot, { suffix, text }: NewFile): WorkspaceEdit {
  const uri = chooseFile(context, snapshot, suffix).toString();
  return {
    documentChanges: [
      { kind: 'create', uri, options: { overwrite: false, ignoreIfExists: false } },
      { textDocument: { uri, version: null }, edits: [TextEdit.insert({ line: 0, character: 0 }, text())] },
    ],
  };
}

/** For a client that cannot create files. */
export function writeNewFile(context: ServerContext, snapshot: Snapshot, { suffix, text }: NewFile): void {
  const file = chooseFile(context, snapshot, suffix);
  if (file.scheme !== 'file') throw new InputError('Save the document first: the new file goes beside it.');
  try {
    writeFileSync(file.fsPath, text(), { flag: 'wx' });
  } catch (error) {
    throw new InputError(`Could not create ${Utils.basename(file)}: ${messageOf(error)}`);
  }
}

export async function showNewFile({ connection, client }: ServerContext, snapshot: Snapshot): Promise<void> {
  const file = latestFile.get(snapshot);
  if (file === undefined) return;
  if (!client.capabilities.window?.showDocument?.support) {
    return tell(connection, MessageType.Info, `The net is in ${Utils.basename(file)}.`);
  }
  await connection.window.showDocument({ uri: file.toString(), takeFocus: true });
}

/** `circle-wmg.apt`, or else `circle-wmg-2.apt` and so on. */
function chooseFile({ documents }: ServerContext, snapshot: Snapshot, suffix: string): URI {
  const beside = URI.parse(snapshot.uri);
  const { dir, name } = posix.parse(beside.path);
  const open = new Set(documents.keys().map((uri) => URI.parse(uri).toString()));
  for (let attempt = 1; ; attempt++) {
    const base = `${name}-${suffix}${attempt === 1 ? '' : `-${attempt}`}.apt`;
    const file = beside.with({ path: posix.join(dir, base), query: '', fragment: '' });
    if (open.has(file.toString()) || existsOnDisk(file)) continue;
    latestFile.set(snapshot, file);
    return file;
  }
}

/** A dangling link counts, since writing to it would create some other file. */
function existsOnDisk(file: URI): boolean {
  try {
    return file.scheme === 'file' && Boolean(lstatSync(file.fsPath));
  } catch {
    return false;
  }
}
