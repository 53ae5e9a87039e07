import { describe, expect, it } from 'vitest';
import { deleteThing } from '@shared/edits/deletion';
import { renameField } from '@shared/edits/fields';
import { fieldSchema } from '@shared/project/assets';
import { fillPlaces, formatField } from '@shared/project/fields';
import { design } from '../../support/design';
import { renderDrawn } from '../../support/with-module';

const field = (parts: object) => fieldSchema.parse({ id: 'f', name: 'n', ...parts });

describe('formatting', () => {
  it.each([
    [{ sample: 215, decimals: 1 }, '21.5'],
    [{ sample: -5, decimals: 2 }, '-0.05'],
    [{ sample: -7, width: 4 }, '  -7'],
    [{ sample: -7, width: 4, pad: 'zero' }, '-007'],
    [{ sample: 0, plusSign: true }, '+0'],
    [{ sample: -2147483648, width: 3 }, '-2147483648'],
  ])('shows %o as "%s"', (parts, shown) => {
    expect(formatField(field({ type: 'number', ...parts }))).toBe(shown);
  });

  it('cuts text at its length in characters, and words a boolean', () => {
    expect(formatField(field({ type: 'text', maxLength: 2 }), { f: '𠮷野家' })).toBe('𠮷野');
    expect(formatField(field({ type: 'boolean' }), { f: false })).toBe('OFF');
  });

  it('falls back on the sample for a value of another type', () => {
    expect(formatField(field({ type: 'number', sample: 3 }), { f: 'x' })).toBe('3');
  });

  it('leaves other braces alone, and does not look for places in values', () => {
    expect(fillPlaces('{{n}} {m} {}', [field({ type: 'text', sample: '{n}$&' })])).toBe('{{n}$&} {m} {}');
  });
});

describe('editing fields', () => {
  const { project } = design(
    [
      { kind: 'text', text: '{n} of {n}', width: 60, height: 8 },
      { kind: 'progress', field: 'f', y: 10, width: 40 },
      { kind: 'qr', text: '{n}', x: 70, width: 23, height: 23 },
      { kind: 'line', y: 20, visibleWhen: { field: 'f', is: false } },
    ],
    { fields: [field({ type: 'number', sample: 40 }), field({ id: 'g', name: 'other', type: 'text' })] },
  );
  const target = project.fields[0]!;

  it('rewrites places on a rename, but not the text of a QR code', () => {
    expect(renameField(project, target, '$& level').screens[0]!.elements).toMatchObject([
      { text: '{$& level} of {$& level}' },
      { field: 'f' },
      { text: '{n}' },
      {},
    ]);
  });

  it.each(['other', ' ', 'a{b'])('refuses the name "%s"', (name) => {
    expect(() => renameField(project, target, name)).toThrow('Choose another name.');
  });

  it('keeps the same dots when a field is removed', () => {
    const without = deleteThing(project, { kind: 'field', id: target.id });
    expect(JSON.stringify(without)).not.toContain('"f"');
    expect(renderDrawn(without, without.screens[0]!)).toEqual(renderDrawn(project, project.screens[0]!));
  });
});
