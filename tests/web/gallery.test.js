import { load } from 'upto';
import { expect, test } from 'vitest';
import { samples } from '../../samples/spectrum/index.json';

test('the gallery separates each two neighbours of the spectrum', async () => {
  const engine = await load();
  const { edges } = await engine.request({ op: 'spectrum', text: 'p -a-> p\ncheck: p = p' });
  const separated = samples
    .filter((sample) => sample.expect.holds === false)
    .map(({ question, holdsUnder }) => `${question.semantics} > ${holdsUnder}`);
  expect(edges.length).toBeGreaterThan(15);
  expect(separated).toEqual(
    expect.arrayContaining(edges.map(({ finer, coarser }) => `${finer} > ${coarser}`)),
  );
});
