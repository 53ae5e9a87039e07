import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { output } from './rigs';

export const AVR_FLAGS = ['-std=c99', '-mmcu=atmega328p', '-Os', '-ffunction-sections', '-fdata-sections'];

/** Links a program for an ATmega328P with unused sections dropped, even if it is too large for one. Sizes are in bytes. */
export async function linkForAvr(scratch: string, source: string, ...more: string[]) {
  const folder = mkdtempSync(join(scratch, 'avr-'));
  writeFileSync(join(folder, 'main.c'), source);
  const linking = '-Wl,--gc-sections,--defsym=__TEXT_REGION_LENGTH__=128K';
  await output('avr-gcc', [...AVR_FLAGS, linking, 'main.c', ...more, '-o', 'main.elf'], folder);
  const sizes = (await output('avr-size', ['main.elf'], folder)).match(/\d+/g)!;
  const [text = 0, data = 0, bss = 0] = sizes.map(Number);
  return { elf: join(folder, 'main.elf'), flash: text + data, ram: data + bss };
}

/** The least that firmware gives an export: a wire and a clock that take no time. */
export const CALLBACKS = `
#include <avr/io.h>
static void put(const uint8_t *bytes, size_t length) { while (length--) PORTB = *bytes++; }
static void wait(uint32_t microseconds) { PORTC = (uint8_t)microseconds; }
`;
