import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe } from 'vitest';
import { lacks } from './tools';

const ARDUINO = '/usr/share/arduino/hardware/arduino/avr';
const CORE = join(ARDUINO, 'cores/arduino');
const LIBRARIES = ['SPI', 'Wire', 'EEPROM'];
const UNO = [
  '-mmcu=atmega328p',
  '-DF_CPU=16000000L',
  '-DARDUINO=10819',
  '-DARDUINO_AVR_UNO',
  '-DARDUINO_ARCH_AVR',
];
// Debian's avr-gcc leaves DECIMAL_DIG undefined in C++, and the core needs it.
const FLAGS = [...UNO, '-Os', '-ffunction-sections', '-fdata-sections', '-DDECIMAL_DIG=__DECIMAL_DIG__'];

/** A suite that compiles for an Arduino, and runs it in simavr. */
export function describeAvr(title: string, suite: () => void) {
  describe.skipIf(lacks('gcc', 'gcc-avr', 'arduino-core-avr', 'libsimavr-dev'))(title, suite);
}

const sourcesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(c|cpp|S)$/.test(name))
    .map((name) => join(folder, name));

/**
 * Compiles and links a sketch folder, given as texts by file name, for an ATmega328P, and gives the program and its sizes in bytes.
 * Throws with the compiler's messages on an error, or on a warning in those files.
 */
export function compileForUno(files: Readonly<Record<string, string>>) {
  const folder = mkdtempSync(join(tmpdir(), 'glowdot-avr-'));
  const run = (program: string, args: string[]) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const libraries = LIBRARIES.filter((name) =>
    Object.values(files).some((text) => text.includes(`<${name}.h>`)),
  ).map((name) => join(ARDUINO, 'libraries', name, 'src'));
  const includes = [CORE, join(ARDUINO, 'variants/standard'), ...libraries].flatMap((path) => ['-I', path]);
  const compile = (source: string, object: string, warnings: string[]) => {
    const language = /\.(cpp|ino)$/.test(source)
      ? ['-std=gnu++11', '-fno-exceptions', '-fno-threadsafe-statics', '-x', 'c++']
      : ['-std=gnu11'];
    const prelude = source.endsWith('.ino') ? ['-include', 'Arduino.h'] : [];
    run('avr-gcc', [...FLAGS, ...includes, ...warnings, ...prelude, ...language, '-c', source, '-o', object]);
    return object;
  };
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const own = Object.keys(files)
      .filter((name) => /\.(c|cpp|ino)$/.test(name))
      .map((name) => compile(name, `${name}.o`, ['-Wall', '-Wextra', '-Werror']));
    const core = [CORE, ...libraries]
      .flatMap(sourcesIn)
      .map((path, index) => compile(path, `core-${index}.o`, ['-w']));
    run('avr-ar', ['rcs', 'core.a', ...core]);
    run('avr-gcc', [...FLAGS, '-Wl,--gc-sections', ...own, 'core.a', '-lm', '-o', 'sketch.elf']);
    const [text, data, bss] = run('avr-size', ['sketch.elf']).split('\n')[1]!.trim().split(/\s+/).map(Number);
    return {
      flashBytes: text! + data!,
      ramBytes: data! + bss!,
      elf: readFileSync(join(folder, 'sketch.elf')),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
