import { expect, test } from 'vitest';
import { engine, sample } from './engine.js';
import { earlyOrLate } from './probabilistic-systems.js';

const ask = (op, text, more = {}) => engine.request({ op, semantics: 'prob-trace', text, ...more });

test('probabilities that differ past the precision of a double are told apart', async () => {
  const third = `${'3'.repeat(30)}/1${'0'.repeat(30)}`;
  const answer = await ask('check', `p -a[1/3]-> p; q -a[${third}]-> q; check: p = q`, { verify: true });
  expect(answer.witness).toMatchObject({
    kind: 'probability',
    side: 'left',
    word: ['a'],
    left: '1/3',
    right: third,
  });
  expect(answer.verification.valid).toBe(true);
});

test('a certificate comes only when it is asked for', async () => {
  const response = await ask('check', sample('probabilistic/infinite.upto'), { verify: true });
  expect(response.verification.valid).toBe(true);
  expect(response).not.toHaveProperty('certificate');
});

test('a picture has each total probability and each chance to stop', async () => {
  const { system } = await engine.request({ op: 'parse', text: 'p -a[25%]-> q; p -a[0.25]-> q' });
  expect(system.states.map(({ stop }) => stop)).toEqual(['1/2', '1']);
  expect(system.transitions.map(({ probability }) => probability)).toEqual(['1/2']);
});

test('bad questions say what is wrong', async () => {
  const { error } = await ask('check', 'p -a[2/3]-> q\np -b[1/2]-> q\ncheck: p = q');
  expect(error).toMatchObject({
    code: 'type',
    line: 2,
    message: expect.stringContaining("'p' add up to 7/6"),
  });
  expect((await ask('check', 'p -a-> q; check: p = q')).error.message).toContain('needs probabilities');
  expect(
    (await ask('check', sample('probabilistic/infinite.upto'), { relation: 'inclusion' })).error.message,
  ).toContain('no inclusion');
});

test('two documents with the same names, and hidden actions that add up', async () => {
  const sides = {
    left: { text: 'p -a[1/4]-> q; p -b[1/4]-> q; start: p' },
    right: { text: 'p -c[1/2]-> q; start: p' },
    verify: true,
  };
  expect(await ask('check', undefined, sides)).toMatchObject({ holds: false, verification: { valid: true } });
  expect(await ask('check', undefined, { ...sides, hide: ['a', 'b', 'c'] })).toMatchObject({
    holds: true,
    verification: { valid: true },
  });
});

test('the spectrum puts the bent coin between traces and failures', async () => {
  const { nodes } = await engine.request({ op: 'spectrum', text: sample('probabilistic/fair-coin.upto') });
  expect(nodes).toHaveLength(6);
  const holding = nodes.filter(({ equivalent }) => equivalent.holds).map(({ semantics }) => semantics);
  expect(holding).toEqual(['prob-trace', 'prob-maximal-trace']);
});

test('a skipped pair shows its combination', async () => {
  const { steps } = await ask('steps', sample('probabilistic/infinite.upto'), { algorithm: 'hkc' });
  const { moves } = steps.find(({ derivations }) => derivations?.length).derivations[0];
  expect(moves.map(({ by }) => by)).toEqual(['−2/9·pair 1', 'pair 2']);
});

test('an infinite determinisation shows its first levels, and a walk finds its nodes', async () => {
  const { machines } = await ask('machines', sample('probabilistic/infinite.upto'));
  const determinised = machines.find(({ role }) => role === 'determinised');
  expect(determinised.complete).toBe(false);
  const { left, agree } = (await ask('walk', sample('probabilistic/infinite.upto'), { word: 'aa' })).stops.at(
    -1,
  );
  expect(agree).toBe(true);
  expect(left.bars.map(({ key, probability }) => [key, probability])).toEqual([
    ['p', '1/9'],
    ['p1', '1/3'],
  ]);
  expect(determinised.nodes).toContainEqual(left);
});

test('systems of 500 states each get a certificate that the checker accepts for them alone', async () => {
  const text = earlyOrLate(500);
  const { holds, certificate } = await ask('check', text, { certificate: true });
  expect(holds).toBe(true);
  expect((await ask('verify', text, { certificate })).valid).toBe(true);
  expect((await ask('verify', earlyOrLate(500, { flawed: true }), { certificate })).valid).toBe(false);
});

test('HKC by name gets through them too, with a pair for each state of one side', async () => {
  const answer = await ask('check', earlyOrLate(500), { algorithm: 'hkc', verify: true });
  expect(answer).toMatchObject({ holds: true, stats: { pairs: 500 }, verification: { valid: true } });
});
