// Runs the examples of the manual. Those of installed code are in tests/shipping.

import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { engine, schemaFault } from './engine.js';
import { examplesOf, pages } from './manual.js';
import { execute, program, root, scratchFolder } from './program.js';

const examples = pages.flatMap(examplesOf);
const written = (...languages) => examples.filter(({ language }) => languages.includes(language));

const cwd = scratchFolder();
symlinkSync(join(root, 'samples'), join(cwd, 'samples'));
const env = { PATH: dirname(program) + delimiter + process.env.PATH };

/** `...` stands for anything. */
function patternOf(output) {
  const parts = output.split(/^\.\.\.\n|\.\.\./m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's');
}

test.each(written('console'))('the commands at $place print what is shown', ({ code }) => {
  for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
    expect(execute('sh', ['-c', `exec 2>&1; ${command}`], { cwd, env }).stdout, command).toMatch(
      patternOf(output),
    );
});

test.each(written('json').filter(({ code }) => code.includes('"op"')))(
  'the request at $place gets what is shown',
  async ({ code, result = '{"ok": true}' }) => {
    expect(schemaFault('Request', JSON.parse(code))).toBeNull();
    expect(await engine.request(JSON.parse(code))).toMatchObject(JSON.parse(result));
  },
);

test.each(written('upto', 'ccs', 'gre', 'regex'))(
  'the text at $place is in its format',
  async ({ code, language }) => {
    expect(await engine.request({ op: 'parse', text: code })).toMatchObject({
      format: language,
      warnings: [],
    });
  },
);

test('the API’s page has every operation', async () => {
  const { operations } = await engine.request({ op: 'capabilities' });
  const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
  for (const op of operations) expect(page).toContain(`| \`${op}\` |`);
});
