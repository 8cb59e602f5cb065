import { load } from 'upto';
import { expect, test } from 'vitest';
import { STARTERS } from '../../web/src/source/starter-texts.ts';

const engine = await load();
const USUAL = { plain: 'language', probabilistic: 'prob-trace', expressions: 'bisimilarity' };

test.each(STARTERS.flatMap((group) => group.starters))(
  'the starter $title gets a verdict',
  async ({ text }) => {
    const parsed = await engine.request({ op: 'parse', text });
    expect(parsed).toMatchObject({ ok: true, warnings: [] });
    const { left, right } = parsed.goal ?? parsed.suggestion;
    const sides = parsed.goal ? {} : { left: { states: left }, right: { states: right } };
    const answer = await engine.request({ op: 'check', text, semantics: USUAL[parsed.kind], ...sides });
    expect(answer).toMatchObject({ ok: true, holds: expect.any(Boolean) });
  },
);
