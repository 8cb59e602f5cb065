#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { Failure, main } from './run.mjs';
import { readPort, serveSite } from './site.mjs';

const usage = `Usage: upto-serve [--port PORT]
Serves the Upto page on this computer alone. The port is by default that of the variable PORT, else 8080.`;

function readOptions() {
  try {
    return parseArgs({
      options: { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } },
    }).values;
  } catch (error) {
    throw new Failure(`${/** @type {Error} */ (error).message}\n${usage}`);
  }
}

await main(async () => {
  const { port, help } = readOptions();
  if (help) console.log(usage);
  else await serveSite(readPort(port ?? process.env.PORT));
});
