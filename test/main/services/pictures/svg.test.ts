import { describe, expect, it } from 'vitest';
import { withFonts } from '@main/services/pictures/formats/svg/fonts';
import { withRenderer } from '@main/services/pictures/formats/svg/renderer';
import { svgOf } from '../../../support/pictures';
import { notesOf, rowsOf } from '../../../support/read-picture';

describe('an SVG on a large empty page', () => {
  const flag = (x: number, fill = '') => `<path ${fill} d="M${x} 300h4v1h-3v2h-1z"/>`;

  it('is cropped to its drawing, whose units stay dots', async () => {
    expect(await rowsOf(svgOf(flag(500), 2100, 2970))).toEqual(['####', '#...', '#...']);
    const filled = svgOf(
      `<rect width="100%" height="100%" fill="#024"/>${flag(50, 'fill="#f80"')}`,
      600,
      400,
    );
    expect(await rowsOf(filled)).toEqual(['####', '#...', '#...']);
    expect(await notesOf(filled)).toContain('cropped to the drawing');
  });

  it('fills the glass with curves', async () => {
    const rows = await rowsOf(svgOf('<circle cx="300" cy="200" r="5"/>', 800, 600));
    expect([rows.length, rows[8]]).toEqual([16, '#'.repeat(16)]);
  });

  it('keeps its page on request, or if that has the shape of the glass', async () => {
    expect(await rowsOf(svgOf(flag(50), 400, 400), { decoding: { page: 'whole' } })).toHaveLength(16);
    const rows = await rowsOf(svgOf('<rect x="4" width="4" height="2"/>', 224, 32));
    expect(rows[0]).toBe('..##'.padEnd(112, '.'));
  });
});

describe('SVG text', () => {
  const text = (attributes: string, words = 'III') =>
    svgOf(`<text y="14" font-size="18" ${attributes}>${words}</text>`, 60, 16);
  const stems = (row: string) => row.match(/#+/g)?.length;

  it.each(['font-family="Nonesuch Sans, sans-serif"', `style="font: bold 18px 'Nonesuch Sans'"`])(
    'is drawn, and names the substitute, for %s',
    async (attributes) => {
      expect(stems((await rowsOf(text(attributes)))[8]!)).toBe(3);
      expect(await notesOf(text(attributes))).toMatch(
        /^The font Nonesuch Sans is not installed, so its text is drawn in \w/,
      );
    },
  );

  it('is drawn in the bundled font where none is installed, which names what it lacks', async () => {
    const { svg, fonts, notes } = await withFonts(
      new TextDecoder().decode(text('font-family="Arial"', 'I<tspan x="99">語</tspan>')),
      [],
    );
    expect(notes.map((note) => note.text).join()).toMatch(
      /Arial is not installed.* drawn in Inter.*No font was found for 語/,
    );
    const { pixels } = await withRenderer((draw) => draw(svg, fonts));
    expect(pixels.includes(255)).toBe(true);
  });

  it('takes an installed font by its PostScript name, without a word', async () => {
    const installed = [
      {
        name: 'Face Bold',
        family: 'Face',
        style: 'Bold',
        path: 'test/fixtures/real-files/pixel.ttf',
        member: 0,
      },
    ];
    const { svg, notes } = await withFonts(
      `<svg><style>.a{font-family:'Face-BoldMT';}</style><text>E</text></svg>`,
      installed,
    );
    expect([svg, notes]).toEqual([expect.stringContaining('{font-family:Face;font-weight:bold;}'), []]);
  });
});

describe("an SVG's time limit", () => {
  it('does not count time in which nothing is computed', async () => {
    const waiting = () => new Promise((resolve) => setTimeout(resolve, 1400, 'drawn'));
    expect(await withRenderer(waiting, 1)).toBe('drawn');
  });

  it('stops a drawing that goes on computing, and blames no filters where there are none', async () => {
    const svg = new TextDecoder().decode(svgOf('<circle r="9"/>', 9, 9));
    const endless = async (draw) => {
      for (;;) await draw(svg);
    };
    await expect(withRenderer(endless, 0.1)).rejects.toMatchObject({
      remedy: expect.stringMatching(/^Simplify it/),
    });
  });
});
