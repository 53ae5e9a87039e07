import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { readStream } from '@shared/streams/read';
import { glowdot, scratchFolder, startGlowdot, startProgram } from '../../support/cli';
import { litDots, parsePlainPbm } from '../../support/dots';
import { exported, exportedText, FIRMWARE_LINKS, replay } from '../../support/exported';
import { MODULES } from '../../support/modules';
import { ptyPair } from '../../support/pty';
import { needs, PYTHON } from '../../support/tools';
import { renderScreen } from '../../support/with-module';

const file = scratchFolder(afterAll);

const screen = (id: string, text: string) => ({
  id,
  name: id,
  elements: [{ kind: 'text', id: 'a', x: 9, y: 5, width: 100, height: 11, text } as const],
});
const design = (module: string) =>
  createProject(module, {
    name: 'coding: utf-16\nimport nothing """',
    screens: [screen('home', 'Ready `21°C'), screen('busy', 'Ready `22°C')],
    sequences: [
      {
        id: 'q',
        name: 'Run\nraise',
        plays: 0,
        steps: ['home', 'busy'].map((id) => ({ id, show: { kind: 'screen', screen: id } })),
      },
    ],
  });

/** Stand-ins for MicroPython's UART, I2C, SPI and pins, which log what reaches them. */
const HOST = `import time
time.sleep = lambda seconds: print("delay", round(seconds * 1e6))
import driver
class Bus:
    def write(self, data): print("data", data.hex())
    def writeto(self, address, data): self.write(data)
    def flush(self): pass
    def read(self, count): return b"P"
class Pin:
    level = 1
    def value(self, level): self.level = int(level)
class Select:
    def value(self, level):
        if level: print("deselect")
class Strobe:
    def value(self, level):
        if level == active:
            byte = sum(pin.level << bit for bit, pin in enumerate(pins, 8 - len(pins)))
            print("data" if rs.level else "command", "%02x" % byte)
rs = Pin()
`;

describe('the Python export', () => {
  it.each(FIRMWARE_LINKS)('shows screens and plays sequences on the %s over %s', (module, linkId) => {
    const project = design(module);
    const { bus, signalling: { registerSelect, nibbles, transactions } = {} } = getLink(
      getModule(module),
      linkId,
    );
    const opening =
      bus === 'parallel'
        ? `on_pins(pins, Strobe()${registerSelect ? ', rs' : ''})`
        : `on_${bus}(Bus()${transactions ? ', Select()' : ''})`;
    writeFileSync(file('driver.py'), exportedText(project, 'py', { link: linkId }));
    const calls = ['show_busy()', 'show_home()', 'play_run_raise(2)'].map(
      (call) => `display.${call}; print("look")`,
    );
    const script = [
      HOST,
      `active = ${registerSelect ? 1 : 0}`,
      `pins = [Pin() for _ in range(${nibbles ? 4 : 8})]`,
      `display = driver.${opening}`,
      ...calls,
    ];
    needs('python');
    const { looks, warnings } = replay(
      execFileSync(PYTHON, ['-B', '-c', script.join('\n')], { cwd: file(), encoding: 'utf8' }).replaceAll(
        '\r',
        '',
      ),
      project,
      linkId,
    );
    const [home, busy] = project.screens.map((each) => renderScreen(project, each).toRows());
    expect(warnings).toEqual([]);
    expect(looks.map(({ rows }) => rows)).toEqual([busy, home, busy]);
    expect(looks[2]!.atMs - looks[1]!.atMs).toBeGreaterThan(3500);
  });

  it('runs as a program with pyserial, packet acknowledgements included', async () => {
    const project = design('gu112x16g-k610a7');
    writeFileSync(file('program.py'), exportedText(project, 'py', { link: 'packet' }));
    needs('pyserial');
    const { near, far, unplug } = await ptyPair();
    const module = startGlowdot(
      'virtual',
      '--module',
      project.module,
      '--link',
      'packet',
      '--port',
      far,
      '--snapshot',
      file('far.pbm'),
    );
    try {
      await module.printed(/\n/);
      expect(await startProgram(PYTHON, [file('program.py'), near]).finished).toMatchObject({
        code: 0,
        stderr: '',
      });
    } finally {
      await module.stop().then(unplug);
    }
    expect(parsePlainPbm(readFileSync(file('far.pbm'))).toRows()).toEqual(
      renderScreen(project, project.screens[0]!).toRows(),
    );
  });
});

describe('stream exports', () => {
  it.each(MODULES.map(({ profile }) => profile.id))(
    'hold the same bytes as binary, Intel HEX and listing on the %s',
    (module) => {
      const [bin, ...texts] = (['bin', 'hex', 'lst'] as const).map(
        (format) => exported(design(module), format).files[0]!,
      );
      for (const { name, bytes } of texts) expect(readStream(bytes, name)).toEqual(bin!.bytes);
      expect(exportedText(design(module), 'lst')).toContain('[Ready `21°C]');
    },
  );

  it('write Intel HEX that objcopy reads', () => {
    needs('objcopy');
    const project = design('gp1212a02a');
    writeFileSync(file('a.hex'), exportedText(project, 'hex'));
    execFileSync('objcopy', ['-I', 'ihex', '-O', 'binary', file('a.hex'), file('a.bin')]);
    expect(new Uint8Array(readFileSync(file('a.bin')))).toEqual(exported(project, 'bin').files[0]!.bytes);
  });

  it('refuse a link whose RS pin they cannot carry', () => {
    expect(() => exported(design('gu112x16g-7806ac'), 'bin', { link: 'parallel' })).toThrow(
      /cannot say when RS is low/,
    );
  });
});

describe('glowdot build', () => {
  it.each(MODULES.map(({ profile }) => profile.id))(
    '--from holds only the difference on the %s',
    async (module) => {
      const project = design(module);
      const path = file(`${module}.glowdot`);
      writeFileSync(path, serializeProject(project));
      await glowdot('render', path, '-o', file('home.png'));
      await glowdot('build', path, '--screen', 'busy', '--from', file('home.png'), '-o', file('change.bin'));
      const [whole, change] = [exported(project, 'bin').files[0]!.bytes, readFileSync(file('change.bin'))];
      const emulator = new Emulator(getModule(module)).write(whole).write(change).finish();
      expect(litDots(emulator.glass().dots)).toBe(litDots(renderScreen(project, project.screens[1]!)));
      expect(change.length).toBeLessThan(whole.length / 2);
    },
  );

  it('--sectors writes the images, and addresses at which the pictures lie', async () => {
    const rows = ['#.', '.#', ...Array(6).fill('..')];
    const pictures = [{ id: 'p', name: 'Logo */', storeInFlash: true, frames: [{ rows }] }];
    writeFileSync(
      file('flash.glowdot'),
      serializeProject(createProject('gp1212a02a', { name: 'Kiosk', reservedSectors: [1], pictures })),
    );
    expect((await glowdot('build', file('flash.glowdot'), '--sectors', '-o', file('rom.bin'))).code).toBe(0);
    const header = readFileSync(file('rom-flash.h'), 'utf8');
    const constant = (name: string) =>
      Number(new RegExp(`KIOSK_FLASH_LOGO_${name} (0x\\w+)u`).exec(header)![1]);
    expect([constant('SECTOR'), constant('WIDTH'), constant('BANDS')]).toEqual([2, 2, 1]);
    expect([...readFileSync(file('rom-sector2.bin')).subarray(constant('ADDRESS'))].slice(0, 2)).toEqual([
      0x80, 0x40,
    ]);
  });
});
