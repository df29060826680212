import { expect, it } from 'vitest';
import { example, folderWith } from './aptls.js';

const files = () =>
  folderWith({
    'circle.apt': example('circle-abcbadabd.apt'),
    'bad.apt': '.type LTS\n.states s[initial]\n.labels a\n.arcs s a \u001bt',
    'unknown.apt': '.type LTS\r.states s[initial]\r.labels a\r.arcs s a t',
  });

it('prints the place, the line and the fixes of a mistake', () => {
  const { status, stdout } = files().run('lint unknown.apt bad.apt');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^unknown\.apt:4:11: error: .*\[[a-z-]+\]\n {2}\| \.arcs s a t\n {2}\| {11}\^\n {4}Fix: /);
  expect(stdout).not.toContain('\u001b');
});

it('explains an obstacle, which is an error only against a target', () => {
  const { run } = files();
  expect(run('lint circle.apt')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/warning: .*\[wmg-adjacent-pair\]\n.*\n.*\n {4}\S/),
  });
  expect(run('lint --target wmg circle.apt')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/error: .*\[wmg-adjacent-pair\]/),
  });
});

it('prints JSON in the order given, also around a file that it cannot read', () => {
  const { status, stdout, stderr } = files().run('lint --json unknown.apt missing.apt -', { input: '' });
  const [unknown, missing, piped] = JSON.parse(stdout);
  expect(status).toBe(2);
  expect(stderr).toBe('aptls: Cannot read missing.apt: there is no such file or folder.\n');
  expect(unknown).toMatchObject({
    file: 'unknown.apt',
    diagnostics: [{ severity: 1, range: { start: { line: 3, character: 10 } } }],
  });
  expect(missing).toEqual({ file: 'missing.apt', diagnostics: [], error: expect.stringContaining('Cannot read') });
  expect(piped).toMatchObject({ file: '-', diagnostics: [{ severity: 1 }] });
});
