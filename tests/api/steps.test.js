import { expect, test } from 'vitest';
import { engine, sample } from './engine.js';

const steps = (file, semantics, algorithm, count) =>
  engine.request({ op: 'steps', text: sample(file), semantics, algorithm, count });

test('HKC proves the must example with 2 pairs, and derives ({x, x1}, {y}) from them', async () => {
  const run = await steps('must.upto', 'must', 'hkc');
  const label = (node) => run.machines[0].nodes[node].label;
  expect(run.pairs.map(({ left, right, fate }) => [label(left), label(right), fate])).toEqual([
    ['{x}', '{y}', 'added'],
    ['{x1, x2, x3}', '{y}', 'added'],
    ['⊤', '⊤', 'skipped'],
    ['{x, x1}', '{y}', 'skipped'],
  ]);
  const { derivations } = run.steps[run.pairs[3].taken];
  expect(derivations.map(({ from, moves }) => [from, moves.at(-1).to])).toEqual([
    ['{x, x1}', '{x, x1, x2, x3, y}'],
    ['{y}', '{x, x1, x2, x3, y}'],
  ]);
  expect(run.complete).toBe(true);
});

test.each([
  ['failure', 4, 3],
  ['must', 6, 5],
])('Brzozowski under %s goes through %i states to %i', async (semantics, intermediate, minimal) => {
  const run = await steps(`brzozowski-${semantics}.upto`, semantics, 'brzozowski');
  const left = run.machines.filter(({ side }) => side === 'left');
  expect(left.map(({ role, nodes }) => [role, nodes.length])).toEqual([
    ['intermediate', intermediate],
    ['minimal', minimal],
  ]);
  expect(run.steps.at(-1).matching.nodes).toHaveLength(minimal);
});

test('a run that fails ends on the pair whose outputs differ', async () => {
  const run = await steps('quartet.upto', 'failure', 'hkc');
  const { fate, left, right } = run.pairs[run.steps.at(-1).pair];
  const { nodes } = run.machines[0];
  expect(fate).toBe('failed');
  expect(nodes[left].output.text).not.toBe(nodes[right].output.text);
});

test.each([
  ['nfa.upto', 'language', ['naive', 'hk', 'hkc', 'antichain', 'brzozowski', 'refinement']],
  ['probabilistic/infinite.upto', 'prob-trace', ['hkc', 'brzozowski']],
  ['expressions/process.gre', 'bisimilarity', ['coinduction']],
])('a shorter run of %s is the start of the longer one', async (file, semantics, algorithms) => {
  for (const algorithm of algorithms) {
    const whole = await steps(file, semantics, algorithm);
    const start = await steps(file, semantics, algorithm, 2);
    expect([start.complete, whole.complete], algorithm).toEqual([false, true]);
    expect(start.steps, algorithm).toEqual(whole.steps.slice(0, 2));
  }
});
