import { describe, expect, test } from 'vitest';
import { engine } from './engine.js';
import { askNatively } from './program.js';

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
  [{ family: 'random', n: 5, accepting: 2 }, /'accepting' must be/],
  [{ family: 'scheduler' }, /'configuration' is missing/],
  [{ family: 'family3', n: 1e9 }, /'n' must be/],
])('%j is refused', async (request, message) => {
  expect((await engine.request({ op: 'generate', ...request })).error.message).toMatch(message);
});

describe('the schedulers', () => {
  // The thesis's table, whose one blank is the 151.
  test.each([
    ['a(1,2)', 9, 9],
    ['a(1,2,3)', 27, 27],
    ['a(1,2),b(1)', 18, 15],
    ['a(1,2),b(3)', 27, 17],
    ['a(1,2),b(1,2)', 34, 28],
    ['a(1,2),b(1,3)', 54, 49],
    ['a(1,2),b(3,4)', 81, 65],
    ['a(1,2,3),b(1)', 54, 45],
    ['a(1,2,3),b(4)', 81, 53],
    ['a(1,2,3),b(1,4)', 162, 151],
    ['a(1),b(2),c(3)', 27, 9],
    ['a(1),b(1),c(2)', 18, 9],
    ['a(1),b(1),c(1)', 11, 9],
    ['a(1,2),b(3),c(4)', 81, 33],
  ])('the ideal one for %s has %i states, and %i under must', async (configuration, states, minimal) => {
    const { text, semantics } = await engine.request({
      op: 'generate',
      family: 'ideal-scheduler',
      configuration,
    });
    expect((await engine.request({ op: 'parse', text, size: 1 })).stats).toMatchObject({ states });
    expect((await engine.request({ op: 'minimise', text, semantics })).stats).toMatchObject({ minimal });
  });

  test.each(['a(1,2)', 'a(1,2,3)', 'a(1,2),b(1)', 'a(1,2),b(3)'])(
    'the distributed one for %s is must-equivalent to the ideal one',
    async (configuration) => {
      const { text, against, question } = await engine.request({
        op: 'generate',
        family: 'scheduler',
        configuration,
      });
      const request = { op: 'check', ...question, left: { text }, right: { text: against } };
      expect(text.length).toBeGreaterThan(against.length);
      expect(await engine.request(request)).toMatchObject({ holds: true, relation: 'inclusion' });
      expect(await engine.request({ ...request, relation: 'equivalence' })).toMatchObject({ holds: true });
    },
  );

  const clients = (count) => Array.from({ length: count }, (_, at) => at + 1).join();

  test.each([
    ['', 'parse'],
    ['a(1,2', 'parse'],
    ['a()', 'parse'],
    ['a(1),a(2)', 'parse'],
    [`a(${clients(12)}),b(${clients(12)})`, 'limit'],
    [`a(${clients(40)})`, 'limit'],
  ])('the configuration %j is a %s error, with little memory spent', async (configuration, code) => {
    const limits = { megabytes: 10 };
    const { error } = await engine.request({ op: 'generate', family: 'scheduler', configuration, limits });
    expect(error).toMatchObject({ code, message: expect.not.stringContaining('memory') });
  });
});

describe('random automata', () => {
  const request = { op: 'generate', family: 'random', n: 40, density: 1.5, accepting: 0.25, seed: 7 };

  test('have the transitions and accepting states that are asked for', async () => {
    const { stats, system } = await engine.request({
      op: 'parse',
      text: (await engine.request(request)).text,
    });
    expect(stats).toMatchObject({ states: 2 * 40, transitions: 2 * 2 * 60 });
    expect(system.states.filter(({ accepting }) => accepting)).toHaveLength(2 * 10);
  });

  test('follow from the seed alone, in both builds', async () => {
    const { text } = await engine.request(request);
    expect(askNatively([JSON.stringify(request)])[0].text).toBe(text);
    expect((await engine.request({ ...request, seed: 8 })).text).not.toBe(text);
  });
});
