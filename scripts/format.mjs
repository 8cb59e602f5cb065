import { cppFiles, main, run } from './run.mjs';
import { forFormatting, setUp } from './setup.mjs';

await main(async () => {
  await setUp(forFormatting);
  await run('clang-format', ['-i', ...cppFiles()]);
  await run('biome', ['check', '--write']);
});
