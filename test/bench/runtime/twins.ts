// Screens that are made twice: as a design, and by hand for u8g2. They fit a glass of 253x48, and have one field.
import { getIcon } from '@shared/raster/icons';
import type { Bitmap } from '@shared/raster/bitmap';

export interface Twin {
  elements: object[];
  /** What `value` holds at first, and what it changes to. */
  values: [number, number];
  /** For each bundled font, the characters that u8g2 is given: only those that the screen can need. */
  fonts: Record<string, string>;
  pictures?: Record<string, Bitmap>;
  /** Draws a page. `text` takes a line's top, `digits` is the value, and `font_ID` and `picture_NAME` are declared. */
  u8g2: string;
}

const DIGITS = '-0123456789';
const DRINKS = ['Espresso', 'Americano', 'Cappuccino', 'Hot water'];
const DROP = getIcon('drop')!.dots;

const text = (x: number, y: number, words: string, font = '5x7') => ({
  kind: 'text',
  ...{ x, y, width: 120, height: font === '16' ? 16 : 8 },
  text: words,
  font: `bundled:${font}`,
});

export const TWINS: Record<string, Twin> = {
  'One number': {
    elements: [text(0, 0, 'Temp {value}')],
    values: [24, 25],
    fonts: { '5x7': `Temp ${DIGITS}` },
    u8g2: `u8g2_SetFont(u, font_5x7); text(0, 0, "Temp "); text(30, 0, digits);`,
  },
  'A menu': {
    elements: [
      text(0, 0, 'Choose a drink'),
      { kind: 'line', x: 0, y: 10, width: 253, height: 1 },
      { kind: 'menu', x: 0, y: 12, width: 128, height: 36, field: 'value', items: DRINKS },
    ],
    values: [0, 1],
    fonts: { '5x7': `Choose a drink${DRINKS.join('')}` },
    u8g2: `static const char *const drinks[] = {${DRINKS.map((drink) => `"${drink}"`).join()}};
      u8g2_SetFont(u, font_5x7); text(0, 0, "Choose a drink"); u8g2_DrawHLine(u, 0, 10, 253);
      for (uint8_t row = 0; row < 4; row++) text(2, 13 + 9 * row, drinks[row]);
      u8g2_SetDrawColor(u, 2); u8g2_DrawBox(u, 0, 12 + 9 * (uint8_t)value, 128, 9); u8g2_SetDrawColor(u, 1);`,
  },
  'A dashboard': {
    elements: [
      { kind: 'icon', icon: 'drop', x: 0, y: 0, width: DROP.width, height: DROP.height },
      text(20, 0, 'Filling the tank'),
      text(20, 12, '{value} %', '16'),
      text(133, 0, 'Lid closed'),
      text(133, 16, 'Press any key'),
      { kind: 'progress', x: 0, y: 34, width: 204, height: 12, field: 'value' },
    ],
    values: [49, 50],
    fonts: { '5x7': 'Filling the tank Lid closed Press any key', '16': `${DIGITS} %` },
    pictures: { drop: DROP },
    u8g2: `u8g2_DrawXBMP(u, 0, 0, ${DROP.width}, ${DROP.height}, picture_drop);
      u8g2_SetFont(u, font_5x7); text(20, 0, "Filling the tank"); text(133, 0, "Lid closed"); text(133, 16, "Press any key");
      u8g2_SetFont(u, font_16); text(20, 12, digits); text(20 + 8 * strlen(digits), 12, " %");
      u8g2_DrawFrame(u, 0, 34, 204, 12); u8g2_DrawBox(u, 2, 36, 2 * (uint8_t)value, 8);`,
  },
  'Six readings': {
    elements: [0, 1, 2, 3, 4, 5].map((at) =>
      text(126 * (at % 2), 16 * (at >> 1), `Zone ${at + 1}: {value} C`),
    ),
    values: [199, 200],
    fonts: { '5x7': `Zone: C${DIGITS}` },
    u8g2: `u8g2_SetFont(u, font_5x7);
      for (uint8_t at = 0; at < 6; at++) {
        char line[24] = "Zone 1: ";
        line[5] += at;
        text(126 * (at % 2), 16 * (at >> 1), strcat(strcat(line, digits), " C"));
      }`,
  },
};

const TITLE = 'Now playing: Clair de lune, from the Suite bergamasque by Claude Debussy';
export const SCROLL_STEP_MS = 40;

/** Its value is how far it has scrolled, which the design keeps by itself. */
export const SCROLLING_LINE: Twin = {
  elements: [
    {
      ...text(0, 16, TITLE),
      width: 253,
      overflow: 'scroll',
      pauseMs: 0,
      dotsPerSecond: 1000 / SCROLL_STEP_MS,
    },
  ],
  values: [0, 1],
  fonts: { '5x7': TITLE },
  u8g2: `u8g2_SetFont(u, font_5x7); u8g2_SetClipWindow(u, 0, 16, 253, 24); text(-value, 16, "${TITLE}");`,
};
