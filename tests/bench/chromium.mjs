import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { root } from '../../scripts/run.mjs';
import { serve } from '../../scripts/serve.mjs';
import config from '../browser/playwright.config.js';

/** Chromium, with a folder of `build/` served to it. */
export async function openChromium(folder) {
  const server = await serve({ root: join(root, 'build', folder) });
  const browser = await chromium.launch(config.use.launchOptions);
  return {
    url: server.url,
    version: browser.version(),
    /** A tab that shares no compiled code with earlier ones. */
    async newTab(path) {
      const page = await browser.newPage({ viewport: config.use.viewport });
      if (path) await page.goto(server.url + path);
      return page;
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
