// What ten times the input costs the native program, where the algorithm is near-linear. Prints a Markdown table.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { native } from './checkers/programs.mjs';

const aut = (states, transitionsOf) => {
  const lines = Array.from({ length: states }, (_, state) =>
    transitionsOf(state).map(([action, target]) => `(${state},"${action}",${target})\n`),
  ).flat();
  return `des (0,${lines.length},${states})\n${lines.join('')}`;
};

const systems = {
  'a chain of `tau`s': (n) => aut(n, (at) => (at + 1 < n ? [[at + 2 < n ? 'tau' : 'a', at + 1]] : [])),
  'two counters, interleaved': (n) => {
    const width = Math.round(Math.sqrt(n));
    return aut(width * width, (at) => [
      at % width < width - 1 ? [at % 2 ? 'tau' : 'a', at + 1] : ['reset', at - width + 1],
      at + width < width * width ? ['b', at + width] : ['wrap', at % width],
    ]);
  },
};

const check = native(join(root, 'build/native/upto'));
const scratch = mkdtempSync(join(tmpdir(), 'upto-scaling-'));

function best(semantics, file) {
  const runs = [1, 2, 3].map(() => check({ semantics, files: () => [file, file] }, 120));
  if (runs.some(({ holds }) => holds !== true)) throw new Error(`No right answer under ${semantics}.`);
  return runs.sort((one, other) => one.seconds - other.seconds)[0];
}

console.log('| system | semantics | 200,000 states | 2,000,000 | time | memory |\n|---|---|---|---|---|---|');
try {
  for (const [name, text] of Object.entries(systems)) {
    const files = [2e5, 2e6].map((n) => {
      writeFileSync(join(scratch, `${n}.aut`), text(n));
      return join(scratch, `${n}.aut`);
    });
    for (const semantics of ['must', 'bisimilarity', 'branching-bisimilarity']) {
      const [small, large] = files.map((file) => best(semantics, file));
      const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
      const ratio = (key) => `${(large[key] / small[key]).toFixed(1)}×`;
      const cells = [name, semantics, cost(small), cost(large), ratio('seconds'), ratio('megabytes')];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
