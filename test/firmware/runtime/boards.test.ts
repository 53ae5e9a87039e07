import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { scratchFolder } from '../../support/cli';
import { exported, replay } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { needs } from '../../support/tools';
import { renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const example = (name: string) => readProject(readFileSync(`examples/${name}.glowdot`), name);

function write(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(file(path)), { recursive: true });
  writeFileSync(file(path), content);
}

for (const name of ['oven', 'point-of-sale', 'streamer', 'dashboard'])
  for (const each of exported(example(name), 'library').files) write(`${name}/${each.name}`, each.bytes);

describe("today's boards", () => {
  it.each([
    ['a Cortex-M0', 'gcc-arm-none-eabi', 'arm-none-eabi', ['-mcpu=cortex-m0', '-mthumb']],
    ['a 32-bit RISC-V', 'gcc-riscv64-unknown-elf', 'riscv64-unknown-elf', ['-march=rv32imc', '-mabi=ilp32']],
  ] as const)(
    'two designs compile in one file for %s, and need no more than its compiler supplies',
    async (_, tool, prefix, target) => {
      needs(tool);
      // Between them they have lists, motion, pop-ups, kept values, dates, dials and a spectrum.
      write('two.c', '#include "streamer/src/streamer.c"\n#include "dashboard/src/dashboard.c"\n');
      const flags = [...STRICT, '-Wconversion', '-Wcast-align', '-ffreestanding', '-Os', ...target];
      await output(`${prefix}-gcc`, [...flags, '-c', 'two.c'], file());
      const called = (await output(`${prefix}-nm`, ['-u', 'two.o'], file())).match(/\w+$/gm) ?? [];
      expect(called.filter((symbol) => !/^(__|mem(cpy|move|set)$)/.test(symbol))).toEqual([]);
    },
  );

  // ESP-IDF reads a component's file as a script first, where project() and add_library() are errors.
  it('the library registers itself as an ESP-IDF component, and does nothing else there', async () => {
    write(
      'idf.cmake',
      'set(ESP_PLATFORM 1)\nmacro(idf_component_register)\nmessage(STATUS "${ARGV}")\nendmacro()\ninclude(oven/CMakeLists.txt)\n',
    );
    expect(await output('cmake', ['-P', 'idf.cmake'], file())).toBe('-- SRCS;src/oven.c;INCLUDE_DIRS;src\n');
  });

  it('the example task draws the first screen, and never sends or sleeps with the lock held', async () => {
    for (const header of ['esp_timer', 'freertos/FreeRTOS', 'freertos/semphr', 'freertos/task'])
      write(`sdk/${header}.h`, '');
    const sources = [resolve('test/firmware/runtime/freertos-stand-in.c'), 'src/point_of_sale.c'];
    await output(
      'gcc',
      [...STRICT, '-I.', '-Isrc', '-I../sdk', ...sources, '-o', 'task'],
      file('point-of-sale'),
    );
    const project = example('point-of-sale');
    const log = await output(file('point-of-sale/task'), [], file());
    const [look] = replay(`${log}look`, project, undefined, 4800).looks;
    expect(look!.rows).toEqual(renderScreen(project, project.screens[0]!).toRows());
  });
});
