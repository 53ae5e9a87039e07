import { describe, expect, it } from 'vitest';
import { DATE_STYLES, fieldSchema } from '@shared/project/assets';
import { daysOf } from '@shared/project/calendar';
import { formatField } from '@shared/project/fields';
import { parseValue, shownValue } from '@shared/project/shown-values';

const field = (parts: object) => fieldSchema.parse({ id: 'f', name: 'f', type: 'number', ...parts });
const shown = (parts: object, sourceLanguage = 'en') => formatField(field(parts), {}, { sourceLanguage });

describe('formats', () => {
  it.each([
    [0, {}, '0:00'],
    [187, {}, '3:07'],
    [3599, {}, '59:59'],
    [3723, {}, '1:02:03'],
    [-12, {}, '-0:12'],
    [187, { width: 5, pad: 'zero' }, '03:07'],
    [360_000, {}, '100:00:00'],
  ])('show %i seconds with %j as %s', (sample, more, text) => {
    expect(shown({ format: 'duration', sample, ...more })).toBe(text);
  });

  it.each([
    ['en', {}, '12:05 AM', '1:05 PM'],
    ['en', { hours: 24, seconds: true }, '00:05:09', '13:05:09'],
    ['en-GB', {}, '00:05', '13:05'],
    ['de', {}, '00:05', '13:05'],
    ['fi', {}, '0.05', '13.05'],
    ['ja', { hours: 12 }, '午前0:05', '午後1:05'],
    ['fr_CA', {}, '00 h 05', '13 h 05'],
    ['xx', {}, '12:05 AM', '1:05 PM'],
  ])('show times in %s with %j', (language, more, early, late) => {
    const times = [309, 47_109].map((sample) => shown({ format: 'time', sample, ...more }, language));
    expect(times).toEqual([early, late]);
  });

  it.each([
    ['en', '3/7/26|Mar 7, 2026|March 7, 2026|Saturday, March 7, 2026|Mar 7|Sat, Mar 7|Saturday'],
    ['de', '07.03.26|07.03.2026|7. März 2026|Samstag, 7. März 2026|7. März|Sa., 7. März|Samstag'],
    ['ja', '2026/03/07|2026/03/07|2026年3月7日|2026年3月7日土曜日|3月7日|3月7日(土)|土曜日'],
    ['es', '7/3/26|7 mar 2026|7 de marzo de 2026|sábado, 7 de marzo de 2026|7 mar|sáb, 7 mar|sábado'],
    ['zh-TW', '2026/3/7|2026年3月7日|2026年3月7日|2026年3月7日 星期六|3月7日|3月7日週六|星期六'],
  ])('show dates in %s', (language, texts) => {
    const sample = daysOf(2026, 3, 7);
    expect(
      DATE_STYLES.map((dateStyle) => shown({ format: 'date', sample, dateStyle }, language)).join('|'),
    ).toBe(texts);
  });
});

describe("hosts' values", () => {
  const list = { type: 'list', maxItems: 2, maxLength: 5 };
  const series = { type: 'series', sample: [1, 2, 3] };
  const picture = { type: 'picture', width: 3, height: 2 };

  it.each([
    [{ format: 'duration' }, '1:02:03', 3723],
    [{ format: 'duration' }, 187.9, 187],
    [{ format: 'time' }, '12:05 am', '00:05:00'],
    [{ format: 'time' }, new Date(2026, 2, 7, 23, 59, 58), '23:59:58'],
    [{ format: 'date' }, new Date(2026, 2, 7, 23, 59, 58), '2026-03-07'],
    [{ format: 'date' }, '2028-02-29', '2028-02-29'],
    [list, '["Attic","Cellar"]', ['Attic', 'Cella']],
    [list, [], []],
    [series, [9.6, 100], [10, 100, 0]],
    [picture, ['#.'], ['#..', '...']],
  ])('%j takes %j', (parts, given, wanted) => {
    expect(shownValue(field(parts), { f: parseValue(field(parts), given) })).toEqual(wanted);
  });

  it.each([
    [{ format: 'duration' }, '3:75', 'holds a duration'],
    [{ format: 'time' }, '24:00', 'holds a time'],
    [{ format: 'time' }, new Date(NaN), 'cannot be'],
    [{ format: 'date' }, '2026-02-29', 'holds a date'],
    [{ format: 'date' }, '1969-12-31', 'cannot be 1969-12-31'],
    [list, 'Attic,Cellar', 'holds a list'],
    [list, ['a', 'b', 'c'], 'holds up to 2 rows, and was given 3'],
    [list, ['a', null], 'cannot hold null'],
    [series, [101], 'cannot hold 101'],
    [picture, ['####'], 'cannot hold "####"'],
  ])('%j refuses %j', (parts, given, reason) => {
    expect(() => parseValue(field(parts), given)).toThrow(reason);
  });
});
