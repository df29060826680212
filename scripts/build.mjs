// `npm run build`: installs what is missing, generates the parser and bundles everything into dist/.
import { installDependencies, scriptOf } from './support/dependencies.mjs';
import { writeNotices } from './support/notices.mjs';
import { node } from './support/processes.mjs';

await installDependencies();
await node([scriptOf('langium-cli', 'langium'), 'generate']);
await node(['esbuild.mjs']);
writeNotices();
