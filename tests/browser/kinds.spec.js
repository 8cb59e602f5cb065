import { expect, test } from './fixtures.js';

const offered = (page, menu) =>
  page
    .getByRole('combobox', { name: menu, exact: true })
    .locator('option')
    .evaluateAll((options) => options.map((option) => option.value));

test('a probabilistic system gets its own menus, exact numbers, and a message for too much', async ({
  app,
  page,
}) => {
  await app.open();
  await app.type('p -a[1/3]-> p\nq -a[1/2]-> q\ncheck: p = q');
  await expect(app.verdict).toContainText(/1\/3.*1\/2|1\/2.*1\/3/);
  expect((await offered(page, 'Semantics')).filter((name) => !name.startsWith('prob-'))).toEqual([]);
  expect(await offered(page, 'Relation')).toEqual(['equivalence']);
  await expect(app.picture).toContainText('2/3');

  await page.keyboard.insertText('\nq -b[2/3]-> q');
  await expect(app.problems).toContainText('7/6');
});

test('an empty page offers a functor to start from, and deep brackets are refused', async ({ app, page }) => {
  await app.open();
  await app.menu('File', 'New');
  await app.button('Streams').click();
  await expect(app.verdict).toContainText('are bisimilar');
  expect(await offered(page, 'Algorithm')).toEqual(['auto', 'coinduction', 'refinement']);
  await expect(page.locator('.notes')).toContainText('B × Id');
  await expect(page.locator('.token-keyword').first()).toHaveText('functor');

  await app.type(`functor: stream\ncheck: ${'('.repeat(100_000)}`);
  await expect(app.problems).toContainText('limit');
});

test('CCS is typed and highlighted, and bisimilarity gives a formula', async ({ app, page }) => {
  await app.open();
  await app.type('P = a.(b.0 + c.0);\nQ = a.b.0 + a.c.0;');
  await app.choose('Semantics', 'bisimilarity');
  await expect(app.verdict).toContainText('P and Q are not bisimilar');
  await expect(page.locator('.verdict')).toContainText(/[⟨[]a[⟩\]]/);
  await expect(page.locator('.token-label').first()).toHaveText('a');
  await expect(app.picture).toContainText('b.0 + c.0');
});

test('long terms get short names, which are explained and can be turned off', async ({ app, page }) => {
  await app.open();
  await app.sample('Peterson, two writes swapped');
  await app.button('Last step').click();
  await expect(app.step).toContainText(/^\{s\d+, s\d+\}/);
  await expect(page.getByRole('list', { name: 'Full names of the lit states' })).toContainText(
    /s\d+ = .*FlagA/,
  );
  await app.button('Show them in full').click();
  await expect(app.step).toContainText('FlagA');
});
