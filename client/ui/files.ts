import { posix } from 'node:path';
import * as vscode from 'vscode';
import { answered } from './prompts.js';

export const LANGUAGE = 'apt';
export const EXTENSIONS = ['apt', 'ats', 'apn'];

/** The document that a command is about: the one that a menu or lens names, or else the one being edited. */
export async function targetDocument(target?: unknown): Promise<vscode.TextDocument> {
  const uri = typeof target === 'string' ? vscode.Uri.parse(target) : target;
  if (uri instanceof vscode.Uri) return vscode.workspace.openTextDocument(uri);
  // While the preview or the output has the focus, the file beside it is meant.
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor?.document.languageId === LANGUAGE)?.document;
  if (!document) throw new Error('Open an .apt file first.');
  return document;
}

export function fileName(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

/** Where dialogs start: beside the document if it lies in a folder, or else in the workspace. */
export function folderNear(uri?: vscode.Uri): vscode.Uri | undefined {
  const inFolder = uri && vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  return inFolder ? vscode.Uri.joinPath(uri, '..') : vscode.workspace.workspaceFolders?.[0]?.uri;
}

export async function browse(options: vscode.OpenDialogOptions): Promise<vscode.Uri> {
  const defaultUri = folderNear(vscode.window.activeTextEditor?.document.uri);
  return answered(await vscode.window.showOpenDialog({ defaultUri, ...options }))[0];
}

/** The result is the user's to save, so that nothing is ever overwritten. */
export async function openUntitled(content: string, language = LANGUAGE): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ content, language });
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.languageId === LANGUAGE);
  const viewColumn = vscode.window.activeTextEditor?.viewColumn ?? editor?.viewColumn;
  await vscode.window.showTextDocument(document, { viewColumn, preview: false });
}

export function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export async function writeText(uri: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}
