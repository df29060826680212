import { afterAll, beforeAll } from 'vitest';
import { startClient } from './client.js';

export { FULL_CAPABILITIES, SERVER, startClient } from './client.js';

/** One server for the tests of a file or a `describe`. Call the result to get its client. */
export function useServer(options = {}) {
  let client;
  beforeAll(async () => void (client = await startClient(options)));
  afterAll(() => client?.stop());
  return () => client;
}
