import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inParallel, root, run } from './run.mjs';

/** Runs clang-tidy on each translation unit of the sanitised build, which has the tests too. */
export function tidy() {
  const folder = join(root, 'build/sanitised');
  /** @type {{ file: string }[]} */
  const units = JSON.parse(readFileSync(join(folder, 'compile_commands.json'), 'utf8'));
  const options = ['--quiet', '-p', folder, `--config-file=${join(root, '.clang-tidy')}`];
  return inParallel(
    units.map(
      ({ file }) =>
        () =>
          run('clang-tidy', [file, ...options]),
    ),
  );
}
