import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { startEditor } from '../../scripts/support/editor.mjs';
import { ROOT } from '../../scripts/support/processes.mjs';
import { packVsix } from '../../scripts/support/vsix.mjs';

/**
 * One window, with the .vsix installed, for the tests of a `describe`. Call the result to get its workbench.
 * Each test starts with no editor open. A test that fails leaves a screenshot in .cache/failures/.
 */
export function useWindow(options) {
  let scratch, editor, workbench;

  beforeAll(async () => {
    scratch = await mkdtemp(join(tmpdir(), 'apt-vsix-'));
    const extension = join(scratch, 'apt.vsix');
    await packVsix(extension, { quiet: true });
    editor = await startEditor({ ...options, extension });
    workbench = await editor.openWindow();
    await workbench.ready();
  }, 300_000);

  afterEach(async ({ task }) => {
    if (task.result.state === 'fail') {
      await mkdir(join(ROOT, '.cache/failures'), { recursive: true });
      await workbench.page.screenshot({ path: join(ROOT, `.cache/failures/${task.name.replace(/\W+/g, '-')}.png`) });
    }
    await workbench.closeEverything();
  });

  afterAll(async () => {
    await editor?.stop();
    await rm(scratch, { recursive: true, force: true });
  });

  return () => workbench;
}
