import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '@shared/base/errors';
import { readProject } from '@shared/modules/read-project';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';

const element = { kind: 'text', id: 'title', x: 1, y: 2, width: 60, height: 7, text: 'Café 券 "{' } as const;
const project = createProject('gu112x16g-7002', {
  screens: [{ id: 'home', name: 'Home', elements: [element] }],
});
const text = new TextDecoder().decode(serializeProject(project));
const parse = (changed: string) => readProject(Buffer.from(changed), 'panel.glowdot');
const lineOf = (part: string) => text.slice(0, text.indexOf(part)).split('\n').length;

describe('project files', () => {
  it('open as they were saved', () => expect(parse(text)).toEqual(project));

  it('have the same bytes whatever order the keys were made in', () => {
    const reversed = JSON.parse(text, (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(new TextDecoder().decode(serializeProject(reversed))).toBe(text);
  });

  it.each([
    ['a BOM', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['the module in capitals', Buffer.from(text.replace('gu112x16g', 'GU112X16G'))],
  ])('open the same with %s', (_form, file) => expect(readProject(file, 'panel.glowdot')).toEqual(project));

  it('from a newer version are refused by name, whatever else they hold', () => {
    expect(() => parse('{"format":"glowdot","version":7,"holograms":[]}')).toThrow(
      /panel\.glowdot was saved by a newer Glowdot \(format version 7.*Update Glowdot/,
    );
  });

  it.each([
    [
      'a missing comma',
      text.replace('"x": 1,', '"x": 1'),
      `line ${lineOf('"y": 2')}, column 11: comma expected`,
    ],
    [
      'a wrong type',
      text.replace('"x": 1', '"x": "one"'),
      `line ${lineOf('"x": 1')}, column 16 (screens[0].elements[0].x)`,
    ],
    ['a misspelt key', text.replace('"wrap"', '"warp"'), '(screens[0].elements[0].warp)'],
    ['a size past the limit', text.replace('"width": 60', '"width": 5000'), '4096'],
    [
      'an unknown module',
      text.replace('gu112x16g-7002', 'gu999'),
      'no module "gu999". Choose one of gp1212a02a',
    ],
    ['a cut-off end', text.slice(0, 200), 'is damaged at line'],
    ['deep nesting', '['.repeat(100_000), 'nests more than 32 levels'],
    ['other JSON', '{"name":"package"}', 'is not a Glowdot project'],
  ])('with %s name the place', (_fault, changed, message) => expect(() => parse(changed)).toThrow(message));

  it('in a legacy code page are refused rather than misread', () => {
    expect(() => readProject(Buffer.from(text, 'latin1'), 'panel.glowdot')).toThrow(
      `not UTF-8 or UTF-16 text at line ${lineOf('Café')}`,
    );
  });

  it('give a project or a plain refusal after any damage', () => {
    const damage = fc.tuple(
      fc.nat(text.length),
      fc.nat(12),
      fc.oneof(fc.string({ maxLength: 4 }), fc.json({ maxDepth: 1 })),
    );
    fc.assert(
      fc.property(damage, ([at, length, insert]) => {
        try {
          return parse(text.slice(0, at) + insert + text.slice(at + length)).format === 'glowdot';
        } catch (error) {
          return error instanceof UserError && error.reason.includes('panel.glowdot');
        }
      }),
      { seed: 8, numRuns: 1500 },
    );
  });
});
