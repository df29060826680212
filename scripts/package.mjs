// `npm run package`: builds, and packs the extension into NAME-VERSION.vsix.
import { readJson } from './support/dependencies.mjs';
import { node } from './support/processes.mjs';
import { packVsix } from './support/vsix.mjs';

const { name, version } = readJson('package.json');
await node(['scripts/build.mjs', '--clean']);
await packVsix(`${name}-${version}.vsix`);
