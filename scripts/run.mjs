import { spawn } from 'node:child_process';
import { accessSync, constants, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const cores = availableParallelism();

/** A step that went wrong and has said why, so that a stack trace would add nothing. */
export class Failure extends Error {}

/** @param {string} program */
export function onPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Runs a program from the project's root, with the project's own tools on the PATH.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export function run(program, args, env = {}) {
  const PATH = `${join(root, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
  return new Promise((done, failed) => {
    spawn(program, args, { cwd: root, stdio: 'inherit', env: { ...process.env, PATH, ...env } })
      .on('error', (error) => failed(new Failure(`Could not run ${program}: ${error.message}`)))
      .on('close', (status) =>
        status === 0 ? done() : failed(new Failure(`${program} ${args[0]} failed.`)),
      );
  });
}

/**
 * Runs tasks on all cores. Fails only once all have ended.
 * @param {(() => Promise<void>)[]} tasks
 */
export async function inParallel(tasks) {
  const waiting = [...tasks];
  /** @type {unknown[]} */
  const errors = [];
  const work = async () => {
    for (let task = waiting.shift(); task; task = waiting.shift())
      await task().catch((error) => errors.push(error));
  };
  await Promise.all(Array.from({ length: cores }, work));
  if (errors.length > 0) throw errors[0];
}

export function cppFiles() {
  return ['core', 'tests', 'wasm-bindings'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.[ch]pp$/.test(file))
      .map((file) => join(folder, file)),
  );
}

/** @param {() => Promise<void>} script */
export async function main(script) {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
