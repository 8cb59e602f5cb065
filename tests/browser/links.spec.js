import { readFileSync } from 'node:fs';
import { App, expect, test } from './fixtures.js';

const frozen = JSON.parse(readFileSync(new URL('../web/fixtures/work-v1.json', import.meta.url), 'utf8'));
const OWN = 'mine -a-> mine\nyours -a-> yours\ncheck: mine = yours';

test('work survives a reload, a sample, and a tab that is gone', async ({ app, page, context, site }) => {
  await app.open();
  await app.type(OWN);
  await page.reload();
  await expect(app.verdict).toContainText('mine and yours');

  await app.sample('Two vending machines');
  await app.button('Back to your work').click();
  await expect(app.verdict).toContainText('mine and yours');
  await page.goBack();
  await expect(app.verdict).toContainText('moody');

  const next = new App(await context.newPage(), site);
  await next.open();
  expect(await next.text()).toBe(OWN);
});

test('a link and storage of version 1 open as they always have', async ({ app, page, site }) => {
  await app.open(`${site}#${frozen.fragment}`);
  await expect(page.getByRole('slider', { name: 'Step' })).toHaveValue('1');
  await expect(page.getByRole('combobox', { name: 'Relation' })).toHaveValue('inclusion');
  expect(await app.text()).toBe(frozen.work.documents[0].text);

  await page.goto(`${site}icon.svg`);
  await page.evaluate(async (recent) => {
    const ended = (request) => new Promise((resolve) => request.addEventListener('success', resolve));
    const database = (await ended(indexedDB.open('upto-v1'))).target.result;
    await ended(database.transaction('work', 'readwrite').objectStore('work').put(recent, 'recent'));
  }, frozen.recent);
  await page.goto(site);
  await expect(app.notice).toContainText('from last time');
  expect(await app.text()).toBe(frozen.work.documents[0].text);
});

test('a link that was cut short says so, and the page still works', async ({ app, site }) => {
  await app.open(`${site}#${frozen.fragment.slice(0, -9)}`);
  await expect(app.notice).toContainText('cut short');
  await expect(app.verdict).toContainText('must-equivalent');
});

test('what was typed just before a slow reload is kept', async ({ app, page, site }) => {
  await app.open();
  // The address is rewritten while the reload, which took the old one, is under way.
  await page.route(site, async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await route.continue();
  });
  await app.type('mine -a-> mine\ncheck: mine = mine');
  await page.reload();
  await expect(app.verdict).toContainText('mine and mine');
});
