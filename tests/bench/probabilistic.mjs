// Times probabilistic equivalence in Chromium, on the package in build/package.
// usage: node tests/bench/probabilistic.mjs [STATES]
import { cpus } from 'node:os';
import { delays, earlyOrLate } from '../api/probabilistic-systems.js';
import { openChromium } from './chromium.mjs';

const states = Number(process.argv[2] ?? 500);
const RUNS = 5;
const cases = [
  ['coins tossed early or late, 2 actions', earlyOrLate(states, { actions: 2 }), true],
  ['coins tossed early or late, 5 actions', earlyOrLate(states, { actions: 5 }), true],
  ['2 actions, one probability off', earlyOrLate(states, { actions: 2, flawed: true }), false],
  ['delays in opposite orders', delays(states), true],
];

/** Runs in the page. The time includes reading the text. */
async function measure({ text, runs }) {
  const engine = await (await import('/index.js')).load();
  const timed = async (request) => {
    const started = performance.now();
    const response = await engine.request({ semantics: 'prob-trace', text, ...request });
    if (!response.ok) throw new Error(response.error.message);
    return { response, time: performance.now() - started };
  };
  const median = async (request) => {
    const times = [];
    for (let run = 0; run < runs; run++) times.push((await timed(request)).time);
    return Math.round(times.sort((one, other) => one - other)[Math.floor(runs / 2)]);
  };

  const first = await timed({ op: 'check', certificate: true });
  const { holds, stats, certificate, witness } = first.response;
  const verify = { op: 'verify', certificate, witness };
  return {
    holds,
    valid: (await timed(verify)).response.valid,
    bisimilar: (await timed({ op: 'check', semantics: 'prob-bisimilarity' })).response.holds,
    ...(await timed({ op: 'parse', semantics: undefined, size: 1 })).response.stats,
    pairs: stats.pairs,
    'first ms': Math.round(first.time),
    'check ms': await median({ op: 'check', certificate: true }),
    'verify ms': await median(verify),
  };
}

const browser = await openChromium('package');
try {
  const rows = {};
  for (const [name, text, expected] of cases) {
    const page = await browser.newTab('index.js');
    const { holds, valid, bisimilar, ...figures } = await page.evaluate(measure, { text, runs: RUNS });
    if (holds !== expected || !valid || bisimilar) throw new Error(`Wrong answer for: ${name}`);
    rows[name] = figures;
    await page.close();
  }
  console.log(`Chromium ${browser.version}, ${cpus()[0].model}, median of ${RUNS} runs`);
  console.table(rows);
} finally {
  await browser.close();
}
