import { expect, it } from 'vitest';
import { useServer } from './harness.js';
import { circle } from './texts.js';

const REPORT_HEAP = `process.on('SIGUSR2', () => { gc(); process.stderr.write(process.memoryUsage().heapUsed + ';'); })`;
const client = useServer({ nodeArguments: ['--expose-gc', '--import', `data:text/javascript,${REPORT_HEAP}`] });

async function heapMegabytes() {
  client().stderr = '';
  client().process.kill('SIGUSR2');
  await expect.poll(() => client().stderr, { timeout: 30_000 }).toMatch(/^\d+;$/);
  return parseInt(client().stderr) / 1e6;
}

it.skipIf(process.platform === 'win32')('keeps no text that was edited away or closed', async () => {
  const bulky = (round) => `${circle(`${'a'.repeat(round + 1)}b`)}// ${'padding '.repeat(50_000)}\n`;
  const edited = client().open(bulky(0));
  const work = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      await edited.setText(bulky(round));
      const opened = client().open(bulky(round));
      await Promise.all([edited, opened].flatMap((document) => [document.actions(), document.hover('.type')]));
      await opened.close();
    }
    await edited.diagnostics('solvable');
    return heapMegabytes();
  };
  const before = await work(3);
  // Either kind of text would add 10 MB.
  expect((await work(25)) - before).toBeLessThan(4);
});
