// Installs the native build, and builds the manual's example against it, outside the checkout.

import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exampleOf } from '../api/manual.js';
import { execute, root, scratchFolder } from '../api/program.js';

const example = exampleOf('docs/api.md', 'cpp');
const cwd = scratchFolder({
  'CMakeLists.txt': exampleOf('docs/api.md', 'cmake').code,
  'example.cpp': example.code,
});

function cmake(...args) {
  const { status, stdout, stderr } = execute('cmake', args, { cwd });
  expect(status, stdout + stderr).toBe(0);
}

beforeAll(() => {
  cmake('--install', join(root, 'build/native'), '--prefix', join(cwd, 'installed'));
  renameSync(join(cwd, 'installed'), join(cwd, 'moved'));
});

test('the program is installed', () => {
  const input = 'x -a-> y; check: x = y';
  expect(execute(join(cwd, 'moved/bin/upto'), ['check', '-'], { input }).stdout).toContain('x can do a');
});

test('find_package(upto) gives the library, wherever it was moved to', () => {
  cmake('-S', '.', '-B', 'build', '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${join(cwd, 'moved')}`);
  cmake('--build', 'build');
  expect(execute(join(cwd, 'build/example'), []).stdout).toBe(example.result);
});
