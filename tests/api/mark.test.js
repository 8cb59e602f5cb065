import { expect, test } from 'vitest';
import { engine } from './engine.js';

const reference = {
  text: 'even -0-> odd; odd -0-> even; even -1-> even; odd -1-> odd; start: even; accept: even',
};
const expression = (text) => `<structure><type>re</type><expression>${text}</expression></structure>`;
const mark = (submissions, more) =>
  engine.request({ op: 'mark', semantics: 'language', reference, submissions, ...more });

test('each submission gets its own row, with a shortest counterexample', async () => {
  const { rows, warnings } = await mark([
    { name: 'right.jff', text: expression('(1+01*0)*') },
    { name: 'broken.jff', text: '<structure>\n<type>' },
    { name: 'too few.jff', text: expression('(1+00)*') },
    { text: 'digraph { __start0 -> s; s [shape=doublecircle]; s -> s [label="0, 1"] }' },
    { name: 'no start', text: 'x -0-> y' },
    { name: 'nothing' },
  ]);
  expect(warnings).toEqual([]);
  expect(rows).toMatchObject([
    { name: 'right.jff', holds: true, warnings: [] },
    { error: { code: 'parse', line: 2 } },
    { holds: false, witness: { side: 'right', word: ['0', '1', '0'], shortest: true } },
    { name: 'submission 4', witness: { side: 'left', word: ['0'] }, warnings: [{ code: 'comma-choice' }] },
    { error: { message: expect.stringMatching(/no start state/) }, warnings: [] },
    { error: { code: 'request' } },
  ]);
});

test('a submission is the left side of an inclusion', async () => {
  const { rows } = await mark([{ text: expression('00') }, { text: expression('(0+1)*') }], {
    relation: 'inclusion',
  });
  expect(rows.map((row) => row.holds)).toEqual([true, false]);
});

test('a limit ends only its own row', async () => {
  const huge = { text: `C = a.b.C; P = C${' | C'.repeat(40)};` };
  const { rows } = await mark([huge, reference], { limits: { megabytes: 10 } });
  expect(rows).toMatchObject([{ error: { code: 'limit' } }, { holds: true }]);
});

test('a mistake in the reference or the question is the whole request’s', async () => {
  expect((await mark([reference], { semantics: 'lenguage' })).error.code).toBe('request');
  expect((await mark([reference], { reference: { text: 'x -' } })).error).toMatchObject({
    code: 'parse',
    side: 'right',
  });
});

test('the CSV has a line for each row, and no formulas', async () => {
  const { csv } = await mark(
    [
      { name: '=HYPERLINK("x")', ...reference },
      { name: 'sum', text: 'x -"+1"-> y; start: x; accept: x y' },
      { name: 'two\nlines', text: 'x -' },
    ],
    { relation: 'inclusion' },
  );
  const lines = csv.split('\r\n');
  expect(lines).toHaveLength(5);
  expect(lines[0]).toBe('file,verdict,counterexample,shown by,explanation,warnings');
  expect(lines[1]).toBe(`"'=HYPERLINK(""x"")",holds,,,,`);
  expect(lines[2]).toMatch(/^sum,fails,'\+1,submission,/);
  expect(lines[3]).toMatch(/^two lines,error,,,line 1: expected an action/);
});
