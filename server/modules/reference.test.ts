import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { referencePage } from './reference.js';

it('docs/modules.md is current (`npm run docs:modules` rewrites it)', async () => {
  const filepath = fileURLToPath(new URL('../../docs/modules.md', import.meta.url));
  const page = await format(referencePage(), { ...(await resolveConfig(filepath)), filepath });
  await expect(page).toMatchFileSnapshot(filepath);
});
