import { expect, test } from './fixtures.js';

const names = ['<img src=x onerror=alert(1)>', '"]; x &amp;', '\\input{x}'];
const [first, second, third] = names.map((name) => JSON.stringify(name));

function save(app, figure, format) {
  return app.download(async () => {
    await figure.getByRole('button', { name: 'Export picture' }).click();
    await figure.getByRole('button', { name: format }).click();
  });
}

test('a picture is saved in four formats, and names stay text', async ({ app, page }) => {
  await app.open();
  await app.type(`${first} -${third}-> ${second}\ncheck: ${first} = ${second}`);
  const figure = app.picture;
  await expect(figure.locator('[data-node]')).toHaveCount(2);

  const svg = await save(app, figure, 'SVG');
  expect(svg.name).toBe('the-system.svg');
  const read = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      tags: [...new Set([...picture.querySelectorAll('*')].map(({ tagName }) => tagName))].sort(),
      words: [...picture.querySelectorAll('text')].map(({ textContent }) => textContent).join(''),
      width: Number(picture.documentElement.getAttribute('width')),
    };
  }, svg.text);
  expect(read.tags).toEqual(['g', 'path', 'rect', 'style', 'svg', 'text', 'title', 'tspan']);
  for (const name of names) expect(read.words).toContain(name);
  expect(svg.text).not.toContain('var(--');

  const png = await save(app, figure, 'PNG');
  const { width, inked } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { width: image.width, inked: data.filter((value) => value < 100).length / data.length };
  }, png.bytes.toString('base64'));
  expect(width).toBe(4 * read.width);
  expect(inked).toBeGreaterThan(0.005);
  expect(inked).toBeLessThan(0.2);

  expect((await save(app, figure, 'DOT')).text).toContain(String.raw`label="\"]; x &amp;amp;"`);
  expect((await save(app, figure, 'TikZ')).text).toContain(String.raw`{$\backslash \mathit{input}\{x\}$}`);
});

test('a machine is saved as its step shows it', async ({ app }) => {
  await app.open();
  await app.choose('Algorithm', 'hkc');
  await app.tab('Steps');
  const figure = app.view.getByRole('figure').first();
  await expect(figure).toHaveAttribute('aria-busy', 'false');
  const shown = await figure.locator('[data-node]').count();
  expect(shown).toBeGreaterThan(0);
  expect((await save(app, figure, 'TikZ')).text.match(/\\node\[state/g)).toHaveLength(shown);
});

test('a graph zooms, pans, fits again and fills the screen', async ({ app, page }) => {
  await app.open();
  const figure = app.picture;
  await app.viewSettled();
  const place = () => figure.locator('[data-node]').first().boundingBox();
  await page.evaluate(() => document.fonts.ready);
  const fitted = await place();
  await figure.getByRole('button', { name: 'Zoom in' }).click();
  const zoomed = await place();
  expect(zoomed.width).toBeGreaterThan(1.2 * fitted.width);
  const { x, y } = await figure.boundingBox();
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 90, y + 20);
  await page.mouse.up();
  expect((await place()).x).toBeCloseTo(zoomed.x + 70, 0);
  await figure.getByRole('button', { name: 'Fit' }).click();
  await expect.poll(place).toEqual(fitted);
  await figure.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(async () => (await place()).width).toBeGreaterThan(1.2 * fitted.width);
});
