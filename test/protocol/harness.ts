import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startClient } from './client.js';

export { FULL_CAPABILITIES, SERVER, startClient } from './client.js';

/** One server for the tests of a file or a `describe`. Call the result to get its client. */
export function useServer(options = {}) {
  let client;
  beforeAll(async () => void (client = await startClient(options)));
  afterAll(() => client?.stop());
  return () => client;
}

/** A folder for the running test, with a space and an accent in its name. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'apt ä '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
