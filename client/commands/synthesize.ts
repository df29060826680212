import type * as vscode from 'vscode';
import type { OptionEntry } from '../../server/protocol/commands.js';
import { askLine, pickMany } from '../ui/prompts.js';
import type { Tools } from './tools.js';

const TITLE = 'Synthesize with Options';

let lastPicked: ReadonlySet<string> = new Set();

export function synthesize({ server }: Tools, document: vscode.TextDocument): Promise<void> {
  return server.execute('aptls.synthesize', { uri: server.uriOf(document) });
}

export function continueAnalysis({ server }: Tools, document: vscode.TextDocument): Promise<void> {
  return server.execute('aptls.continueAnalysis', { uri: server.uriOf(document) });
}

export async function synthesizeWithOptions({ server }: Tools, document: vscode.TextDocument): Promise<void> {
  const choices = (await server.catalog()).options.map((option) => ({
    value: option,
    label: option.title,
    description: option.title.replaceAll(' ', '-') === option.spelling ? undefined : option.spelling,
    detail: option.description,
    picked: lastPicked.has(option.spelling),
  }));
  const picked = await pickMany({ title: TITLE, prompt: 'Tick what the net must be, or nothing for any net' }, choices);
  lastPicked = new Set(picked.map(({ spelling }) => spelling));

  const words: string[] = [];
  for (const option of picked) words.push(await spelledOut(option));
  await server.execute('aptls.synthesize', { uri: server.uriOf(document), options: words.join(',') || 'none' });
}

async function spelledOut({ spelling, description }: OptionEntry): Promise<string> {
  if (!spelling.startsWith('k-')) return spelling;
  return askLine({ title: `${TITLE}: the k in ${spelling}`, prompt: description, example: '2' }, (k) => {
    if (!/^0*[1-9]\d*$/.test(k)) throw new Error('k must be a whole number, at least 1.');
    return k + spelling.slice(1);
  });
}
