import { join } from 'node:path';
import { Failure, main, root } from './run.mjs';
import { serve } from './serve.mjs';
import { forBuilding, setUp } from './setup.mjs';
import { buildPackage, buildSite } from './targets.mjs';

await main(async () => {
  const chosen = process.env.PORT;
  if (chosen && !(/^\d+$/.test(chosen) && Number(chosen) < 65536))
    throw new Failure(`PORT must be a number from 0 to 65535, not "${chosen}".`);
  await setUp(forBuilding);
  console.log('Building. The first time takes a few minutes.');
  await buildPackage();
  await buildSite();

  const site = join(root, 'build/site');
  const { url } = await serve({ root: site, port: Number(chosen || 8080) }).catch((error) => {
    if (chosen) throw new Failure(`Cannot serve on port ${chosen}: ${error.message}`);
    return serve({ root: site });
  });
  console.log(`Upto is at ${url}`);
});
