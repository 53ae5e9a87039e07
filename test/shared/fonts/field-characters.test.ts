import { expect, it } from 'vitest';
import { compositionsOf, listedCharacters } from '@shared/fonts/field-characters';
import { readProject } from '@shared/modules/read-project';
import { renumbered } from '@shared/project/migrate';
import { createProject } from '@shared/project/project';

const fieldOf = (characters) => ({ id: 'f', name: 'f', type: 'text', sample: '', maxLength: 8, characters });
const listed = (characters) => [...listedCharacters(fieldOf(characters)).characters].sort().join('');

it.each([
  ['U+0041-0043', 'ABC'],
  ['u+0043-U+0041, U+00E9', 'ABCé'],
  ['U+0030..0032,U+0039 -+', ' +-0129'],
  ['xyz U+1F600', 'xyz😀'],
  ['U+41 0x41', ' +014Ux'],
  ['banana', 'abn'],
  ['U+007E-00A1', '~\u00a0¡'],
])('reads %s', (text, characters) => expect(listed(text)).toBe(characters));

it.each([
  ['', 95, 'A~'],
  ['U+0020-00FF', 191, 'Björk'],
  ['latin1', 191, 'Björk'],
  ['Latin-1, Cyrillic', 191 + 98, 'BjörkЁжҐї'],
  ['kana', 86 + 86 + 10, 'がヴー。'],
  // The 2,136 jōyō kanji of 2010.
  ['common kanji', 2136, '音楽設定鬱'],
])('gives "%s" %i characters', (text, count, some) => {
  expect(listed(text)).toHaveLength(count);
  for (const character of some) expect(listed(text)).toContain(character);
});

it('says when a list is past the limit', () => {
  expect(['U+4E00-9FFF', 'U+0000-10FFFF'].map((text) => listedCharacters(fieldOf(text)).isCut)).toEqual([
    false,
    true,
  ]);
});

it.each(['U+0020-00FF', 'U+0410-044F', 'U+1234', 'kana, Greek', '0123, abc'])(
  'keeps every character that "%s" stood for in an earlier format',
  (characters) => {
    const stored = { ...createProject('gu140x32f-7003'), version: 2, fields: [fieldOf(characters)] };
    const opened = readProject(Buffer.from(JSON.stringify(stored)), 'old.glowdot');
    const unspaced = (text) => new Set(text.replaceAll(' ', ''));
    expect(unspaced(listed(opened.fields[0].characters))).toEqual(unspaced(characters + listed(characters)));
    expect(renumbered(stored).fields).toEqual(opened.fields);
  },
);

it('joins marks to a letter in either order', () => {
  expect(Object.fromEntries(compositionsOf('aệが'))).toEqual({
    'e\u0302': 'ê',
    'e\u0323': 'ẹ',
    'ê\u0323': 'ệ',
    'ẹ\u0302': 'ệ',
    'か\u3099': 'が',
  });
});
