import { main } from './run.mjs';
import { forBuilding, setUp } from './setup.mjs';
import { buildNative, buildPackage, buildSite } from './targets.mjs';

await main(async () => {
  await setUp(forBuilding);
  await buildNative();
  await buildPackage();
  await buildSite();
  console.log('The site is in build/site, and the program is build/native/upto.');
});
