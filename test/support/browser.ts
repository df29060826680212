import { describe, it } from 'vitest';
import { findChromium, HOW_TO_GET_A_BROWSER } from '../../scripts/support/chromium.mjs';

/** A suite that needs a browser. Without one, the suite says so and is skipped. */
export function describeWithBrowser(name, body) {
  if (findChromium()) return describe(name, body);
  console.warn(`Skipped "${name}": no browser was found. ${HOW_TO_GET_A_BROWSER}`);
  return it.skip(name);
}
