import { main } from './run.mjs';
import { forBuilding, setUp } from './setup.mjs';
import { readPort, serveSite } from './site.mjs';
import { buildPackage, buildSite } from './targets.mjs';

await main(async () => {
  const port = readPort(process.env.PORT);
  await setUp(forBuilding);
  console.log('Building. The first time takes a few minutes.');
  await buildPackage();
  await buildSite();
  await serveSite(port);
});
