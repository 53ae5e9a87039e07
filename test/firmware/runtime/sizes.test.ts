import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { createProject } from '@shared/project/project';
import { blockingFlash, polledFlash } from '../../bench/runtime/flash';
import { describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { noise } from '../../support/arbitraries';

const file = scratchFolder(afterAll);
const folder = file();
const open = (path: string) => readProject(readFileSync(path), path);
const source = (name: string, job = {}) => exportedText(open(`examples/${name}.glowdot`), 'c', job);

describeAvr('on an ATmega328P', () => {
  it.concurrent('one number takes less flash than it does with u8g2', async () => {
    const own = exportedText(open('test/fixtures/one-number.glowdot'), 'c');
    expect(await blockingFlash(folder, own)).toBeLessThan(6146);
  });

  // Of the examples of version 0.1, these come nearest to the limit. The figures are that version's.
  it.concurrent.each([
    ['lab-instrument', 9532],
    ['point-of-sale', 9832],
  ])('%s takes at most 1.25 times the flash that it did', async (name, earlier) => {
    expect(await blockingFlash(folder, source(name))).toBeLessThan(1.25 * earlier);
  });

  it.concurrent('the whole oven fits, and says about what it needs', async () => {
    const oven = source('oven');
    const flash = await polledFlash(folder, oven);
    expect(flash).toBeLessThan(30_000);
    const stated = Number(/about ([\d,]+) bytes of flash/.exec(oven)![1]!.replace(',', ''));
    expect(Math.abs(stated / flash - 1)).toBeLessThan(0.1);
  });

  it.concurrent('a sketch pays nothing for screens that it cannot reach', async () => {
    const coffee = open('examples/coffee-machine.glowdot');
    const copies = [1, 2, 3].map((x) => ({
      ...coffee.screens[0]!,
      id: `copy${x}`,
      name: `Copy ${x}`,
      codeName: undefined,
      elements: coffee.screens[0]!.elements.map((element) => ({ ...element, x: element.x + x })),
    }));
    const [few, many] = await Promise.all(
      [coffee, { ...coffee, screens: [...copies, ...coffee.screens] }].map((project) =>
        blockingFlash(folder, exportedText(project, 'c'), 'show_logo'),
      ),
    );
    // They share a dictionary, which more screens change a little.
    expect(Math.abs(many! - few!)).toBeLessThan(100);
  });

  it.concurrent('a sketch can show one screen of a design that is larger than the flash', async () => {
    const screens = Array.from({ length: 20 }, (_, seed) => {
      const rows = noise({ width: 256, height: 64 }, seed + 1).toRows();
      const elements = [{ kind: 'dots' as const, id: 'e', x: 0, y: 0, width: 256, height: 64, rows }];
      return { id: `s${seed}`, name: `s${seed}`, elements };
    });
    const whole = exportedText(createProject('gp1212a02a', { screens }), 'c');
    expect(await blockingFlash(folder, whole, 'show_s19')).toBeLessThan(10_000);
  });

  it.concurrent.each(['c', 'c++'])(
    'two designs share a file of %s, without a warning or a stray call',
    async (language) => {
      const name = `two-${language.length}`;
      writeFileSync(file(`${name}.c`), source('oven') + source('point-of-sale', { link: 'parallel4' }));
      const standard = language === 'c' ? STRICT : ['-std=gnu++11', '-Wall', '-Wextra', '-Werror'];
      const flags = [...standard, '-Wconversion', '-mmcu=atmega328p', '-Os', '-x', language];
      await output('avr-gcc', [...flags, '-c', `${name}.c`], folder);
      const called = (await output('avr-nm', ['-u', `${name}.o`], folder)).match(/\w+$/gm)!;
      expect(called.filter((symbol) => !/^(__|mem(cpy|move|set)$)/.test(symbol))).toEqual([]);
    },
  );
});
