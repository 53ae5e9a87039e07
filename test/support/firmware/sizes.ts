import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output, STRICT } from './rigs';

/** Links an export with the least firmware that makes some blocking calls, for an ATmega328P at -Os. */
export async function avrSizes(
  folder: string,
  source: string,
  prefix: string,
  calls: string[],
  { dropUnused = false } = {},
) {
  writeFileSync(
    join(folder, 'sized.c'),
    `${source}
    #include <avr/io.h>
    static void put(const uint8_t *bytes, size_t length) { while (length--) GPIOR2 = *bytes++; }
    static void wait(uint32_t microseconds) { GPIOR1 = (uint8_t)microseconds; }
    int main(void) { ${prefix}_init(put, wait); ${calls.map((call) => `${prefix}_${call};`).join(' ')} return 0; }\n`,
  );
  const dropping = dropUnused ? ['-ffunction-sections', '-fdata-sections', '-Wl,--gc-sections'] : [];
  await output(
    'avr-gcc',
    [...STRICT, '-mmcu=atmega328p', '-Os', ...dropping, 'sized.c', '-o', 'sized.elf'],
    folder,
  );
  const [text = 0, data = 0, bss = 0] = (await output('avr-size', ['sized.elf'], folder))
    .split('\n')[1]!
    .trim()
    .split(/\s+/)
    .map(Number);
  return { flash: text + data, ram: data + bss };
}
