import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'upto';
import { expect, test } from 'vitest';

const engine = await load();
const seeds = new URL('../fuzz/seeds/request/', import.meta.url);

/** The request with one field, at any depth, replaced by `value`. */
function* variants(request, value) {
  if (typeof request !== 'object' || request === null) return;
  for (const [key, field] of Object.entries(request))
    for (const changed of [value, ...variants(field, value)])
      yield Object.assign(structuredClone(request), { [key]: changed });
}

test.each(readdirSync(seeds))(
  'the request %s is answered, whatever one of its fields holds',
  async (name) => {
    const request = JSON.parse(readFileSync(new URL(name, seeds), 'utf8'));
    expect((await engine.request(request)).error).toBeUndefined();
    for (const value of [null, -1, 1e300, '', 'x', [], [[]], {}, true]) {
      for (const variant of variants(request, value)) {
        const { ok, error } = await engine.request(variant);
        expect(ok ? 'ok' : error.code, JSON.stringify(variant)).toMatch(/^(ok|request|parse|type|limit)$/);
      }
    }
  },
);
