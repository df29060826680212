import * as vscode from 'vscode';
import { openUntitled } from '../ui/files.js';
import { askLine, pickOne } from '../ui/prompts.js';
import type { Tools } from './tools.js';

export async function newLtsFromWord({ server }: Tools): Promise<void> {
  const title = 'New LTS from Word';
  const shape = await pickOne<'circle' | 'path'>({ title, prompt: 'Does the word repeat?' }, [
    { value: 'circle', label: 'Cyclic', detail: 'A circle: the last letter leads back to the initial state.' },
    { value: 'path', label: 'Plain', detail: 'A path: after the last letter, nothing more can happen.' },
  ]);
  const prompt = 'Each letter is a label. Put commas or spaces between longer labels.';
  const text = await askLine({ title, prompt, example: 'abcbadabd   or   coin, tea, serve' }, (word, token) =>
    server.ask('apt/commands/ltsOfWord', { word, shape }, token),
  );
  await openUntitled(text);
}

export async function weakSynthesize({ server }: Tools): Promise<void> {
  const title = 'Weak Synthesis';
  const prompt = 'How often does each label occur in the cycle of the weighted marked graph?';
  let answer = await askLine({ title, prompt, example: 'a=2, b=3, c=2' }, (vector, token) =>
    server.ask('apt/commands/weakSynthesize', { vector }, token),
  );
  while ('divided' in answer) {
    const { divided, refusal } = answer;
    const vector = await pickOne({ title, prompt: 'This vector is not prime' }, [
      { value: divided, label: `Use ${divided} instead`, detail: refusal },
    ]);
    answer = await server.ask('apt/commands/weakSynthesize', { vector });
  }
  await openUntitled(answer.net);
}

/** Opens a copy of a shipped example, so that it can be changed. */
export async function openExample(context: vscode.ExtensionContext, name?: unknown): Promise<void> {
  const folder = vscode.Uri.joinPath(context.extensionUri, 'examples');
  const files = (await vscode.workspace.fs.readDirectory(folder)).map(([file]) => file).sort();
  const examples = await Promise.all(
    files.map(async (file) => {
      const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, file)));
      return { value: text, label: file, detail: /^\/\/ (.*)/.exec(text)?.[1] };
    }),
  );
  const named = examples.find(({ label }) => label === name)?.value;
  await openUntitled(named ?? (await pickOne({ title: 'Open Example', prompt: 'Which one?' }, examples)));
}
