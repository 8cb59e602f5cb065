import { test as base, expect } from './fixtures.js';

/** The drawing editor as its users see it. Points are pixels from the canvas's top left corner. */
export class Canvas {
  constructor(app) {
    this.app = app;
    this.page = app.page;
    this.editor = app.page.getByRole('region', { name: 'Drawing editor' });
    this.surface = this.editor.getByRole('application', { name: 'Canvas' });
    this.field = this.surface.locator('input');
    this.states = this.surface.locator('[data-node]');
    this.arrows = this.surface.locator('[data-edge]');
  }

  async open(text) {
    await this.app.open();
    await this.app.menu('File', /^New/);
    if (text) {
      await this.app.tab('Text');
      await this.app.type(text);
    }
    await this.app.tab('Draw');
    if (text) await expect(this.states.first()).toBeVisible();
    await this.settled();
    await this.editor.scrollIntoViewIfNeeded();
  }

  settled() {
    return expect(this.editor).toHaveAttribute('aria-busy', 'false');
  }

  button(name) {
    return this.editor.getByRole('button', { name, exact: true });
  }

  state(name) {
    return this.surface.locator(`[data-node=${JSON.stringify(name)}]`);
  }

  /** Where a point, a state's name or an element is on the screen. */
  async locate(place) {
    if (Array.isArray(place)) {
      const { x, y } = await this.surface.boundingBox();
      return [x + place[0], y + place[1]];
    }
    const element = typeof place === 'string' ? this.state(place).locator('> rect').first() : place;
    const { x, y, width, height } = await element.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  label(text) {
    return this.surface.locator(`[data-edge=${JSON.stringify(text)}] text`).first();
  }

  async click(place) {
    await this.page.mouse.click(...(await this.locate(place)));
  }

  async doubleClick(place) {
    await this.page.mouse.dblclick(...(await this.locate(place)));
  }

  async drag(from, ...through) {
    await this.page.mouse.move(...(await this.locate(from)));
    await this.page.mouse.down();
    for (const place of through) await this.page.mouse.move(...(await this.locate(place)), { steps: 3 });
    await this.page.mouse.up();
  }

  /** Types into the field that has just opened. */
  async enter(text) {
    await expect(this.field).toBeFocused();
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press('Enter');
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** An empty editor shows an example, which is not part of the text. */
  async text() {
    const text = await this.app.text();
    return (await this.app.editor().locator('.cm-placeholder').count()) > 0 ? '' : text;
  }

  /** The text, once the edits have reached it, without its positions. */
  async lines() {
    await this.settled();
    return (await this.text()).split('\n').filter((line) => line !== '' && !line.startsWith('position:'));
  }

  /** Each state's place in the picture, by name. */
  async positions() {
    await this.settled();
    return this.states.evaluateAll((all) =>
      Object.fromEntries(all.map((state) => [state.dataset.node, state.getAttribute('transform')])),
    );
  }
}

export const test = base.extend({ canvas: ({ app }, use) => use(new Canvas(app)) });
export { expect };
