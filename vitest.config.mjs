import { defineConfig } from 'vitest/config';

const IN_A_BROWSER = ['test/{editor,preview}/**/*.test.ts'];
/** These install a package, start Neovim or replace a module. */
const APART = ['test/package/packages.test.ts', 'test/protocol/neovim.test.ts', 'language/reading/bulk-reader.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{engine,language,figure,server,client,syntaxes,test}/**/*.test.ts'],
          exclude: [...IN_A_BROWSER, ...APART],
          // Files share their process, which spares a quarter of the time. So a test must leave no global changed.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'apart', include: APART } },
      // A browser, an editor and a language server fill a small machine, so these run last.
      {
        extends: true,
        test: {
          name: 'browser',
          include: IN_A_BROWSER,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
