import { cp, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.mjs';
import { startCodeServer } from './code-server.mjs';
import { ROOT } from './processes.mjs';
import { Workbench } from './workbench.mjs';

export const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern', contrast: 'Default High Contrast' };

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.editor.enablePreview': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

/**
 * A real VS Code in a headless browser, on a scratch copy of examples/ and the given `files` (name to text).
 * `extension` is a .vsix, or by default the checkout as last built. With `restricted`, the folder is not trusted.
 */
export async function startEditor({ files = {}, settings = {}, extension = ROOT, restricted = false } = {}) {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'apt-editor-')));
  const removeScratch = () => rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  const folder = join(scratch, 'examples');
  await cp(join(ROOT, 'examples'), folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);

  const server = await startCodeServer({
    profile: join(scratch, 'profile'),
    extensions: [extension],
    settings: { ...QUIET_SETTINGS, ...settings },
    flags: restricted ? [] : ['--disable-workspace-trust'],
  }).catch(async (error) => {
    await removeScratch();
    throw error;
  });
  const browser = await launchChromium().catch(async (error) => {
    await server.stop();
    await removeScratch();
    throw error;
  });
  const uriOf = (path) => `vscode-remote://${new URL(server.origin).host}${pathToFileURL(path).pathname}`;

  return {
    folder,
    uriOf,

    /** Opens a window with a state of its own. `payload` holds the workbench's start-up arguments. */
    async openWindow({ payload = {}, viewport = { width: 1400, height: 900 }, ...contextOptions } = {}) {
      const context = await browser.newContext({ viewport, ...contextOptions });
      context.setDefaultTimeout(60_000);
      await context.request.post(`${server.origin}/login`, { form: { password: server.password }, maxRedirects: 0 });
      const page = await context.newPage();
      const query = new URLSearchParams({ folder, payload: JSON.stringify(Object.entries(payload)) });
      await page.goto(`${server.origin}/?${query}`, { waitUntil: 'commit' });
      return new Workbench(page, folder);
    },

    async stop() {
      await browser.close();
      await server.stop();
      await removeScratch();
    },
  };
}
