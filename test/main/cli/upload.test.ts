import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, it, vi } from 'vitest';
import { openSerial } from '@main/services/devices/serial';
import { hexBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { encodePbm } from '@shared/pictures/encode';
import { serializeProject } from '@shared/project/file';
import { Bitmap } from '@shared/raster/bitmap';
import { cliPath, glowdot, scratchFolder, startGlowdot, startProgram } from '../../support/cli';
import { parsePlainPbm } from '../../support/dots';
import { FarEnd, FAULTS, serialCable } from '../../support/far-end';
import { MODULES } from '../../support/modules';
import { ptyPair } from '../../support/pty';
import { lacks } from '../../support/tools';
import { faultTrial, noise, noiseDesign, noiseProject, serialSettings } from '../../support/upload';

const file = scratchFolder(afterAll);
const futaba = getModule('gp1212a02a');
const k610 = getModule('gu112x16g-k610a7');
const PATIENT = { timeout: 60_000, interval: 20 };

function written(name: string, bytes: Uint8Array) {
  writeFileSync(file(name), bytes);
  return file(name);
}

const rowsIn = (path: string) => parsePlainPbm(readFileSync(path)).toRows();

describe.skipIf(lacks('socat')).concurrent('over a pty', () => {
  it.for(MODULES.map(({ profile }) => profile.id))(
    'upload puts a picture on a virtual %s',
    async (id, { expect, onTestFinished }) => {
      const { near, far, unplug } = await ptyPair();
      onTestFinished(unplug);
      const rows = noise(getModule(id), 1);
      const snapshot = file(`${id}-glass.pbm`);
      const virtual = startGlowdot('virtual', '--module', id, '--port', far, '--snapshot', snapshot);
      await virtual.printed(/Listening on/);

      const picture = written(`${id}.pbm`, encodePbm(Bitmap.fromRows(rows)));
      const { code, stdout, stderr } = await glowdot(
        'upload',
        picture,
        '--module',
        id,
        '--port',
        near,
        '--json',
      );
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
      expect(JSON.parse(stdout)).toMatchObject({
        module: id,
        verdict: expect.stringMatching(/^(sent|acknowledged|verified)$/),
      });
      await vi.waitFor(() => expect(rowsIn(snapshot)).toEqual(rows), PATIENT);
      const ended = await virtual.stop();
      expect(ended).toMatchObject({ code: 0, stderr: '' });
    },
  );

  it('a .bin goes in packets, and virtual leaves once it is idle', async ({ expect, onTestFinished }) => {
    const { near, far, unplug } = await ptyPair();
    onTestFinished(unplug);
    const options = ['--module', k610.profile.id, '--link', 'packet', '--baud', '19200'];
    const virtual = startGlowdot(
      'virtual',
      ...options,
      '--port',
      far,
      '--snapshot',
      file('idle.pbm'),
      '--exit-when-idle',
      '2000',
    );
    await virtual.printed(/Listening on/);
    const stream = noiseDesign(serialSettings(k610), 2).delivery.frames.flatMap(({ bytes }) => [...bytes]);
    const uploaded = await glowdot(
      'upload',
      written('raw.bin', Uint8Array.from(stream)),
      ...options,
      '--port',
      near,
      '--no-flow-control',
    );
    expect(uploaded.stdout).toMatch(/^Acknowledged: /);
    expect((await virtual.finished).code).toBe(0);
    expect(rowsIn(file('idle.pbm'))).toEqual(noise(k610, 2));
  });

  it('a missing, busy or false port is one plain message', async ({ expect, onTestFinished }) => {
    const { near, unplug } = await ptyPair();
    onTestFinished(unplug);
    const holder = await openSerial(serialSettings(k610, { port: near }), { data() {}, lost() {} });
    const project = written('small.glowdot', serializeProject(noiseProject(k610, 5)));
    const refusal = async (port: string) => {
      const { code, stderr } = await glowdot('upload', project, '--port', port);
      return `${code} ${stderr}`;
    };
    expect(await refusal(file('nothing'))).toMatch(
      /^1 Connecting failed: there is no serial port at .*glowdot devices\)\.\n$/,
    );
    expect(await refusal(near)).toMatch(/^1 Connecting failed: the port .* is busy\. Close the program/);
    expect(await refusal(project)).toMatch(
      /^1 Connecting failed: the path .* cannot be opened as a serial port/,
    );
    await holder.close();
  });

  it.runIf(process.platform === 'linux')(
    'a forbidden port names the group to join',
    async ({ expect, onTestFinished }) => {
      const { near, unplug } = await ptyPair();
      onTestFinished(unplug);
      chmodSync(near, 0);
      const project = written('forbidden.glowdot', serializeProject(noiseProject(k610, 5)));
      // Root may open anything, so there the upload runs without that right.
      const asUser =
        process.getuid?.() === 0
          ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override']
          : [];
      const [command, ...args] = [...asUser, process.execPath, cliPath, 'upload', project, '--port', near];
      expect(await startProgram(command!, args).finished).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/do not have permission.*dialout/),
      });
    },
  );

  it.runIf(process.platform === 'linux')(
    'a missing udevadm costs the list of serial ports only',
    async ({ expect }) => {
      const env = { ...process.env, PATH: file() };
      const { code, stdout, stderr } = await startProgram(process.execPath, [cliPath, 'devices', '--json'], {
        env,
      }).finished;
      expect([code, JSON.parse(stdout)[0].port]).toEqual([0, 'virtual']);
      expect(stderr).toMatch(/udevadm is missing.*type the port's path/);
    },
  );
});

// These modules live in this process. A test that compiled beside them would hold up their answers, and two late answers
// look like a module inside an unfinished command. So from here on, tests run one at a time.
describe.skipIf(lacks('socat'))('to a module that the test watches', () => {
  it('a full four-sector image arrives byte for byte, after an upload that was killed', async ({
    expect,
    onTestFinished,
  }) => {
    const far = new FarEnd(serialSettings(futaba));
    const cable = await serialCable(far);
    onTestFinished(async () => void (await cable.unplug()));
    const project = noiseProject(futaba, 3, 127);
    const args = [
      'upload',
      written('full.glowdot', serializeProject(project)),
      '--port',
      cable.port,
      '--boot',
      '--baud',
      '38400',
    ];

    const doomed = startGlowdot(...args);
    far.arm({ kind: 'cancel', at: 70_000 }, () => doomed.child.kill('SIGKILL'));
    await doomed.finished;
    far.arm();
    const plain = await glowdot('upload', args[1]!, '--port', cable.port, '--json');
    expect(plain).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^Warning: A flash write .* cut short.*--boot/),
    });
    expect(JSON.parse(plain.stdout)).toMatchObject({
      verdict: 'acknowledged',
      firmware: '00.10',
      flashDoubt: { cause: 'cut short' },
    });
    expect(await glowdot(...args)).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.stringMatching(/^Acknowledged/),
    });

    // Column by column, bit 7 on top, as the datasheet lays a screen out.
    const packed = (rows: readonly string[]) =>
      Buffer.from(
        Array.from({ length: 2048 }, (_, at) =>
          rows
            .slice((at % 8) * 8, (at % 8) * 8 + 8)
            .reduce((byte, row) => byte * 2 + Number(row[at >> 3] === '#'), 0),
        ),
      ).toString('base64');
    const sectors = Object.values(far.unit.now().memory().stores).filter(({ length }) => length === 0x10000);
    const held = sectors.flatMap((sector) =>
      Array.from({ length: 32 }, (_, at) =>
        Buffer.from(sector.subarray(at * 2048, (at + 1) * 2048)).toString('base64'),
      ),
    );
    const pictures = [noise(futaba, 3), ...project.pictures[0]!.frames.map(({ rows }) => rows)];
    expect(held.sort()).toEqual(pictures.map(packed).sort());
  });

  it('pictures are stored, a sector erased and the macro deleted, each on its own', async ({
    expect,
    onTestFinished,
  }) => {
    const far = new FarEnd(serialSettings(futaba));
    const cable = await serialCable(far);
    onTestFinished(async () => void (await cable.unplug()));
    const sent = async (...args: string[]) => {
      far.arm();
      expect(await glowdot(...args, '--port', cable.port)).toMatchObject({ code: 0, stderr: '' });
      // Erase sector 1 and 3, write sector 1, define the macro, and delete it.
      const commands = ['1B 6A 41 31', '1B 6A 41 33', '1B 6A 53 31', '1B 6A 6D 31', '1B 6A 64 30'];
      return commands.filter((command) => hexBytes(far.heard).includes(command));
    };
    const project = written('kept.glowdot', serializeProject(noiseProject(futaba, 6, 1)));
    expect(await sent('upload', project, '--pictures-only')).toEqual(['1B 6A 41 31', '1B 6A 53 31']);
    expect(await sent('flash', 'erase', '3', '--module', 'gp1212a02a')).toEqual(['1B 6A 41 33']);
    expect(await sent('flash', 'delete', '--module', 'gp1212a02a')).toEqual(['1B 6A 64 30']);
  });

  it('Ctrl+C cancels and names the step', async ({ expect, onTestFinished }) => {
    const far = new FarEnd(serialSettings(futaba));
    const cable = await serialCable(far);
    onTestFinished(async () => void (await cable.unplug()));
    const upload = startGlowdot(
      'upload',
      written('one.glowdot', serializeProject(noiseProject(futaba, 4))),
      '--port',
      cable.port,
      '--boot',
    );
    far.arm({ kind: 'cancel', at: 1000 }, () => upload.child.kill('SIGINT'));
    expect(await upload.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Cancelled while (writing|waiting).*program it again/),
    });
  });
});

// The unit tests try every link at many more positions, on fake timers.
describe.skipIf(lacks('socat'))('the next upload through serialport is right after the fault', () => {
  const settings = serialSettings(k610);
  const designs = [noiseDesign(settings, 1), noiseDesign(settings, 2)] as const;

  it('of each kind, early, midway and late', async ({ expect }) => {
    const faults = FAULTS.flatMap((kind) => [7, 120, 230].map((at) => ({ kind, at })));
    const trials = await Promise.all(
      faults.map((fault) => faultTrial(serialCable, settings, designs, fault)),
    );
    expect(trials.flatMap(({ wrongs }) => wrongs)).toEqual([]);
  });

  it('in a flash sector', async ({ expect }) => {
    // The wait for a macro is tested on fake timers.
    const hasty = { ...futaba, conversation: { ...futaba.conversation, interruptMs: 500 } };
    const flash = serialSettings(hasty, { baud: 38400 });
    const stored = [noiseDesign(flash, 1, { boot: true }), noiseDesign(flash, 2, { boot: true })] as const;
    const faults = (['pull', 'corrupt', 'split', 'stale', 'cancel'] as const).map((kind) => ({
      kind,
      at: 900,
    }));
    const trials = await Promise.all(faults.map((fault) => faultTrial(serialCable, flash, stored, fault)));
    expect(trials.flatMap(({ wrongs }) => wrongs)).toEqual([]);
  });
});
