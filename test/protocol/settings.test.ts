import { expect, it } from 'vitest';
import { startClient } from './client.js';
import { circle } from './texts.js';

const HINT = { severity: { solvable: 'hint' } };
const asks = { workspace: { configuration: true } };

it.each([
  ['at the start, though it answers with none', { initializationOptions: { settings: HINT }, settings: {} }],
  ['as its whole initialization options', { initializationOptions: { apt: HINT }, settings: null }],
  ['in a notification, though it answers with none', { settings: null }, { apt: HINT }],
  ['with dotted names', { settings: {} }, { 'apt.severity.solvable': 'hint' }],
  [
    'in an answer, over those of the start',
    { initializationOptions: { 'severity.solvable': 'error' }, settings: HINT },
  ],
])('keeps the settings that a client gives %s', async (_, start, pushed) => {
  const client = await startClient({ capabilities: asks, ...start });
  try {
    if (pushed) await client.notify('workspace/didChangeConfiguration', { settings: pushed });
    expect(await client.open(circle('ab')).diagnostics('solvable')).toMatchObject([{ severity: 4 }]);
  } finally {
    await client.stop();
  }
});
