import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { saveKept } from '@shared/behaviour/kept';
import { Run } from '@shared/behaviour/run';
import { readProject } from '@shared/modules/read-project';
import { fieldValue } from '@shared/project/fields';
import type { Project } from '@shared/project/project';
import { compileForUno, describeAvr } from '../../support/avr';
import { choice, flag, number, screen } from '../../support/cases/parts';
import { group } from '../../support/cases/table';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output, STRICT } from '../../support/firmware/rigs';
import { PYTHON } from '../../support/tools';

const folder = scratchFolder(afterAll)();
const kept = (field: object) => ({ ...field, kept: true });
const room = kept({ id: 'room', type: 'text', sample: 'Hall', characters: 'ASCII ü' });
const design = (name: string, codes: string[], fields: object[]) =>
  group({ name, languages: codes.map((code) => ({ code })), fields, screens: [screen('home')] }, {}).project;

const FIRST = design(
  'Amp',
  ['de', 'ja'],
  [
    kept(number('bass', 0)),
    kept(choice('source', 'cd', 'cd', 'radio', 'line')),
    kept(choice('tone', 'flat', 'flat', 'warm')),
    kept({ ...room, id: 'gone' }),
    room,
    kept(flag('eco', false)),
    kept(number('gain', 1)),
  ],
);
/** Fields, options and languages are added, removed, renamed and reordered; a range narrows, and a field gains a decimal. */
const SECOND = design(
  'Amp',
  ['fr', 'ja', 'de-DE'],
  [
    kept(number('fresh', 7)),
    kept(flag('eco', false)),
    room,
    kept(choice('source', 'cd', 'line', 'usb', 'cd')),
    kept(choice('tone', 'flat', 'bright', 'flat')),
    kept(number('bass', 0, { name: 'low', min: -3, max: 3 })),
    kept(number('gain', 10, { decimals: 1 })),
  ],
);

const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const savedBy = (project: Project, change?: (run: Run) => void) => {
  const run = new Run(project);
  change?.(run);
  return saveKept(project, run);
};
const SAVED = savedBy(FIRST, (run) => {
  run.setAll(
    Object.entries({ bass: -5, source: 'line', tone: 'warm', room: 'Küche', eco: true, gain: 4 }),
    'de',
  );
  run.brightness = 40;
});

/** For each of these bytes, whether a fresh display takes them, and what it then saves. */
const RUNTIMES: Record<string, (project: Project, trials: Uint8Array[]) => Promise<string>> = {
  async Run(project, trials) {
    const lines = trials.map((bytes) => {
      const run = new Run(project);
      return `${Number(run.restore(bytes))} ${hexOf(saveKept(project, run))}\n`;
    });
    return lines.join('');
  },
  async C(project, trials) {
    const main = `#include <stdio.h>
      #include <stdlib.h>
      int main(void) {
        static amp_display d;
        uint8_t saved[AMP_SAVE_BYTES];
        for (int length; (length = getchar()) != EOF;) {
          uint8_t *bytes = malloc((size_t)length);
          size_t count = fread(bytes, 1, (size_t)length, stdin);
          amp_display_init(&d);
          printf("%d ", amp_display_restore(&d, bytes, count));
          count = amp_display_save(&d, saved, sizeof saved);
          if (amp_display_save(&d, bytes, count - 1)) return 1;
          for (size_t at = 0; at < count; at++) printf("%02x", saved[at]);
          puts("");
        }
      }`;
    writeFileSync(join(folder, 'amp.c'), exportedText(project, 'c') + main);
    await output('gcc', [...STRICT, '-fsanitize=address', 'amp.c', '-o', 'amp'], folder);
    return output(
      join(folder, 'amp'),
      [],
      folder,
      Uint8Array.from(trials.flatMap((bytes) => [bytes.length, ...bytes])),
    );
  },
  Python(project, trials) {
    const source = `${exportedText(project, 'py').replace(/if __name__ == "__main__"[^]*/, '')}
for trial in ${JSON.stringify(trials.map(hexOf))}:
    display = Display(lambda data, rs_low=False: None)
    print(int(display.restore(bytes.fromhex(trial))), display.save().hex())
`;
    return output(PYTHON, ['-'], folder, new TextEncoder().encode(source));
  },
};

describe('saved bytes', () => {
  it('are as the manual lays them out', () => {
    const long = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
    const key = (text: string | Buffer) => long(~crc32(text));
    const fieldKey = long(~crc32('bass number 0') & ~1);
    const language = key('en').subarray(0, 2);
    const body = Buffer.concat([Buffer.of(19, 0), language, language, Buffer.of(255), fieldKey, long(-2)]);
    const wanted = Buffer.concat([body, key(Buffer.concat([Buffer.from('amp'), body]))]);
    expect(hexOf(savedBy(design('Amp', [], [kept(number('bass', -2))])))).toBe(hexOf(wanted));
  });

  it('survive a redesign', () => {
    const run = new Run(SECOND);
    run.restore(SAVED);
    const values = SECOND.fields.map((field) => fieldValue(field, run.values));
    expect([values, run.language, run.brightness]).toEqual([[7, true, 'Küche', 0, 1, -3, 10], 'de-DE', 40]);
  });

  it.each(Object.keys(RUNTIMES))(
    "are the same in %s, which refuses damaged, cut and another design's",
    async (name) => {
      const refused = [
        ...Array.from(SAVED, (_, length) => SAVED.subarray(0, length)),
        ...Array.from(SAVED, (_, at) =>
          SAVED.map((byte, other) => (other === at ? byte ^ (1 << (at % 8)) : byte)),
        ),
        ...[0, 255].map((byte) => new Uint8Array(200).fill(byte)),
        savedBy({ ...FIRST, name: 'Oven' }),
      ];
      const taken = [SAVED, Uint8Array.of(...SAVED, 255, 255)];
      const [fresh, restored] = [savedBy(SECOND), savedBy(SECOND, (run) => run.restore(SAVED))].map(hexOf);
      expect((await RUNTIMES[name]!(SECOND, [...taken, ...refused])).trim().split('\n')).toEqual([
        ...taken.map(() => `1 ${restored}`),
        ...refused.map(() => `0 ${fresh}`),
      ]);
    },
  );
});

it('a project of format 1 has these calls among its blocking functions', async () => {
  const stored = readProject(readFileSync('test/fixtures/one-number.glowdot'), 'One number');
  const [first] = stored.screens;
  const screens = [first!, { ...first!, id: 'twin', name: 'Twin' }];
  const project = { ...stored, name: 'Amp', codeName: 'amp', screens };
  const main = `#include <stdio.h>
    static void put(const uint8_t *bytes, size_t count) { (void)bytes; (void)count; }
    int main(void) {
      uint8_t saved[AMP_SAVE_BYTES];
      amp_init(put, NULL);
      amp_show(AMP_SCREEN_TWIN);
      amp_brightness(50);
      amp_save(saved, sizeof saved);
      amp_brightness(-1);
      printf("%d %d ", amp_current_screen(), amp_current_brightness());
      printf("%d ", amp_restore(saved, sizeof saved));
      printf("%d", amp_current_brightness());
    }`;
  writeFileSync(join(folder, 'old.c'), exportedText(project, 'c') + main);
  await output('gcc', [...STRICT, 'old.c', '-o', 'old'], folder);
  expect([stored.firmware.blocking, await output(join(folder, 'old'), [], folder)]).toEqual([
    'redraw',
    '1 100 1 50',
  ]);
});

describeAvr('the sketch of a design with kept fields', () => {
  it('builds with the EEPROM library', () => {
    const sketch = exportedText({ ...FIRST, module: 'gu140x32f-7000' }, 'ino');
    expect(sketch).toContain('EEPROM.write');
    expect(compileForUno({ 'amp.ino': sketch }).flashBytes).toBeLessThan(30_000);
  });
});
