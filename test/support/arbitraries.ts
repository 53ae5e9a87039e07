import fc from 'fast-check';
import type { Profile } from '@shared/module-contract/profile';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { drawLine, drawOutline } from '@shared/raster/draw';
import { ICONS } from '@shared/raster/icons';
import type { Rect, Size } from '@shared/raster/rect';
import { TINY_FONT } from './design';

const between = (min: number, max: number) => fc.integer({ min, max });

/** Often 15 or 96, which some module or link cannot send as they are. */
const place = (limit: number) =>
  fc.oneof(
    between(0, limit - 1),
    fc.constantFrom(...[0, 8, 14, 15, 16, 96].filter((value) => value < limit)),
  );

const anyRect = ({ width, height }: Size) =>
  fc.record({
    x: place(width),
    y: place(height),
    width: fc.oneof(between(1, 16), between(1, width)),
    height: between(1, height),
  });

export function noise({ width, height }: Size, seed: number, density = 0.5) {
  let state = seed;
  return Bitmap.from(
    width,
    height,
    () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32 < density,
  );
}

const banded = (byte: number) => (glass: Bitmap, rect: Rect) =>
  glass.blit(
    Bitmap.from(glass.width, glass.height, (_, y) => (byte << (y % 8)) & 0x80),
    0,
    0,
    'copy',
    rect,
  );

const EDITS: Record<string, (glass: Bitmap, rect: Rect, seed: number) => unknown> = {
  fill: (glass, rect) => glass.fill(rect),
  clear: (glass, rect) => glass.fill(rect, 0),
  clearAll: (glass) => glass.fill(glass.bounds, 0),
  invert: (glass, rect) => glass.invert(rect),
  outline: (glass, rect, seed) => drawOutline(glass, rect, seed % 2),
  dot: (glass, { x, y }) => glass.set(x, y, !glass.get(x, y)),
  diagonal: (glass, { x, y, height }, seed) =>
    drawLine(glass, { x, y }, { x: x + height, y: y + (seed % 2 ? height : -height) }),
  noise: (glass, rect, seed) => glass.blit(noise(rect, seed), rect.x, rect.y),
  allNoise: (glass, _, seed) => glass.blit(noise(glass, seed, (seed % 10) / 10 + 0.02), 0, 0),
  prefixBytes: banded(0x0f),
  escapeBytes: banded(0x60),
  stripes: (glass, rect) =>
    glass.blit(
      Bitmap.from(rect.width, rect.height, (x) => x & 4),
      rect.x,
      rect.y,
    ),
  cells: (glass, { x, y }, seed) =>
    [0, 1, 0, 0, 1].forEach((glyph, cell) =>
      glass.blit(noise({ width: 6, height: 8 }, glyph + (seed % 2)), x + cell * 6, y & ~7),
    ),
  pan: (glass, _, seed) => {
    const shift = (seed % 7) - 3;
    const old = glass.clone();
    glass.blit(noise(glass, seed), 0, 0).blit(old, shift, 0);
  },
};

/** Pictures, each made from the one before by a few edits. */
export function pictureChain(size: Size, maxLength: number) {
  const edit = fc.record({
    kind: fc.constantFrom(...Object.keys(EDITS)),
    rect: anyRect(size),
    seed: fc.nat(9999),
  });
  const link = fc.record({
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    times: fc.constantFrom(1, 1, 1, 3),
  });
  return fc.array(link, { minLength: 1, maxLength, size: 'max' }).map((links) => {
    const glass = new Bitmap(size.width, size.height);
    return links.flatMap(({ edits, times }) =>
      Array.from({ length: times }, () => {
        for (const { kind, rect, seed } of edits) EDITS[kind]!(glass, rect, seed);
        return glass.clone();
      }),
    );
  });
}

const words = fc.constantFrom('Ready', '21.5°C', 'LT17 LT17', '{count} left', 'One\nTwo');
const font = fc.constantFrom('bundled:5x7', 'bundled:7x8', 'bundled:16', TINY_FONT.id);
const kind = <T extends object>(name: string, properties: { [Key in keyof T]: fc.Arbitrary<T[Key]> }) =>
  fc.record<T>(properties).map((values) => ({ kind: name, ...values }));
const filled = { stroke: between(0, 3), fill: fc.constantFrom('none', 'solid', 'pattern') };
const bound = { field: fc.constant('count') };

/** One of each kind of drawn element. */
export const DRAWN_KINDS = {
  text: kind('text', { text: words, font, scale: between(1, 2), wrap: fc.boolean() }),
  line: kind('line', { rising: fc.boolean(), stroke: between(1, 3) }),
  polyline: kind('polyline', {
    points: fc.array(fc.tuple(between(0, 40), between(0, 15)), { minLength: 2, maxLength: 5 }),
  }),
  rectangle: kind('rectangle', { ...filled, radius: between(0, 4) }),
  ellipse: kind('ellipse', filled),
  dots: kind('dots', { rows: fc.nat(99).map((seed) => noise({ width: 12, height: 9 }, seed).toRows()) }),
  image: kind('image', { picture: fc.constant('logo'), frame: between(0, 1) }),
  icon: kind('icon', { icon: fc.constantFrom(...ICONS.map(({ id }) => id)) }),
  pattern: kind('pattern', {}),
  progress: kind('progress', { ...bound, direction: fc.constantFrom('right', 'up') }),
  meter: kind('meter', { ...bound, segments: between(1, 12) }),
  sevenSegment: kind('sevenSegment', bound),
  needle: kind('needle', { ...bound, ticks: between(0, 9) }),
  arc: kind('arc', { ...bound, stroke: between(1, 4) }),
  spectrum: kind('spectrum', { field: fc.constant('bands'), gap: between(0, 2) }),
  fieldPicture: kind('fieldPicture', { field: fc.constant('cover'), scale: between(1, 2) }),
  menu: kind('menu', { ...bound, items: fc.constant(['Run', 'Set', 'Off']), font }),
  settings: kind('settings', {
    entries: fc.constant([
      { id: 'count', label: 'Count', does: { kind: 'edit', field: 'count' } },
      { id: 'back', label: 'Back', does: { kind: 'back' } },
    ]),
    font,
  }),
  trend: kind('trend', { ...bound, style: fc.constantFrom('line', 'bars') }),
  qr: kind('qr', { text: fc.constant('VFD') }),
  instance: kind('instance', { component: fc.constant('badge') }),
};

/** A project of two screens and a picture, and a sequence `run` over them. */
export function anyProject(profile: Profile) {
  const blend = fc.constantFrom('set', 'clear', 'invert', 'opaque');
  const elements = fc
    .array(fc.tuple(fc.oneof(...Object.values(DRAWN_KINDS)), anyRect(profile), blend), {
      maxLength: 8,
      size: 'max',
    })
    .map((all) =>
      all.map(([own, box, mix], index) => ({ ...own, ...box, blend: mix, id: `element-${index}` })),
    );
  const screen = (id: string) =>
    fc.record({ id: fc.constant(id), name: fc.constant(id), brightness: between(0, 100), elements });
  const step = fc.record({
    show: fc.oneof(
      fc.record({
        kind: fc.constant('screen'),
        screen: fc.constantFrom('a', 'b'),
        values: fc.record({ count: between(0, 100) }),
      }),
      fc.record({ kind: fc.constant('frame'), picture: fc.constant('logo'), frame: between(0, 1) }),
    ),
    transition: fc.record({
      kind: fc.constantFrom('cut', 'cut', 'slide', 'wipe'),
      direction: fc.constantFrom('left', 'right', 'up', 'down'),
      fromCentre: fc.constantFrom(undefined, true),
      durationMs: between(0, 700),
    }),
    durationMs: between(0, 3000),
    fadeTo: fc.option(between(0, 100), { nil: undefined, freq: 2 }),
  });
  return fc
    .record({
      screens: fc.tuple(screen('a'), screen('b')),
      steps: fc.array(step, { minLength: 1, maxLength: 4, size: 'max' }),
      plays: between(0, 3),
      download: fc.boolean(),
    })
    .map(({ screens, steps, plays, download }) =>
      createProject(profile.id, {
        fields: [
          { id: 'count', name: 'count', type: 'number', sample: 42, history: [5, 80, 30] },
          { id: 'bands', name: 'bands', type: 'series', sample: [10, 90, 45, 0] },
          {
            id: 'cover',
            name: 'cover',
            type: 'picture',
            width: 9,
            height: 11,
            sample: noise({ width: 9, height: 11 }, 3).toRows(),
          },
        ],
        components: [
          {
            id: 'badge',
            name: 'Badge',
            width: 24,
            height: 12,
            elements: [{ kind: 'text', id: 'count', text: '{count}', x: 2, y: 2, width: 20, height: 8 }],
          },
        ],
        fonts: [{ ...TINY_FONT, download }],
        pictures: [
          {
            id: 'logo',
            name: 'Logo',
            frames: [1, 2].map((seed) => ({ rows: noise({ width: 30, height: 14 }, seed).toRows() })),
          },
        ],
        screens,
        sequences: [
          {
            id: 'run',
            name: 'Run',
            plays,
            steps: steps.map((each, index) => ({ ...each, id: `step-${index}` })),
          },
        ],
      } as Parameters<typeof createProject>[1]),
    );
}
