import * as vscode from 'vscode';
import {
  WorkDoneProgress,
  WorkDoneProgressCreateRequest,
  type BaseLanguageClient,
  type ProgressToken,
} from 'vscode-languageclient';
import { plain } from './ui/plain-text.js';

interface Work {
  readonly title: string;
  readonly message?: string;
}

/**
 * Shows what the server is working on, for as long as it does; a click cancels it.
 * The library would open a notification for each piece of work, also for the analysis that follows an edit.
 */
export function registerStatusItem(context: vscode.ExtensionContext, client: BaseLanguageClient): void {
  const item = vscode.window.createStatusBarItem('apt.work', vscode.StatusBarAlignment.Left);
  item.name = 'APT: Running Work';
  item.command = 'apt.cancel';
  const running = new Map<ProgressToken, Work>();

  function follow(token: ProgressToken): void {
    const subscription = client.onProgress(WorkDoneProgress.type, token, (progress) => {
      const title = progress.kind === 'begin' ? progress.title : running.get(token)?.title;
      if (progress.kind === 'end') {
        running.delete(token);
        subscription.dispose();
      } else if (title !== undefined) running.set(token, { title, message: progress.message });
      show(item, [...running.values()]);
    });
  }

  context.subscriptions.push(
    item,
    client.onDidChangeState(() => {
      running.clear();
      item.hide();
    }),
  );
  // Features start in the order of their registration, and the last handler of a request wins.
  client.registerFeature({
    fillClientCapabilities() {},
    initialize: () => void client.onRequest(WorkDoneProgressCreateRequest.type, ({ token }) => follow(token)),
    getState: () => ({ kind: 'static' }),
    clear() {},
  });
}

function show(item: vscode.StatusBarItem, running: readonly Work[]): void {
  const lines = running.map(({ title, message }) => plain(message ? `${title}: ${message}` : title));
  if (lines.length === 0) return item.hide();
  const others = lines.length > 1 ? ` and ${lines.length - 1} more` : '';
  item.text = `$(sync~spin) ${lines.at(-1)}${others} $(stop-circle)`;
  item.tooltip = [...lines, 'Click to cancel.'].join('\n');
  item.accessibilityInformation = { label: `${lines.join('. ')}. Cancel.`, role: 'button' };
  item.show();
}
