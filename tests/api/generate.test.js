import { describe, expect, test } from 'vitest';
import { engine } from './engine.js';

async function statsOf(family, n, op, algorithm) {
  const { text, semantics } = await engine.request({ op: 'generate', family, n });
  const { holds = true, stats } = await engine.request({ op, text, semantics, algorithm });
  expect(holds).toBe(true);
  return stats;
}

describe.each([
  [3, 6],
  [5, 60],
  [8, 840],
])('at n = %i', (n, leastCommonMultiple) => {
  test('the first family needs n + 2 pairs, and 2ⁿ + 1 states', async () => {
    expect(await statsOf('family1', n, 'check', 'hkc')).toMatchObject({ pairs: n + 2 });
    expect(await statsOf('family1', n, 'minimise', 'refinement')).toMatchObject({ minimal: 2 ** n + 1 });
  });

  test('the second is small, and its reversal is not', async () => {
    expect(await statsOf('family2', n, 'minimise', 'brzozowski')).toMatchObject({
      intermediate: 2 ** (n + 1) - 1,
      minimal: n + 2,
    });
  });

  test('the third needs lcm(1, …, n) pairs, and reverses to one state', async () => {
    expect(await statsOf('family3', n, 'check', 'hkc')).toMatchObject({ pairs: leastCommonMultiple });
    expect(await statsOf('family3', n, 'minimise', 'brzozowski')).toMatchObject({
      intermediate: 1,
      minimal: 1,
    });
  });

  test('the ladder needs n + 2 pairs, and (n + 1)² sets', async () => {
    expect(await statsOf('ladder', n, 'check', 'hkc')).toMatchObject({ pairs: n + 2 });
    expect(await statsOf('ladder', n, 'minimise', 'refinement')).toMatchObject({
      determinised: (n + 1) ** 2,
    });
  });
});

test.each([
  [{ family: 'family4', n: 1 }, /not a family. Choose .*ladder/],
  [{ family: 'ladder', n: 0 }, /'n' must be/],
  [{ family: 'ladder', n: 1.5 }, /'n' must be/],
  [{ family: 'family3', n: 1e9 }, /'n' must be/],
])('%j is refused', async (request, message) => {
  expect((await engine.request({ op: 'generate', ...request })).error.message).toMatch(message);
});
