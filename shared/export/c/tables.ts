import { hex } from '../../base/bytes';
import type { Group, Rom } from '../design/rom';
import { isDrawer, isRecord, type Part, type RomRecord } from '../format/parts';

const BYTES_PER_LINE = 16;

function placeArguments(rom: Rom, record: RomRecord): string {
  const group = rom.groupOf(record);
  return `${group?.bank}, ${group?.name}, ${record.name}`;
}

/** Where a record lies, as a constant. */
export const placeText = (rom: Rom, record: RomRecord): string => `GD_AT(${placeArguments(rom, record)})`;

function itemsOf(rom: Rom, part: Part): [type: string, items: string[]] {
  if (part === null) return ['gd_stored_link', ['GD_NO_LINK']];
  if (isRecord(part)) return ['gd_stored_link', [`GD_TO(${placeArguments(rom, part)})`]];
  if (isDrawer(part)) return ['GD_DRAWER_TYPE', [`GD_DRAWER(${part.drawer}, ${part.number})`]];
  return ['uint8_t', Array.from(rom.bytesOf(part), (byte) => `0x${hex(byte)}`)];
}

/** A record is a struct of arrays, since a link may be an address, which no bytes can spell. */
function recordTexts(rom: Rom, { name, parts }: RomRecord): { member: string; value: string } {
  const arrays: { type: string; items: string[] }[] = [];
  for (const [type, items] of parts.map((part) => itemsOf(rom, part))) {
    if (items.length && arrays.at(-1)?.type !== type) arrays.push({ type, items: [] });
    for (const item of items) arrays.at(-1)?.items.push(item);
  }
  const lines = arrays.map(({ type, items }) => {
    const perLine = type === 'uint8_t' ? BYTES_PER_LINE : 1;
    const separated = items.map((item, at) => (at ? (at % perLine ? ', ' : ',\n         ') : '') + item);
    return `{${separated.join('')}}`;
  });
  const members = arrays.map(({ type, items }, index) => `${type} m${index}[${items.length}];`);
  const text = lines.join(',\n        ');
  return {
    member: `    struct { ${members.join(' ')} } ${name};`,
    value: `    /* ${name} */ {${text.includes('\n') ? '\n        ' : ''}${text}},`,
  };
}

function groupTexts(rom: Rom, { name, records }: Group): { type: string; value: string } {
  const texts = records.map((record) => recordTexts(rom, record));
  return {
    type: ['typedef struct {', ...texts.map(({ member }) => member), `} gd_group_${name};`].join('\n'),
    value: [`GD_BEGIN(${name})`, ...texts.map(({ value }) => value), 'GD_END'].join('\n'),
  };
}

/** Records are members that link to each other by name, so that a change to one leaves the others' lines alone. */
export function tablesText(rom: Rom): string {
  const banks = rom.banks.map((groups) => groups.map((group) => groupTexts(rom, group)));
  const parts = rom.banks.flat().flatMap(({ records }) => records.flatMap((record) => record.parts));
  const drawers = [...new Map(parts.filter(isDrawer).map(({ drawer, number }) => [drawer, number]))];
  const chooser = (head: string, key: string, choices: readonly (readonly [number, string])[]): string[] => [
    `GD_HELPER ${head}(uint8_t ${key}) {`,
    ...choices.slice(1).map(([number, value]) => `    if (${key} == ${number}) return ${value};`),
    `    (void)${key};`,
    `    return ${choices[0]?.[1] ?? 'NULL'};`,
    '}',
  ];
  return [
    '/* ---- The design ---- */',
    ...banks.flat().map(({ type }) => type),
    drawers.map(([name]) => `static void gd_draw_${name}(gd_canvas *c, gd_at at);`).join('\n'),
    [
      '#if defined(GD_NEAR)',
      ...rom.banks.flat().map(({ name }) => `extern const gd_group_${name} gd_rom_${name};`),
      '#else',
      ...rom.banks.flatMap((groups, bank) => [
        'typedef struct {',
        ...groups.map(({ name }) => `    gd_group_${name} ${name};`),
        `} GD_EVEN gd_bank_${bank};`,
      ]),
      '#endif',
    ].join('\n'),
    ...banks.map((groups, bank) =>
      [`GD_BEGIN_BANK(${bank})`, ...groups.map(({ value }) => value), 'GD_END_BANK'].join('\n'),
    ),
    [
      '#if !defined(GD_NEAR)',
      ...chooser(
        'gd_at gd_bank',
        'bank',
        banks.map((_, bank) => [bank, `GD_ADDRESS(gd_data_${bank})`] as const),
      ),
      ...(drawers.length
        ? chooser(
            'gd_drawer gd_drawer_of',
            'kind',
            drawers.map(([name, number]) => [number, `gd_draw_${name}`] as const),
          )
        : []),
      '#endif',
    ].join('\n'),
  ].join('\n\n');
}
