import type * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';
import { registerCommands } from './commands/index.js';
import { createLanguageClient } from './language-client.js';
import { registerPreview } from './preview/index.js';
import { registerStatusItem } from './status-item.js';

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  client = createLanguageClient(context);
  registerStatusItem(context, client);
  registerCommands(context, client);
  registerPreview(context, client);
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
