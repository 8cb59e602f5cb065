import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const program = join(root, 'build/native/upto');

/** A folder outside the checkout that holds `files`, until the tests of the calling file end. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'upto-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function execute(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1e9,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The native program's responses to lines of text. */
export function askNatively(lines) {
  const { status, stdout, stderr } = execute(program, ['api'], { input: lines.join('\n') });
  if (status !== 0) throw new Error(`upto api ended with ${status}: ${stderr}`);
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
