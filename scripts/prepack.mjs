import { main } from './run.mjs';
import { forBuilding, setUp } from './setup.mjs';
import { buildPackage, buildSite } from './targets.mjs';

await main(async () => {
  await setUp(forBuilding);
  await buildPackage();
  await buildSite();
});
