// Firmware that was written against version 0.1, on a project of its format that is exported anew.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { codeNamesOf } from '@shared/project/code-names';
import { serializeProject } from '@shared/project/file';
import type { Project } from '@shared/project/project';
import { glowdot, scratchFolder } from '../../support/cli';
import { exportedText, replay } from '../../support/exported';
import { output, runC, runPython } from '../../support/firmware/rigs';
import { PYTHON } from '../../support/tools';
import { renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);
const folder = file();
const PROGRAMS = resolve('test/fixtures/faults/firmware');
const example = (name: string) => readProject(readFileSync(`examples/${name}.glowdot`), name);
const [hiFi, coffee] = [example('hi-fi'), example('coffee-machine')];
const sendingChanges = (project: Project): Project => ({ ...project, firmware: { blocking: 'changes' } });
const program = (name: string) => readFileSync(join(PROGRAMS, `${name}.c`), 'utf8');
const designed = (project: Project, id: string, values = {}) =>
  renderScreen(
    project,
    project.screens.find((screen) => screen.id === id)!,
    values,
  );

/** Builds a program apart from the export, and gives what it wrote. */
async function written(project: Project, main: string, ...flags: string[]) {
  const own = mkdtempSync(join(folder, 'program-'));
  const header = `${codeNamesOf(project).project.replaceAll('_', '-')}.h`;
  writeFileSync(join(own, header), exportedText(project, 'h'));
  writeFileSync(join(own, 'export.c'), exportedText(project, 'c'));
  writeFileSync(
    join(own, 'main.c'),
    main.replace('main(void){', 'main(void){ freopen("sent", "wb", stdout);'),
  );
  await output('gcc', ['-std=c99', '-I', PROGRAMS, ...flags, 'main.c', 'export.c', '-o', 'program'], own);
  await output(join(own, 'program'), [], own);
  return readFileSync(join(own, 'sent'));
}

async function glass(project: Project, main: string, ...flags: string[]) {
  return new Emulator(moduleOf(project))
    .write(await written(project, main, ...flags))
    .finish()
    .glass().dots;
}

describe.concurrent('in a project of format 1', () => {
  it.each(['own-text-then-show', 'own-reverse-then-show'])('%s leaves just the screen', async (name) => {
    expect((await glass(hiFi, program(name))).toRows()).toEqual(designed(hiFi, 'source').toRows());
  });

  it("a setter after the firmware's own clear draws its elements whole, in C and Python", async () => {
    const python = await runPython({ folder, project: hiFi }, [
      { call: 'show_volume' },
      { call: '_wire.write', python: 'b"\\x0c"' },
      { call: 'set_volume', value: 25 },
      'look',
    ]);
    const pictures = [
      (await glass(hiFi, program('own-clear-then-set'))).toRows(),
      replay(python, hiFi).looks[0]!.rows,
    ];
    const wanted = designed(hiFi, 'volume', { volume: 25 });
    const boxes = hiFi.screens
      .find(({ id }) => id === 'volume')!
      .elements.filter((each) => 'field' in each && each.field);
    expect(boxes).toHaveLength(2);
    for (const rows of pictures) {
      for (const box of boxes) {
        const part = rows.slice(box.y, box.y + box.height).map((row) => row.slice(box.x, box.x + box.width));
        expect(part).toEqual(wanted.crop(box).toRows());
      }
    }
  });

  // The milliseconds that the exports of commit b0bb564 took on the emulator.
  it.each([
    ['C', hiFi, { show_playing: 574, show_volume: 437, show_source: 413, play_listening: 29_901 }],
    ['Python', hiFi, { show_playing: 301, show_volume: 322, show_source: 431, play_listening: 29_901 }],
    ['C', coffee, { show_ready: 679, show_choose: 1692 }],
  ])('blocking calls in %s take at most 1.15 times what they did', async (language, project, earlier) => {
    const orders = Object.keys(earlier).flatMap((call) => [{ call }, 'look' as const]);
    const bench = { folder, project };
    const log = await (language === 'C' ? runC(bench, orders, { blocking: true }) : runPython(bench, orders));
    const { looks, warnings } = replay(log, project);
    expect(warnings).toEqual([]);
    Object.values(earlier).forEach((ms, at) =>
      expect(looks[at]!.atMs - (looks[at - 1]?.atMs ?? 0)).toBeLessThan(1.15 * ms),
    );
  });

  it('the command line can choose the other setting, and saving keeps this one', async () => {
    writeFileSync(file('saved.glowdot'), serializeProject(hiFi));
    const clears = async (...options: string[]) => {
      await glowdot('build', file('saved.glowdot'), ...options, '-o', file('saved.py'));
      return /CLEARS_BY_DEFAULT = (\d)/.exec(readFileSync(file('saved.py'), 'utf8'))![1];
    };
    expect([await clears(), await clears('--blocking', 'changes')]).toEqual(['1', '0']);
  });
});

describe.concurrent.each([
  ['redraw', (project: Project) => project],
  ['send changes', sendingChanges],
])('where blocking calls %s', (_, set) => {
  it('the delay callback may be NULL', async () => {
    const dots = await glass(set(hiFi), program('null-wait'), '-DHI_FI_PACED=0');
    expect(dots.toRows()).toEqual(designed(hiFi, 'volume').toRows());
  });

  it('the delay callback may call a setter', async () => {
    const dots = await glass(set(coffee), program('set-in-wait-callback'));
    expect(dots.toRows()).toEqual(designed(coffee, 'ready').toRows());
  });

  it('a value that a callback sets is drawn, and one that never settles holds no call up', async () => {
    const setting = (value: string) =>
      program('set-in-wait-callback')
        .replace('(70)', `(${value})`)
        .replace('coffee_machine_play_make_a_cup();', '');
    const dots = await glass(set(coffee), setting('7'));
    expect(dots.toRows()).toEqual(designed(coffee, 'choose', { water: 7 }).toRows());
    const restless = await written(set(coffee), `static int turns;\n${setting('turns++ % 97')}`);
    expect(restless.length).toBeLessThan(3000);
  });

  it("Python's write callback may call a setter", async () => {
    const script = `${exportedText(set(hiFi), 'py').replace(/if __name__ == "__main__"[^]*/, '')}
time.sleep = lambda seconds: print("delay", round(seconds * 1e6))
def write(data):
    print("data", data.hex())
    display.set_volume(7)
display = Display(write)
display.show_volume()
print("look")\n`;
    const log = await output(PYTHON, ['-'], folder, new TextEncoder().encode(script));
    expect(replay(log, hiFi).looks[0]!.rows).toEqual(designed(hiFi, 'volume', { volume: 7 }).toRows());
  });
});

describe.concurrent('an option that only main.c defines', () => {
  const project = sendingChanges(hiFi);
  const [option, ...rest] = program('define-in-main').split('\n');

  it.each([
    ['ahead of the header', program('define-in-main')],
    ['after it', [rest[0], option, ...rest.slice(1)].join('\n')],
  ])('works %s', async (_, main) => {
    expect((await glass(project, main)).toRows()).toEqual(designed(hiFi, 'source').toRows());
  });

  it('costs C++ no warning that the released header did not', async () => {
    writeFileSync(file('strict.h'), exportedText(project, 'h'));
    writeFileSync(
      file('strict.cpp'),
      '#define HI_FI_PACED 0u\n#include "strict.h"\nint main() { hi_fi_init(nullptr, nullptr); }\n',
    );
    const warnings = ['-Wall', '-Wextra', '-Wconversion', '-Wold-style-cast', '-Wundef', '-Werror'];
    expect(await output('g++', [...warnings, '-fsyntax-only', 'strict.cpp'], folder)).toBe('');
  });

  it('drops the pauses, or limits a poll', async () => {
    const counts = async (defines: string) => {
      const main = `${defines}\n#include "coffee-machine.h"\n#include <stdio.h>
        int main(void){
          static coffee_machine_display d;
          uint8_t bytes[4000];
          unsigned polls = 0;
          coffee_machine_display_init(&d);
          coffee_machine_display_show_ready(&d);
          for (; !coffee_machine_display_idle(&d); polls++) coffee_machine_display_poll(&d, polls * 1000, bytes, sizeof bytes);
          printf("%u", polls);
        }`;
      return Number(String(await written(sendingChanges(coffee), main)));
    };
    const unpaced = '#define COFFEE_MACHINE_PACED 0';
    const [usual, quick, sliced] = await Promise.all(
      ['', unpaced, `${unpaced}\n#define COFFEE_MACHINE_POLL_BUDGET 4`].map(counts),
    );
    expect(quick).toBeLessThan(usual! / 4);
    expect(sliced).toBeGreaterThan(quick! * 4);
  });

  it.each([
    ['HI_FI_POLL_BUDGET 300', /negative/],
    ['HI_FI_BLOCKING 0', /hi_fi_init/],
    ['HI_FI_SHOW_CLEARS 0', /hi_fi_gd_show_clears/],
  ])('fails to build as %s, where it cannot work', async (define, reason) => {
    const main = `#define ${define}\n${rest.join('\n')}`;
    await expect(written(hiFi, main, '-Werror=implicit-function-declaration')).rejects.toThrow(reason);
  });
});
