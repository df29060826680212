// The entry point that VS Code's extension host loads: under @vscode/test-electron and under code-server alike.
import * as vscode from 'vscode';
import { CASES, OUTCOMES_FILE } from './cases.js';

export async function run() {
  const outcomes = {};
  for (const [name, body] of Object.entries(CASES)) {
    outcomes[name] = await body(vscode).then(
      () => 'passed',
      (error) => error.stack ?? String(error),
    );
    await discardEditors();
  }
  const [{ uri }] = vscode.workspace.workspaceFolders;
  await vscode.workspace.fs.writeFile(vscode.Uri.joinPath(uri, OUTCOMES_FILE), Buffer.from(JSON.stringify(outcomes)));
}

async function discardEditors() {
  for (let left = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length; left > 0; left--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}
