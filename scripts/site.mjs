import { join } from 'node:path';
import { Failure, root } from './run.mjs';
import { serve } from './serve.mjs';

/** @param {string | undefined} text */
export function readPort(text) {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new Failure(`The port must be a number from 0 to 65535, not "${text}".`);
}

/**
 * Serves build/site and prints its address. Without a port it takes 8080, or a free one if that is in use.
 * @param {number | undefined} port
 */
export async function serveSite(port) {
  const site = join(root, 'build/site');
  const { url } = await serve({ root: site, port: port ?? 8080 }).catch((error) => {
    if (port !== undefined) throw new Failure(`Cannot serve on port ${port}: ${error.message}`);
    return serve({ root: site });
  });
  console.log(`Upto is at ${url}`);
}
