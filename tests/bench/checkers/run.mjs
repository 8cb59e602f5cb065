// Races the native and the WebAssembly build against peers. docs/performance.md has the options and the method.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Failure, main, root } from '../../../scripts/run.mjs';
import { forBenchmarks, setUp } from '../../../scripts/setup.mjs';
import { buildNative, buildPackage } from '../../../scripts/targets.mjs';
import { native, peerFor, webAssembly } from './contestants.mjs';
import { disagrees, summary, tableHeading, tableRow } from './report.mjs';
import { workloads } from './workloads.mjs';

function readOptions() {
  const text = { type: 'string' };
  try {
    const { values } = parseArgs({
      options: { ltscompare: text, nfa: text, inputs: text, only: text, seconds: text },
    });
    const seconds = Number(values.seconds ?? 60);
    if (!(seconds > 0)) throw new Error('--seconds takes a positive number.');
    return { ...values, seconds, only: new RegExp(values.only ?? '') };
  } catch (error) {
    throw new Failure(
      `${error.message}\nOptions: --ltscompare COMMAND --nfa COMMAND --inputs FOLDER --only PATTERN --seconds N`,
    );
  }
}

/** The best of three runs, but one of a long run, where noise counts for little. */
function best(contestant, question, seconds) {
  const results = [contestant(question, seconds)];
  while (results.length < 3 && results[0].seconds < 3) results.push(contestant(question, seconds));
  return results.reduce((a, b) => (b.seconds < a.seconds ? b : a));
}

await main(async () => {
  const options = readOptions();
  await setUp(forBenchmarks);
  await buildNative();
  await buildPackage();

  const program = join(root, 'build/native/upto');
  const scratch = mkdtempSync(join(tmpdir(), 'upto-bench-'));
  const rows = [];
  console.log(`\n${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n\n${tableHeading}`);
  try {
    for (const question of workloads({ program, scratch, inputs: options.inputs })) {
      if (!options.only.test(`${question.name} ${question.semantics}`)) continue;
      question.files();
      const contestants = { native: native(program), webAssembly, peer: peerFor(question, options) };
      const row = { question };
      for (const [name, contestant] of Object.entries(contestants))
        row[name] = contestant && best(contestant, question, options.seconds);
      rows.push(row);
      console.log(tableRow(row));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.log(`\n${summary(rows)}`);
  const disputed = rows
    .filter(disagrees)
    .map(({ question }) => `${question.name} under ${question.semantics}`);
  if (disputed.length > 0) throw new Failure(`The verdicts differ on: ${disputed.join('; ')}.`);
});
