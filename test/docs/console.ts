import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/support/processes.mjs';

/** Each `$ command` of a console block, with the lines shown below it. */
export function transcript(code) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [command, ...shown] = entry.split('\n');
      return { command, shown: shown.join('\n').trimEnd() };
    });
}

/** Runs a pipeline of `aptls`, `cat` and `echo` without a shell, and returns what a terminal would show. */
export function runPipeline(command, folder) {
  let [piped, errors] = ['', ''];
  for (const [program, ...args] of stages(command)) {
    if (program === 'cat') piped = readFileSync(join(folder, args[0]), 'utf8');
    else if (program === 'echo') piped = `${args.join(' ')}\n`;
    else if (program === 'aptls') {
      const options = { cwd: folder, input: piped, encoding: 'utf8', timeout: 60_000 };
      const { stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'dist/aptls.js'), ...args], options);
      [piped, errors] = [stdout, errors + stderr];
    } else throw new Error(`A console block may run aptls, cat and echo. Put "${command}" in an sh block.`);
  }
  return (piped + errors).replace(/ +$/gm, '').trimEnd();
}

function stages(command) {
  const all = [[]];
  for (const word of command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g)) {
    if (word.startsWith('#')) break;
    if (word === '|') all.push([]);
    else all.at(-1).push(word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  }
  return all;
}

/** A line that holds only `…` stands for any lines. */
export function isShownBy(output, shown) {
  const literal = (line) => line.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const lines = shown.split('\n').map((line) => (line.trim() === '…' ? '(?:.*\n)*' : `${literal(line)}\n`));
  return new RegExp(`^${lines.join('')}$`).test(`${output}\n`);
}
