import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(', ')}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

const SCREENS = {
  'a light desktop': { colorScheme: 'light' },
  'a dark phone': { colorScheme: 'dark', viewport: { width: 390, height: 844 } },
};

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(() => {
    test.use(options);

    test(`on ${screen}, no view has a serious finding or spills sideways`, async ({ app, page }) => {
      await app.open();
      await app.sample('Two vending machines');
      for (const view of ['Steps', 'Machines', 'Spectrum', 'Compare algorithms']) {
        await app.tab(view);
        await app.viewSettled();
        await expectAccessible(page);
      }
      await app.tab('Steps');
      await app.viewSettled();
      await app.type('p -a->');
      await expect(app.verdict).toContainText('has an error');
      await expectAccessible(page);
      await app.button('Undo').click();
      await app.tab('Draw');
      await app.menu('File', 'Compare with a second document');
      await expectAccessible(page);
      await app.menu('File', 'Generate');
      await expect(page.getByLabel('Configuration')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      for (const dialog of ['Examples', 'Help', 'Share']) {
        await app.button(dialog).click();
        await expect(page.getByRole('dialog', { name: dialog })).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press('Escape');
      }
    });
  });
}
