// Builds u8g2 from the reference material, and programs for it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { exportFont } from '@main/services/fonts/export-font';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { copyOfBundled } from '@shared/fonts/new-font';
import type { Bitmap } from '@shared/raster/bitmap';
import { output } from '../../support/firmware/rigs';
import { referencePath } from '../../support/reference';
import { AVR_FLAGS } from '../../support/firmware/avr-program';
import type { Twin } from './twins';

export const U8G2 = referencePath('peers', 'u8g2');

const filesIn = (folder: string) => readdirSync(join(U8G2, folder)).map((name) => join(U8G2, folder, name));

/** Its library and its font converter, which are kept for as long as the sources and the compiler stay the same. */
export async function buildU8g2() {
  const [library, converter] = [filesIn('csrc'), filesIn('bdfconv')];
  const hash = createHash('sha256').update(AVR_FLAGS + (await output('avr-gcc', ['--version'], '.')));
  for (const path of [...library, ...converter]) hash.update(readFileSync(path));
  const cache = resolve('node_modules/.cache/u8g2', hash.digest('hex').slice(0, 16));
  const [archive, bdfconv] = [join(cache, 'u8g2.a'), join(cache, 'bdfconv')];
  if (!existsSync(archive)) {
    rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    await Promise.all([
      output('gcc', [...converter.filter((path) => path.endsWith('.c')), '-o', bdfconv], cache),
      output('avr-gcc', [...AVR_FLAGS, '-c', ...library.filter((path) => /u8\w+\.c$/.test(path))], cache),
    ]);
    await output(
      'avr-ar',
      ['rcs', archive, ...readdirSync(cache).filter((name) => name.endsWith('.o'))],
      cache,
    );
  }
  return { linking: ['-I', join(U8G2, 'csrc'), archive], bdfconv };
}

/** Our own font's glyphs, in u8g2's format. Its origin is put at the top of the line, as ours is. */
async function fontSource(folder: string, bdfconv: string, id: string, characters: string) {
  const codes = [...new Set(characters)].map((character) => character.charCodeAt(0));
  const font = { ...copyOfBundled(BUNDLED_FONTS.get(`bundled:${id}`)!, codes), baseline: 0 };
  writeFileSync(join(folder, 'font.bdf'), exportFont(font, 'bdf').bytes);
  await output(bdfconv, ['-f', '1', '-m', '32-126', '-n', `font_${id}`, '-o', 'font.c', 'font.bdf'], folder);
  return readFileSync(join(folder, 'font.c'), 'utf8');
}

/** As an XBM: rows of whole bytes, the leftmost dot in the lowest bit. */
function pictureSource(name: string, dots: Bitmap) {
  const bytes = dots
    .toRows()
    .flatMap((row) => row.match(/.{1,8}/g)!)
    .map((part) => [...part].reduce((byte, dot, bit) => byte | (Number(dot === '#') << bit), 0));
  return `static const uint8_t picture_${name}[] U8X8_PROGMEM = {${bytes.join()}};`;
}

/** A port that takes no time; or the SPI wire of simulated-avr.c, which logs each transaction. */
const WIRES = {
  port: 'if (message == U8X8_MSG_BYTE_SEND) while (length--) PORTB = *bytes++;',
  spi: `if (message == U8X8_MSG_BYTE_SEND) while (length--) EEDR = *bytes++;
    else if (message == U8X8_MSG_BYTE_END_TRANSFER) GPIOR0 = 3;`,
};

/**
 * All but `main` of a program with u8g2's smallest buffer, one page of 8 rows. `start()` sets the display up, and
 * `draw(value, first, last)` draws and sends those pages. `EACH_PAGE` is run on each, if it is defined.
 */
export async function u8g2Source(
  folder: string,
  bdfconv: string,
  display: string,
  twin: Twin,
  wire: keyof typeof WIRES = 'port',
) {
  const fonts = [];
  for (const [id, characters] of Object.entries(twin.fonts))
    fonts.push(await fontSource(folder, bdfconv, id, characters));
  return `
    #include <avr/io.h>
    #include <stdlib.h>
    #include <string.h>
    #include "u8g2.h"
    ${fonts.join('\n')}
    ${Object.entries(twin.pictures ?? {})
      .map(([name, dots]) => pictureSource(name, dots))
      .join('\n')}
    static u8g2_t u[1];
    #define text(x, y, words) u8g2_DrawStr(u, x, y, words)

    static uint8_t put(u8x8_t *bus, uint8_t message, uint8_t length, void *data) {
      const uint8_t *bytes = data;
      ${WIRES[wire]}
      return 1;
    }
    static uint8_t wait(u8x8_t *bus, uint8_t message, uint8_t amount, void *data) { PORTC = amount; return 1; }

    static void start(void) {
      u8g2_Setup_${display}_1(u, U8G2_R0, put, wait);
      u8g2_InitDisplay(u);
      u8g2_SetPowerSave(u, 0);
      u8g2_SetFontMode(u, 1);
    }

    static void draw(int32_t value, uint8_t first, uint8_t last) {
      char digits[12];
      ${twin.u8g2.includes('digits') ? 'ltoa(value, digits, 10);' : ''}
      for (uint8_t page = first; page <= last && page < u8g2_GetU8x8(u)->display_info->tile_height; page++) {
        u8g2_SetBufferCurrTileRow(u, page);
        u8g2_ClearBuffer(u);
        ${twin.u8g2}
        u8g2_SendBuffer(u);
        #ifdef EACH_PAGE
        EACH_PAGE
        #endif
      }
    }\n`;
}
