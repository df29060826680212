import * as vscode from 'vscode';
import { plain } from './plain-text.js';

const SHOW = {
  information: vscode.window.showInformationMessage,
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
} as const;

export type Tone = keyof typeof SHOW;

/** Shows a message as plain text. `buttons` holds what each one does; nobody waits for a click. */
export function notify(tone: Tone, message: string, buttons: Readonly<Record<string, () => unknown>> = {}): void {
  void choose(tone, message, Object.keys(buttons)).then((title) => title && buttons[title]());
}

/** Shows a message as plain text, and answers with the button that was clicked. */
export async function choose(tone: Tone, message: string, buttons: readonly string[]): Promise<string | undefined> {
  const items = buttons.map((title) => ({ title: plain(title), original: title }));
  return (await SHOW[tone](plain(message), ...items))?.original;
}
