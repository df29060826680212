import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient';

const OPEN_MANUAL = 'apt.openManual';

/** Shows a page of the shipped docs/, such as `diagnostics.md#solvable`, in the Markdown preview. */
export async function openManual(context: vscode.ExtensionContext, address?: unknown): Promise<void> {
  const [, page = 'tutorial.md', fragment = ''] = /^([\w-]+\.md)(?:#([\w-]+))?$/.exec(String(address)) ?? [];
  const uri = vscode.Uri.joinPath(context.extensionUri, 'docs', page).with({ fragment });
  await vscode.commands.executeCommand('markdown.showPreviewToSide', uri);
}

/**
 * The server links to the manual by `file:` URIs. VS Code would open those as source text, at the top,
 * and in a remote window on the wrong computer. So they become links to `openManual`.
 */
export function manualLinks(context: vscode.ExtensionContext): Middleware {
  const docs = vscode.Uri.joinPath(context.extensionUri, 'docs').toString();

  function redirected(uri: vscode.Uri): vscode.Uri | undefined {
    if (!uri.toString().startsWith(`${docs}/`) || !uri.path.endsWith('.md')) return undefined;
    const address = [uri.path.split('/').at(-1), uri.fragment].filter(Boolean).join('#');
    return vscode.Uri.from({ scheme: 'command', path: OPEN_MANUAL, query: JSON.stringify([address]) });
  }

  return {
    handleDiagnostics(uri, diagnostics, next) {
      for (const { code } of diagnostics) {
        if (typeof code === 'object') code.target = redirected(code.target) ?? code.target;
      }
      next(uri, diagnostics);
    },

    async provideHover(document, position, token, next) {
      const hover = await next(document, position, token);
      for (const content of hover?.contents ?? []) {
        if (!(content instanceof vscode.MarkdownString)) continue;
        content.value = content.value.replace(/(?<=[^\\]\]\()file:[^\s)]+/g, (href) => {
          return redirected(vscode.Uri.parse(href))?.toString() ?? href;
        });
        content.isTrusted = { enabledCommands: [OPEN_MANUAL] };
      }
      return hover;
    },
  };
}
