/**
 * Drags one state, and then all of them, in a drawing of 200 states in the built page.
 * Usage: node tests/bench/drag.mjs
 */
import { Canvas } from '../browser/canvas.js';
import { App } from '../browser/fixtures.js';
import { openChromium } from './chromium.mjs';

const [columns, rows, frames] = [20, 10, 120];

function grid() {
  const lines = [];
  for (let state = 0; state < columns * rows; state++) {
    const [column, row] = [state % columns, Math.floor(state / columns)];
    lines.push(`s${state} -a-> s${column + 1 < columns ? state + 1 : state}`);
    lines.push(`s${state} -b-> s${row + 1 < rows ? state + columns : state - columns}`);
    lines.push(`position: s${state} ${110 * column} ${110 * row}`);
  }
  return lines.join('\n');
}

/** The main thread's processor time holds script, style, layout and paint, and little of what else runs. */
async function measure(name, canvas, session) {
  const { page } = canvas;
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'ThreadTime')
      .value * 1000;
  const drawn = () =>
    page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const before = (await canvas.positions()).s110;
  const [x, y] = await canvas.locate('s110');
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = [];
  for (let frame = 1; frame <= frames; frame++) {
    const began = await spent();
    await page.mouse.move(x + 8 + frame, y + 40 * Math.sin(frame / 10));
    await drawn();
    times.push((await spent()) - began);
  }
  const began = await spent();
  await page.mouse.up();
  await drawn();
  const drop = (await spent()) - began;
  if ((await canvas.positions()).s110 === before) throw new Error('The state did not move.');
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * (frames - 1))].toFixed(1);
  console.log(
    `${name}: median ${at(0.5)} ms a frame, 95th percentile ${at(0.95)}, worst ${at(1)}; drop ${drop.toFixed(0)}`,
  );
}

const browser = await openChromium('site');
try {
  const page = await browser.newTab();
  const canvas = new Canvas(new App(page, browser.url));
  await canvas.open(grid());
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  console.log(`${await canvas.states.count()} states, ${await canvas.arrows.count()} arrows`);
  await canvas.click('s110');
  await measure('one state', canvas, session);
  await canvas.press('Control+a');
  await measure('all states', canvas, session);
} finally {
  await browser.close();
}
