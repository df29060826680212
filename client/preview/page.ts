export interface PageSources {
  /** The address of the folder with the preview's bundles. */
  readonly folder: string;
  /** The CSP source that covers that folder. */
  readonly cspSource: string;
  readonly nonce: string;
}

/**
 * The page holds nothing of the user's; all of that arrives in messages and is set as text.
 * A webview can start a worker only from a blob, and Graphviz in that worker is WebAssembly.
 */
export function pageHtml({ folder, cspSource, nonce }: PageSources): string {
  const policy = [
    `default-src 'none'`,
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    `style-src ${cspSource}`,
    `connect-src ${cspSource}`,
    'worker-src blob:',
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>APT preview</title>
    <link rel="stylesheet" href="${folder}/main.css">
  </head>
  <body data-layout-worker="${folder}/layout-worker.js">
    <script nonce="${nonce}" src="${folder}/main.js"></script>
  </body>
</html>`;
}
