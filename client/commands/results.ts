import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Answer } from '../../server/protocol/commands.js';
import { browse, exists, fileName, LANGUAGE, openUntitled, writeText } from '../ui/files.js';
import { notify } from '../ui/notify.js';

/** Where answers go: lines to an output channel, which keeps the earlier ones, and models to editors of their own. */
export class Results implements vscode.Disposable {
  private readonly channel = vscode.window.createOutputChannel('APT Results');

  async showAnswer(heading: string, { report, documents, files }: Answer): Promise<void> {
    if (report !== '' || documents.length + files.length === 0) {
      this.log(heading, report);
      this.channel.show(true);
    }
    for (const { text, isModel } of documents) await openUntitled(text, isModel ? LANGUAGE : 'plaintext');
    if (files.length > 0) await writeFiles(files);
  }

  /** Says that a conversion is done, and what it could not carry over. */
  showConversion(done: string, losses: readonly string[]): void {
    if (losses.length === 0) return notify('information', `${done}.`);
    this.log(done, losses.join('\n'));
    const rest = losses.length > 1 ? ` (and ${losses.length - 1} more)` : '';
    notify('warning', `${done}, with changes: ${losses[0]}${rest}`, { 'Show All': () => this.channel.show(true) });
  }

  dispose(): void {
    this.channel.dispose();
  }

  private log(heading: string, lines: string): void {
    this.channel.append(`── ${heading}\n${lines.trimEnd() || 'There is nothing to report.'}\n\n`);
  }
}

async function writeFiles(files: Answer['files']): Promise<void> {
  const title = `A folder for ${files.length} new files`;
  const folder = await browse({ title, canSelectFolders: true, canSelectFiles: false, openLabel: 'Write Here' });
  const targets = files.map(({ path }) => vscode.Uri.joinPath(folder, posix.basename(path)));
  for (const target of targets) {
    if (await exists(target)) throw new Error(`Nothing was written: ${fileName(target)} is in that folder already.`);
  }
  for (const [index, { text }] of files.entries()) await writeText(targets[index], text);
  notify('information', `Wrote ${files.length} files to ${fileName(folder)}.`);
}
