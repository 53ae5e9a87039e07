import { describe, expect, it } from 'vitest';
import type { EffectKind } from '@shared/project/elements';
import { design, TINY_FONT } from '../../support/design';
import { MODULES } from '../../support/modules';
import { checkScreen, createElement } from '../../support/with-module';

function problems(...args: Parameters<typeof design>) {
  const { project, screen } = design(...args);
  return checkScreen(project, screen);
}

describe('checkScreen', () => {
  const text = { kind: 'text', font: 'tiny', width: 60 } as const;

  it('finds nothing in a sound design, or in what is hidden', () => {
    expect(
      problems([
        { ...text, text: 'L T' },
        { kind: 'icon', icon: 'gone', hidden: true },
      ]),
    ).toEqual([]);
  });

  it.each([
    [{ kind: 'line', x: 120 }, 'warning', '"Line" is off the glass'],
    [{ kind: 'line', x: -1, name: 'Rule' }, 'warning', '"Rule" is partly off the glass'],
    [{ ...text, text: 'LT', width: 6 }, 'warning', 'cut off by its own box'],
    [{ ...text, text: 'Lé' }, 'warning', '"é" (U+00E9) in the font Tiny'],
    [{ kind: 'text', text: '{x}', width: 60, height: 8 }, 'warning', 'no field has that name'],
    [{ ...text, text: 'L', font: 'gone' }, 'error', 'a font that the project lacks'],
    [{ kind: 'image', picture: 'gone' }, 'error', 'a picture that the project lacks'],
    [{ kind: 'pattern', pattern: 'gone' }, 'error', 'a pattern that the project lacks'],
    [{ kind: 'progress', field: 'gone' }, 'error', 'a field that the project lacks'],
    [{ kind: 'progress', min: 5, max: 5 }, 'warning', 'has no range'],
    [{ kind: 'qr', text: 'HELLO', width: 22, height: 22 }, 'warning', 'needs 23 × 23 dots'],
    [{ kind: 'qr', text: 'x'.repeat(4000) }, 'error', 'more text than a QR code holds'],
    [{ kind: 'clock' }, 'error', 'is an effect that the GU120X32-300 lacks'],
  ] as const)('names the culprit and the cause: case %#', (sketch, severity, words) => {
    expect(problems([sketch])).toEqual([
      { severity, message: expect.stringContaining(words), screen: 'main', element: 'a' },
    ]);
  });

  it.each(MODULES.map((module) => [module.profile.id, module] as const))(
    'finds nothing in a new effect of the %s',
    (id, { effects }) => {
      const pictures = [{ id: 'logo', name: 'Logo', frames: [{ rows: Array<string>(13).fill('#.#') }] }];
      const { project, screen } = design([], { module: id, pictures });
      for (const kind of Object.keys(effects.kinds) as EffectKind[]) {
        const effect = createElement(project, kind, kind === 'pictureBox' ? { picture: 'logo' } : {});
        expect(checkScreen(project, { ...screen, elements: [effect] })).toEqual([]);
      }
    },
  );

  it('refuses an effect that is off the band grid, once', () => {
    const sketch = { kind: 'moduleText', text: 'A', y: 3, width: 14, height: 8 } as const;
    expect(problems([sketch], { module: 'gu112x16g-7002' })).toMatchObject([
      { severity: 'error', element: 'a' },
    ]);
  });

  it("refuses the GP1212A02A's fourth text box", () => {
    const box = (y: number) => ({ kind: 'textBox', text: 'A', y, width: 48, height: 16 }) as const;
    expect(problems([0, 16, 32].map(box), { module: 'gp1212a02a' })).toEqual([]);
    expect(problems([0, 16, 32, 48].map(box), { module: 'gp1212a02a' })).toMatchObject([
      { severity: 'error' },
    ]);
  });

  it("warns of the 7002's 17th download character", () => {
    const letters = 'ABCDEFGHIJKLMNOPQ';
    const glyphs = [...letters].map((letter) => ({ ...TINY_FONT.glyphs[0]!, code: letter.charCodeAt(0) }));
    const parts = { module: 'gu112x16g-7002', fonts: [{ ...TINY_FONT, glyphs, download: true }] };
    expect(problems([{ ...text, width: 100, text: letters.slice(0, 16) }], parts)).toEqual([]);
    expect(problems([{ ...text, width: 100, text: letters }], parts)).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('"Q"') },
    ]);
  });
});
