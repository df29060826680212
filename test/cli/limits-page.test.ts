import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMIT_NAMES, limitFlag, LIMITS } from '../../engine/support/limits.js';

it('docs/limits.md states every limit with its default', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| `(--.*?)` +\| `apt\.limits\.(\w+)` +\| ([\d,]+)/gm)];
  expect(rows.map(([, flag, name, value]) => [flag, name, Number(value.replaceAll(',', ''))])).toEqual(
    LIMIT_NAMES.map((name) => [limitFlag(name), name, LIMITS[name].default]),
  );
});
