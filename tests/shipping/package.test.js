// Packs the builds at hand, and uses the package from a project that has nothing but Node.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { exampleOf } from '../api/manual.js';
import { execute, root, scratchFolder } from '../api/program.js';

const example = exampleOf('docs/api.md', 'js');
const cwd = scratchFolder({
  'package.json': '{"private": true, "type": "module"}',
  'use.js': example.code,
});
const env = { PATH: join(cwd, 'bin'), HOME: cwd };
const node = (args, options) => execute(process.execPath, args, { cwd, env, ...options });
const server = join(cwd, 'node_modules/.bin/upto-serve');

beforeAll(() => {
  mkdirSync(env.PATH);
  symlinkSync(process.execPath, join(env.PATH, 'node'));
  const packed = execute('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', cwd], {
    cwd: root,
  });
  expect(packed.status, packed.stderr).toBe(0);
  const [{ filename }] = JSON.parse(packed.stdout);
  const installed = execute('npm', ['install', '--offline', '--no-audit', '--prefix', cwd, `./${filename}`], {
    cwd,
  });
  expect(installed.status, installed.stderr).toBe(0);
});

test('the manual’s example of load() runs', () => {
  expect(node(['use.js'])).toEqual({ status: 0, stdout: example.result, stderr: '' });
});

test('the schema is there', () => {
  expect(node(['-p', 'require("upto/schema.json").definitions.CheckResponse.type']).stdout).toBe('object\n');
});

test.each(['nodenext', 'preserve'])(
  'the types follow the operation, with the module setting %s',
  (module) => {
    const compile = (code) => {
      writeFileSync(join(cwd, 'use.ts'), example.code + code);
      const options = ['--noEmit', '--strict', '--target', 'es2022', '--module', module];
      return execute(join(root, 'node_modules/.bin/tsc'), [...options, 'use.ts'], { cwd });
    };
    expect(compile('if (response.ok) response.holds satisfies boolean;')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(compile('if (response.ok) response.rows;').stdout).toContain("'rows' does not exist");
  },
);

test('upto-serve serves the page, its scripts and its core, and nothing else', async () => {
  const child = spawn(server, ['--port', '0'], { cwd, env });
  try {
    const [line] = await once(child.stdout, 'data');
    const [url] = String(line).match(/http:\S+/);
    const text = async (path) => (await fetch(url + path)).text();
    const [, script] = (await text('')).match(/<script[^>]* src="([^"]+)"/);
    expect((await fetch(url + script)).headers.get('content-type')).toContain('text/javascript');
    const [core] = (await text('sw.js')).match(/assets\/core[^"]*\.wasm/);
    expect(WebAssembly.validate(await (await fetch(url + core)).arrayBuffer())).toBe(true);
    expect((await fetch(`${url}..%2f..%2fpackage.json`)).status).toBe(404);

    const second = execute(server, ['--port', new URL(url).port], { cwd, env });
    expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot serve on port') });
  } finally {
    child.kill();
  }
});

test('upto-serve explains a wrong argument', () => {
  expect(execute(server, ['--port', 'http'], { env }).stderr).toContain('a number from 0 to 65535');
  expect(execute(server, ['--open'], { env }).stderr).toContain('Usage: upto-serve');
});

test('installing the checkout’s own dependencies builds nothing', () => {
  const inCheckout = { ...env, npm_config_local_prefix: root };
  expect(node([join(root, 'scripts/prepare.mjs')], { env: inCheckout })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test('installing from git builds, and so says what is missing', () => {
  const elsewhere = { ...env, npm_config_local_prefix: cwd };
  expect(node([join(root, 'scripts/prepare.mjs')], { env: elsewhere })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Please install these.*em\+\+/),
  });
});
