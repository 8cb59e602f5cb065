import { App, expect, test } from './fixtures.js';
import { cycle } from './systems.js';

const rows = (app, name) => app.view.getByRole('region', { name, exact: true }).getByRole('listitem');

test('the must example steps to its two pairs, and derives the pair that it skips', async ({ app, page }) => {
  await app.open();
  await expect(app.verdict).toContainText('x and y are must-equivalent');
  await app.button('First step').click();
  await expect(rows(app, 'R')).toHaveCount(0);
  await expect(rows(app, 'todo')).toHaveText(['({x}, {y})']);

  await app.stepUntil('({x, x1}, {y})');
  await expect(app.step.getByRole('list', { name: 'Derivation' })).toContainText(/\{x, x1\}.*pair 1.*pair 2/);
  await expect(app.view.locator('[aria-current=step]')).toContainText('skip');
  await expect(app.picture.locator('[data-node][data-lit]')).toHaveCount(3);

  await app.button('Last step').click();
  await expect(rows(app, 'R')).toHaveText(['1({x}, {y})', '2({x1, x2, x3}, {y})']);
  await expect(rows(app, 'todo')).toHaveCount(0);

  const last = await app.step.textContent();
  await page.keyboard.press('ArrowLeft');
  await expect(app.step).not.toHaveText(last);
  await page.keyboard.press('ArrowRight');
  await expect(app.step).toHaveText(last);
});

test('a copied link opens on the same step in a new profile', async ({ app, browser, site }) => {
  await app.open();
  await app.choose('Algorithm', 'naive');
  await expect(app.view.getByRole('heading', { name: 'Naive' })).toBeVisible();
  for (let count = 0; count < 3; count += 1) await app.button('Next step').click();
  await expect(app.view).toContainText('4 of');
  const [step, text] = [await app.step.textContent(), await app.text()];

  const profile = await browser.newContext();
  const other = new App(await profile.newPage(), site);
  await other.open(await app.link());
  await expect(other.step).toHaveText(step);
  expect(await other.text()).toBe(text);
  await profile.close();
});

test('Brzozowski grows four intermediate states, then three minimal ones', async ({ app }) => {
  await app.open();
  await app.sample('Brzozowski for failures');
  await app.button('Last step').click();
  await expect(app.view.getByRole('figure')).toHaveCount(2);

  const machines = app.view.getByRole('group', { name: 'Machine' });
  await machines
    .getByRole('button', { name: /intermediate/i })
    .first()
    .click();
  await expect(app.view.locator('[data-node]')).toHaveCount(4);
  await machines
    .getByRole('button', { name: /minimal/i })
    .first()
    .click();
  await expect(app.view.locator('[data-node]')).toHaveCount(3);
});

test('refinement splits blocks round by round', async ({ app }) => {
  await app.open();
  await app.sample('Brzozowski for must');
  await app.choose('Algorithm', 'refinement');
  await expect(app.view.getByRole('heading', { name: /refinement/i })).toBeVisible();
  await app.button('Last step').click();
  await expect(rows(app, 'Blocks')).toHaveCount(5);
  await expect(app.view.locator('[data-block]').first()).toBeVisible();
});

test('a long run is fetched as it is needed, and only the part at hand is drawn', async ({ app }) => {
  await app.open();
  await app.choose('Semantics', 'trace');
  await app.type(`${cycle('p', 700)}\nq -a-> q\ncheck: p0 = q`);
  await expect(app.view).toContainText('of 500+');
  await app.button('Last step').click();
  await expect(app.view).toContainText('500 of 703');
  await app.button('Last step').click();
  await expect(rows(app, 'R').last()).toContainText('700');
  expect(await rows(app, 'R').count()).toBeLessThan(100);
  await app.button('Previous step').click();
  await app.button('Previous step').click();
  await expect(app.view.locator('[data-node="{p699}"]')).toBeAttached();
  expect(await app.view.locator('[data-node]').count()).toBeLessThan(40);
});
