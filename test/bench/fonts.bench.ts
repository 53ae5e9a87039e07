// Large fonts, drawn out of main batch by batch as the window does it, JSON included.
import { gzipSync } from 'node:zlib';
import { fontHandlers } from '@main/services/fonts/handlers';
import type { ReadOptions } from '@shared/api/fonts';
import { assembleFont } from '@shared/fonts/assemble';
import type { Glyph } from '@shared/project/assets';
import { hugeBdf, unifontFile } from '../support/fonts';

const KANJI: ReadOptions['ranges'] = [[0x4e00, 0x9fff]];
const hexLines = Array.from(
  { length: 20_000 },
  (_, index) => `${(0x4e00 + index).toString(16)}:${'A5C3'.repeat(16)}`,
);

const cases: [string, Uint8Array, ReadOptions][] = [
  ['BDF, 16x16', Buffer.from(hugeBdf(20_000, 16)), {}],
  ['Gzipped BDF, 32x32', gzipSync(hugeBdf(20_000, 32)), {}],
  ['Unifont hex', Buffer.from(hexLines.join('\n')), {}],
  ['WOFF outlines, kanji at 16', unifontFile(), { size: 16, ranges: KANJI }],
  ['WOFF outlines, kanji at 24', unifontFile(), { size: 24, ranges: KANJI }],
  ['WOFF outlines, everything at 16', unifontFile(), { size: 16 }],
];

console.log('| Font | Glyphs | Import | Opening | Longest batch |\n| --- | --: | --: | --: | --: |');
for (const [name, bytes, options] of cases) {
  const handlers = fontHandlers({ deliver: async () => undefined });
  const start = performance.now();
  await handlers['fonts.open']({ name, bytes });
  const plan = await handlers['fonts.start'](options);
  const opening = performance.now() - start;
  const glyphs: Glyph[] = [];
  let longest = 0;
  while (glyphs.length < plan.total) {
    const asked = performance.now();
    const message = JSON.stringify(await handlers['fonts.next']({}));
    longest = Math.max(longest, performance.now() - asked);
    glyphs.push(...JSON.parse(message));
  }
  const count = assembleFont(plan, glyphs).glyphs.length.toLocaleString('en');
  const times = [performance.now() - start, opening, longest].map((ms) => `${Math.round(ms)} ms`);
  console.log(`| ${[name, count, ...times].join(' | ')} |`);
}
