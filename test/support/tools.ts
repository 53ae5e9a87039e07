// Tests that need a tool skip by name where it is missing. With GLOWDOT_REQUIRE_TOOLS set, they fail instead.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { devNull } from 'node:os';

const works = (program: string, args = ['--version'], input = '') =>
  spawnSync(program, args, { input }).status === 0;

/** Debian's pyserial belongs to Debian's Python. */
export const PYTHON = existsSync('/usr/bin/python3')
  ? '/usr/bin/python3'
  : process.platform === 'win32'
    ? 'python'
    : 'python3';

/** On macOS gcc is Clang, and on Windows it has no sanitizers. */
const SANITIZED = ['-fsanitize=address,undefined,bounds-strict', '-x', 'c', '-', '-o', devNull];

const TOOLS = {
  socat: () => works('socat', ['-V']),
  gcc: () => (process.platform === 'linux' ? works('gcc') : works('gcc', SANITIZED, 'int main(void) {}')),
  'g++': () => works('g++'),
  cmake: () => works('cmake'),
  objcopy: () => works('objcopy'),
  python: () => works(PYTHON),
  pyserial: () => works(PYTHON, ['-c', 'import serial']),
  'gcc-avr': () => works('avr-gcc'),
  'gcc-arm-none-eabi': () => works('arm-none-eabi-gcc'),
  'gcc-riscv64-unknown-elf': () => works('riscv64-unknown-elf-gcc'),
  'arduino-core-avr': () => existsSync('/usr/share/arduino/hardware/arduino/avr'),
  'libsimavr-dev': () => existsSync('/usr/include/simavr'),
  'xfonts-terminus': () => existsSync('/usr/share/fonts/X11/misc/ter-u16n_unicode.pcf.gz'),
};

export type Tool = keyof typeof TOOLS;

const found = new Map<Tool, boolean>();

function missing(tools: Tool[]) {
  for (const tool of tools) if (!found.has(tool)) found.set(tool, TOOLS[tool]());
  const names = tools.filter((tool) => !found.get(tool)).join(', ');
  if (names && process.env.GLOWDOT_REQUIRE_TOOLS)
    throw new Error(`This test needs ${names}, and may not skip.`);
  return names;
}

/** For `skipIf`, on suites and on tests that run side by side. */
export function lacks(...tools: Tool[]) {
  const names = missing(tools);
  if (names) console.warn(`Skipping the tests here that need ${names}.`);
  return names !== '';
}

let running: { title: string; skip(note: string): void } | undefined;

/** Each test runner tells which test is under way. */
export function followTest(test: typeof running) {
  running = test;
}

/** Skips the test that is under way, unless the tools are here. */
export function needs(...tools: Tool[]) {
  const names = missing(tools);
  if (!names) return;
  if (!running) throw new Error(`This needs ${names}.`);
  console.warn(`Skipping "${running.title}", which needs ${names}.`);
  running.skip(`needs ${names}`);
}
