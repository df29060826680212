import { expect, it } from 'vitest';
import { plain } from './plain-text.js';

it('breaks up links and icons without a visible change', () => {
  const text = '[x](command:a) $(bug) [y](https://example.org) f(x)';
  expect(plain(text)).not.toMatch(/\]\(|\$\(/);
  expect(plain(text).replaceAll('\u200b', '')).toBe(text);
  expect(plain('f(x) [a, b]')).toBe('f(x) [a, b]');
});
