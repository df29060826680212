// Runs the examples of README.md and docs/. Each page runs from the top, in a scratch folder that holds examples/.
//   ```console         each `$ aptls …` must print the lines below it; a line `…` stands for any lines
//   ```apt             must have no error; `file=NAME` saves it, `expect=CODE` wants that diagnostic, `fragment` skips it
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../scripts/support/processes.mjs';
import { isShownBy, runPipeline, transcript } from './console.js';
import { anchors, codeBlocks, pages, readPage, relativeLinks } from './markdown.js';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'apt-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

function lint(folder, files) {
  if (files.length === 0) return [];
  return JSON.parse(runPipeline(`aptls lint --json ${files.join(' ')}`, folder)).map(({ diagnostics }) => diagnostics);
}

function leadsSomewhere(from, link) {
  const [file, anchor] = link.split('#');
  const target = file === '' ? from : join(dirname(from), file);
  return existsSync(join(ROOT, target)) && (!anchor || anchors(readPage(target)).includes(anchor));
}

describe.each(pages())('$path', ({ path, text }) => {
  const blocks = codeBlocks(text);
  const models = blocks.filter(({ language, marks }) => language === 'apt' && !marks.fragment);
  const consoles = blocks.filter(({ language }) => language === 'console');

  it('has no broken link', () => {
    expect(relativeLinks(text).filter((link) => !leadsSomewhere(path, link))).toEqual([]);
  });

  if (models.length > 0) {
    it('shows models that have the diagnostics it claims', () => {
      const folder = scratchFolder();
      const files = models.map(({ line }) => `line-${line}.apt`);
      models.forEach(({ code }, index) => writeFileSync(join(folder, files[index]), code));
      lint(folder, files).forEach((diagnostics, index) => {
        const { marks, line } = models[index];
        const codes = diagnostics.map(({ code }) => code);
        const errors = diagnostics.filter(({ severity }) => severity === 1);
        if (marks.expect) expect.soft(codes, `${path}:${line}`).toContain(marks.expect);
        else expect.soft(errors, `${path}:${line}`).toEqual([]);
      });
    });
  }

  if (consoles.length > 0) {
    it('shows what its commands print', () => {
      const folder = scratchFolder();
      for (const block of blocks) {
        if (block.marks.file) writeFileSync(join(folder, block.marks.file), block.code);
        for (const { command, shown } of consoles.includes(block) ? transcript(block.code) : []) {
          const output = runPipeline(command, folder);
          expect.soft(isShownBy(output, shown) ? shown : output, `${path}:${block.line}: ${command}`).toBe(shown);
        }
      }
    });
  }
});

it('has examples that show what their comments say', () => {
  const files = readdirSync(join(ROOT, 'examples'));
  const codes = lint(join(ROOT, 'examples'), files).map((all) => [...new Set(all.map(({ code }) => code))].sort());
  expect(Object.fromEntries(files.map((file, index) => [file, codes[index]]))).toEqual({
    'circle-aabbab.apt': expect.arrayContaining(['event-separation', 'non-prime-cycle']),
    'circle-aacbbdabd.apt': ['solvable'],
    'circle-abcbadabd.apt': ['solvable', 'wmg-adjacent-pair'],
    'circle-cabdaaab.apt': ['solvable'],
    'producer-consumer.apt': ['unbounded-place'],
    'running-lts.apt': expect.arrayContaining(['solvable']),
    'running-net.apt': [],
    'vending-machine.apt': ['non-persistent', 'solvable'],
    'word-abbaac.apt': expect.arrayContaining(['event-separation']),
  });
});

it('tells shown output from other output', () => {
  expect(isShownBy('a\nb\nc', 'a\n…\nc')).toBe(true);
  expect(isShownBy('a\nb\nc', 'a\nb')).toBe(false);
  expect(isShownBy('a\nb\nc', 'b\n…')).toBe(false);
  expect(isShownBy('ab', 'a.')).toBe(false);
});

it('finds the links and examples of a page', () => {
  const page = readPage('docs/tutorial.md');
  expect(relativeLinks(page)).toContain('format.md');
  expect(leadsSomewhere('docs/tutorial.md', 'editor.md#commands')).toBe(true);
  expect(leadsSomewhere('docs/tutorial.md', 'editor.md#nowhere')).toBe(false);
  expect(codeBlocks(page).map(({ language }) => language)).toEqual(expect.arrayContaining(['apt', 'console']));
});
