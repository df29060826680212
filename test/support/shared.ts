import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

/** A path in the folder of public files and APT's recorded answers, which lies beside the checkout. */
export function sharedPath(relative) {
  return fileURLToPath(new URL(`../../../shared/${relative}`, import.meta.url));
}

/** A suite that needs that folder. Without it, the suite says so and is skipped. */
export function describeWithShared(name, body) {
  if (existsSync(sharedPath('expected'))) return describe(name, body);
  console.warn(`Skipped "${name}": there is no ../shared folder with the corpus and APT's answers.`);
  return it.skip(name);
}

/** The records of one `.jsonl` file of answers, each with a `name` and the model's `text`. */
export function recordedAnswers(file) {
  const lines = readFileSync(sharedPath(`expected/${file}`), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line, index) => {
    const record = JSON.parse(line);
    const text = record.text ?? readFileSync(sharedPath(`corpus/${record.file}`), 'utf8');
    return { ...record, text, name: record.file ?? `${file}:${index + 1}` };
  });
}
