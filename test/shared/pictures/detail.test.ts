import { describe, expect, it } from 'vitest';
import { svgOf } from '../../support/pictures';
import { notesOf, projectOf } from '../../support/read-picture';

const SIDE = 64;
const rect = (x: number, y: number, side: number, fill: string, more = '') =>
  `<rect x="${x * 4}" y="${y * 4}" width="${side * 4}" height="${side * 4}" fill="${fill}" ${more}/>`;
/** An O whose stroke is at x = 22 and whose counter is at x = 28. */
const letter = (colour: string) =>
  `<circle cx="112" cy="112" r="24" fill="none" stroke="${colour}" stroke-width="16"/>`;

async function dotsOf(body: string) {
  const options = { sizing: 'custom', width: SIDE, height: SIDE, decoding: { page: 'whole' } } as const;
  const { rows } = (await projectOf(svgOf(body, 256, 256), options)).pictures[0]!.frames[0]!;
  return (...points: number[][]) => points.map(([x, y]) => rows[y!]![x!]).join('');
}

describe('a letter on layers of colour is kept', () => {
  it.each([
    ['white on blues', '#fff', ['#103f91', '#185abd', '#2b7cd3', '#41a5ee']],
    ['white on the darkest of them', '#fff', ['#c0e0ff', '#80b8f0', '#4190de', '#185abd']],
    ['black on greens', '#000', ['#2a7d45', '#3fae62', '#6fd08c', '#9fe8b5']],
    ['white on any hues', '#fff', ['#e02020', '#20a020', '#f0c000', '#2040e0']],
  ])('%s', async (_, ink, layers) => {
    const stack = layers.map((fill, at) => rect(18 - 5 * at, 18 - 5 * at, 44, fill)).join('');
    const at = await dotsOf(stack + letter(ink));
    expect(['#.#', '.#.']).toContain(at([12, 28], [22, 28], [28, 28]));
  });

  it('or else it is said that detail is lost', async () => {
    const layers = ['#7a2f42', '#b04a62', '#e66a86'].map((fill, at) =>
      rect(18 - 7 * at, 18 - 7 * at, 44, fill),
    );
    const reachingTheEdge = '<path d="M60 16h24v130h-24z" fill="#fff"/>';
    expect(await notesOf(svgOf(layers.join('') + reachingTheEdge, 256, 256))).toContain('detail is lost');
  });

  it('also where it goes dark with the bright layer under it', async () => {
    const disc = (r: number, fill: string) => `<circle cx="128" cy="128" r="${r}" fill="${fill}"/>`;
    const badge = disc(124, '#a05000') + disc(108, '#ffd23c');
    expect(await notesOf(svgOf(badge + letter('#fff'), 256, 256))).toContain('detail is lost');
    expect(await notesOf(svgOf(badge + letter('#000'), 256, 256))).not.toContain('detail is lost');
  });
});

describe('a gradient behind a figure is all one', () => {
  const linear = (from: string, to: string, x2 = 1, y2 = 1) =>
    `<linearGradient id="g" x2="${x2}" y2="${y2}"><stop stop-color="${from}"/><stop offset="1" stop-color="${to}"/></linearGradient>`;
  const CORNERS = [
    [6, 6],
    [57, 6],
    [6, 57],
    [57, 57],
  ];
  it.each([
    ['blue', linear('#0b3d91', '#6fc3ff'), '#fff', ''],
    ['upright', linear('#ffb347', '#c0392b', 0), '#fff', ''],
    ['with rounded corners', linear('#5b1a9e', '#ff7ad9', 1, 0), '#fff', 'rx="40"'],
    ['under black', linear('#606060', '#e0e0e0'), '#000', ''],
  ])('%s', async (_, gradient, ink, corners) => {
    const at = await dotsOf(gradient + rect(0, 0, SIDE, 'url(#g)', corners) + letter(ink));
    expect(at(...CORNERS, [28, 28], [22, 28])).toBe(ink === '#fff' ? '.....#' : '#####.');
  });

  it('or else it is said that detail is lost', async () => {
    const file = svgOf(
      linear('#000', '#fff', 1, 0) + rect(0, 0, SIDE, 'url(#g)') + rect(8, 20, 12, '#909090'),
      256,
      256,
    );
    expect(await notesOf(file)).toMatch(/gradient.*detail.*lost/);
  });
});
