import { scriptOf } from './dependencies.mjs';
import { node } from './processes.mjs';

/** Packs the extension as last built. Everything is bundled, and README.md links to pages that are packed with it. */
export function packVsix(path, options) {
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  return node([scriptOf('@vscode/vsce', 'vsce'), 'package', ...flags, '--out', path], options);
}
