import { hex } from '../../base/bytes';
import { isRecord, type Rom, type RomRecord } from '../design/rom';

const ITEMS_PER_LINE = 16;

const bankOf = (rom: Rom, record: RomRecord): number => rom.placeOf(record) >>> 16;

/** Where a record lies, as a constant. */
export function placeText(rom: Rom, record: RomRecord): string {
  return `GD_AT(${bankOf(rom, record)}, ${record.name})`;
}

function recordText(rom: Rom, { name, parts }: RomRecord): string {
  const lines: string[][] = [[]];
  for (const part of parts) {
    const items = isRecord(part)
      ? [`GD_TO(${bankOf(rom, part)}, ${part.name})`]
      : Array.from(rom.bytesOf(part), (byte) => `0x${hex(byte)}`);
    for (const item of items) {
      if ((lines.at(-1)?.length ?? 0) >= ITEMS_PER_LINE || lines.at(-1)?.at(-1)?.startsWith('GD'))
        lines.push([]);
      lines.at(-1)?.push(item);
    }
  }
  const text = lines.filter((items) => items.length).map((items) => items.join(', '));
  return `    /* ${name} */ {${text.length > 1 ? '\n        ' : ''}${text.join(',\n        ')}},`;
}

/** Records are members that link to each other by name, so that a change to one leaves the others' lines alone. */
export function tablesText(rom: Rom): string {
  const banked = rom.banks.length > 1;
  const types = rom.banks.map((records, bank) => {
    const members = records.map((record) => `    uint8_t ${record.name}[${rom.sizeOf(record)}];`);
    return ['typedef struct {', ...members, `} GD_EVEN gd_bank_${bank};`].join('\n');
  });
  const offset = 'offsetof(gd_bank_##bank, name)';
  const cases = rom.banks
    .slice(1)
    .map((_, index) => `    if (bank == ${index + 1}) return GD_ADDRESS(gd_rom_${index + 1});`);
  return [
    '/* ---- The design ---- */',
    ...types,
    `#define GD_AT(bank, name) ((gd_ref)(${banked ? 'bank * UINT32_C(0x10000) + ' : ''}${offset}))\n` +
      `#define GD_TO(bank, name) ${offset} & 0xFF, ${offset} >> 8${banked ? ', bank' : ''}`,
    ...rom.banks.map((records, bank) =>
      [
        `static const gd_bank_${bank} gd_rom_${bank} GD_ROM = {`,
        ...records.map((record) => recordText(rom, record)),
        '};',
      ].join('\n'),
    ),
    ...(banked
      ? [
          ['GD_APART gd_at gd_bank(uint8_t bank) {', ...cases, '    return GD_ADDRESS(gd_rom_0);', '}'].join(
            '\n',
          ),
        ]
      : []),
  ].join('\n\n');
}
