import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**'];

const rooms = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports run one way: server -> language -> engine.',
});

const room = (name, ...patterns) => ({
  files: [`${name}/**/*.ts`],
  ignores: TESTS,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'language/generated', '.cache', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      // Scripts run on Node, whose globals this rule does not know; the type checker covers the source.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, 'bench/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  room('engine', rooms('language', 'server', 'client'), {
    regex: `^(node:|langium|vscode|(${builtinModules.join('|')})$)`,
    message: 'The engine runs in any worker: it knows no Node API, Langium or LSP.',
  }),
  room('language', rooms('server', 'client')),
  room('server', rooms('client')),
  room(
    'client',
    { regex: '^(\\.\\./)+(engine/|language/|server/(?!protocol/))', message: 'The client knows only the protocol.' },
    { regex: '^(\\.\\./)+server/protocol/', allowTypeImports: true, message: 'Import only types from the protocol.' },
  ),
);
