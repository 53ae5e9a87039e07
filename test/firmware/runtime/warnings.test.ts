// avr-gcc 5 doubts conversions that later compilers pass, and which ones depends on a design's settings.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { readProject } from '@shared/modules/read-project';
import { describeAvr } from '../../support/avr';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';

const file = scratchFolder(afterAll);

describeAvr('avr-gcc -Wconversion', () => {
  it.each(readdirSync('examples'))('is silent on %s', async (name) => {
    writeFileSync(file('design.c'), exportedText(readProject(readFileSync(`examples/${name}`), name), 'c'));
    const flags = [...STRICT, '-Wconversion', '-mmcu=atmega328p', '-fsyntax-only'];
    await expect(output('avr-gcc', [...flags, 'design.c'], file())).resolves.toBe('');
  });
});
