// One question in a new engine, timed as the page meets it: from opening the files to the answer, with the
// engine loaded but none of its code warm.

import { readFileSync } from 'node:fs';
import { load } from 'upto';

const [semantics, relation, ...paths] = process.argv.slice(2);
const engine = await load();
const started = performance.now();
const [left, right] = paths.map((path) => ({ file: engine.store(readFileSync(path)) }));
const limits = { milliseconds: 86_400_000 };
const { holds, error } = await engine.request({ op: 'check', semantics, relation, left, right, limits });
console.log(JSON.stringify({ holds, error, seconds: (performance.now() - started) / 1000 }));
