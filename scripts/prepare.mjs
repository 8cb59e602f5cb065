// When another project installs Upto from git, npm runs this and not `prepack`. It also runs this whenever
// Upto installs its own dependencies, which must build nothing.

import { realpathSync } from 'node:fs';
import { root } from './run.mjs';

const installer = process.env.npm_config_local_prefix ?? root;
if (realpathSync(installer) !== realpathSync(root)) await import('./prepack.mjs');
