import { describe, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { getListing, getModule, LISTINGS, partKey } from '@shared/modules/registry';
import { searchModels } from '@shared/modules/search';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';

const found = (query: string) => searchModels(query).map(({ model }) => model.id);

it('lists the five originals first, and no name twice', () => {
  expect(LISTINGS.slice(0, 5).map(({ model }) => model.id)).toEqual([
    'gp1212a02a',
    'gu112x16g-7002',
    'gu112x16g-k610a7',
    'gu112x16g-7806ac',
    'gu120x32-300',
  ]);
  const keys = LISTINGS.flatMap(({ model }) => [
    ...new Set([model.id, model.name, ...(model.partNumbers ?? [])].map(partKey)),
  ]);
  expect(new Set(keys).size).toBe(keys.length);
});

it.each([
  ['GU140X32F-7000B', 'gu140x32f-7000b'],
  ['gu140x32F-7000', 'gu140x32f-7000'],
  [' GU140×32F – 7903 ', 'gu140x32f-7903'],
  ['NAGP1250BB-3', 'nagp1250'],
  ['GU7000-160X080', 'gu7000-160x80'],
])('takes "%s" for %s', (text, id) => expect(getModule(text)).toBe(getModule(id)));

describe('a size that is not listed', () => {
  it('is marked as untested, and is kept in the project', () => {
    const { module } = readProject(serializeProject(createProject('GU7000-160x80')), 'a.glowdot');
    expect(module).toBe('gu7000-160x80');
    expect(getModule(module).profile).toMatchObject({
      name: 'GU-7000 160x80 (untested)',
      width: 160,
      height: 80,
    });
    expect(getListing(module).model.basis).toBe('untested');
  });

  it.each([
    ['gu7000-160x81', 'multiple of 8'],
    ['gu7000-513x16', 'at most 512x128'],
    ['gu7000-0x16', 'at least 32x16'],
    ['gp1212-128x64', 'listed sizes only'],
    ['GU160X80E-7900B', 'untested size gu7000-160x80'],
    ['GU256X64D-800B', 'Choose one of gp1212a02a'],
  ])('refuses %s', (text, remedy) => expect(() => getModule(text)).toThrow(remedy));
});

it('searches by any part of a number, by size and by several words', () => {
  expect(found('')).toHaveLength(LISTINGS.length);
  expect(found('32F-79')).toEqual(['gu140x32f-7903']);
  expect(found('140 x 16')).toEqual(['gu140x16g-7003', 'gu140x16j-7003']);
  expect(found('futaba 140x32')).toEqual(['nagp1250']);
  expect(found('GU280X16G-7000B')).toEqual(['gu280x16g-7000']);
  expect(found('HD44780')).toEqual([]);
});
