// Large fonts, in and out as the window does it: through main, with JSON, to the fonts worker.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fontHandlers } from '@main/services/fonts/handlers';
import type { FontService } from '@main/services/fonts/service';
import { inWorker } from '@main/services/worker';
import { fontCalls, type ReadOptions } from '@shared/api/fonts';
import { assembleFont, clippedGlyphs, tightCell } from '@shared/fonts/assemble';
import { LATIN } from '@shared/fonts/ranges';
import type { Glyph } from '@shared/project/assets';
import { builtDir } from '../support/cli';
import { hugeBdf, UNIFONT_PATH, unifontFile } from '../support/fonts';

const KANJI: ReadOptions['ranges'] = [[0x4e00, 0x9fff]];
const hexLines = Array.from(
  { length: 20_000 },
  (_, index) => `${(0x4e00 + index).toString(16)}:${'A5C3'.repeat(16)}`,
);

const cases: [string, Uint8Array, ReadOptions][] = [
  ['BDF, 16x16', Buffer.from(hugeBdf(20_000, 16)), {}],
  ['Gzipped BDF, 32x32', gzipSync(hugeBdf(20_000, 32)), {}],
  ['Unifont hex', Buffer.from(hexLines.join('\n')), {}],
  ['WOFF2 outlines, Latin', readFileSync(`${UNIFONT_PATH}2`), { ranges: [...LATIN] }],
  ['WOFF outlines, kanji at 24', unifontFile(), { size: 24, ranges: KANJI }],
  ['WOFF outlines, everything at 16', unifontFile(), { size: 16 }],
];

Object.assign(globalThis, { __dirname: join(builtDir, 'main') });
const fonts = inWorker<FontService>('fonts');
const handlers = fontHandlers({ deliver: async () => undefined }, fonts);
const overTheWire = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** How long some work takes, and the longest that this thread is busy in one of its steps. */
async function timed(work: (step: <Result>(run: () => Promise<Result>) => Promise<Result>) => Promise<void>) {
  const start = performance.now();
  let longest = 0;
  await work(async (run) => {
    const before = performance.eventLoopUtilization();
    const result = await run();
    longest = Math.max(longest, performance.eventLoopUtilization(before).active);
    return result;
  });
  return [performance.now() - start, longest];
}

await new Promise((resolve) => setTimeout(resolve));
console.log('| Font | Glyphs | Import | Main held | Window held | Export | Main held |');
console.log('| --- | --: | --: | --: | --: | --: | --: |');
for (const [name, bytes, options] of cases) {
  const glyphs: Glyph[] = [];
  let face = { name, notice: '', ascent: 0, descent: 0, total: 0 };
  const importing = await timed(async (step) => {
    await step(async () => handlers['fonts.open']({ name, bytes }));
    face = await step(async () => handlers['fonts.start'](options));
    while (glyphs.length < face.total)
      glyphs.push(...(await step(async () => overTheWire(await handlers['fonts.next']({})))));
  });
  const assembling = performance.now();
  const font = assembleFont(face, glyphs, tightCell(face, glyphs));
  clippedGlyphs(font);
  const held = performance.now() - assembling;
  const exporting = await timed(async (step) => {
    for (let at = 0; at < glyphs.length; at += 250) {
      const request = { glyphs: font.glyphs.slice(at, at + 250), first: at === 0 };
      await step(async () =>
        handlers['fonts.gather'](fontCalls['fonts.gather'].request.parse(overTheWire(request))),
      );
    }
    await step(async () => handlers['fonts.export']({ font: { ...font, glyphs: [] }, format: 'bdf' }));
  });
  const times = [...importing, held, ...exporting].map((ms) => `${Math.round(ms)} ms`);
  console.log(`| ${[name, glyphs.length.toLocaleString('en'), ...times].join(' | ')} |`);
}
fonts.stop();
