// `npm run bench`: builds, then times the command line and the editor's server. docs/performance.md lists the arguments.
import { node } from './support/processes.mjs';

const args = process.argv.slice(2);
const forCommands = args.filter((arg) => arg !== 'editor');

async function run(name, ...rest) {
  // Two folders deep, like the tests whose client it borrows, so that the client finds dist/.
  const outfile = `.cache/bench/${name}.mjs`;
  const banner = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  const { build } = await import('esbuild');
  await build({
    entryPoints: [`bench/${name}.ts`],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: banner },
  });
  await node([outfile, ...rest]);
}

await node(['scripts/build.mjs']);
if (args.length === 0 || forCommands.length > 0) await run('commands', ...forCommands);
if (args.length === 0 || args.includes('editor')) await run('editor');
