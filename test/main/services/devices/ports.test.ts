import { describe, expect, it } from 'vitest';
import { Devices } from '@main/services/devices/devices';
import { listDevices } from '@main/services/devices/discovery';
import { serialListError, serialOpenError } from '@main/services/devices/port-errors';
import { deliveryOfStream } from '@main/services/upload/raw-stream';
import { upload } from '@main/services/upload/upload';
import { productionCsv, type LoggedUnit } from '@shared/devices/production';
import { fitConnection, settingsOf } from '@shared/devices/settings';
import { getModule } from '@shared/modules/registry';
import { bytes, litDots } from '../../../support/dots';
import { fakeHid, FarEnd } from '../../../support/far-end';

const futaba = getModule('gp1212a02a');
const noritake = getModule('gu112x16g-7002');
const usb = settingsOf(futaba, { port: 'hid' });
const deaf = { data() {}, lost() {} };

describe('settings', () => {
  it.each([
    [{ port: 'hid' }, /has no USB link/],
    [{ port: 'COM3', baud: 1200 }, /cannot be set to 1200 baud.*9600, 19200, 38400, 115200/],
    [{ port: 'COM3', parity: 'odd' as const }, /odd parity/],
    [{ port: 'COM3', link: 'spi' }, /cannot carry the spi link.*export/],
  ])('refuse %j', (connection, message) => {
    expect(() => settingsOf(noritake, connection)).toThrow(message);
  });

  it('keep what suits another module and drop the rest', () => {
    const connection = { port: 'hid:/dev/hidraw1', link: 'hid', baud: 19200, parity: 'odd' as const };
    expect(fitConnection(noritake, connection)).toEqual({ port: 'virtual', baud: 19200 });
  });
});

describe('a serial port that will not open', () => {
  it.each([
    ['Error: Permission denied, cannot open /dev/ttyUSB0', /permission.*dialout/],
    ['Opening COM3: Access denied', /is busy.*Close the program/],
    ['Opening COM3: File not found', /no serial port at/],
  ])('%s', (cause, message) => {
    expect(serialOpenError('port', new Error(cause)).message).toMatch(message);
  });

  it('can still be typed when udevadm is missing', () => {
    expect(serialListError(new Error('spawn udevadm ENOENT')).message).toMatch(
      /udevadm is missing.*type the port/,
    );
  });
});

describe('USB', () => {
  const noLibusb = () => Promise.reject(new Error('libusb-1.0.so.0: cannot open shared object file'));

  it('writes 65-byte reports and reads the reply out of an input report', async () => {
    const far = new FarEnd(usb);
    const { load, state } = fakeHid({ a: far });
    const delivery = deliveryOfStream(bytes('1B 4A 30 00 00 30 01 00 80'), usb);
    const outcome = await upload(delivery, {
      open: new Devices(load).open,
      settings: usb,
      signal: new AbortController().signal,
    });
    expect(outcome.verdict).toBe('acknowledged');
    expect(state.writes).toContainEqual(Buffer.concat([bytes('00 09 1B 4A 30 00 00 30 01 00 80')], 65));
    expect(litDots(far.unit.now().glass().dots)).toBe('(0,0)');
    expect(state.opened).toBe(0);
  });

  it('lists modules only, by path once there are two', async () => {
    const ports = async (...paths: string[]) => {
      const { load } = fakeHid(Object.fromEntries(paths.map((path) => [path, new FarEnd(usb)])));
      return (await listDevices(load)).devices.filter(({ kind }) => kind === 'hid').map(({ port }) => port);
    };
    expect(await ports('a')).toEqual(['hid']);
    expect(await ports('a', 'b')).toEqual(['hid:a', 'hid:b']);
  });

  it('does not guess between two modules', async () => {
    const { load } = fakeHid({ a: new FarEnd(usb), b: new FarEnd(usb) });
    await expect(new Devices(load).open(usb, deaf)).rejects.toThrow('Choose one of hid:a, hid:b.');
  });

  it('says what to do about no module, no permission and no libusb', async () => {
    const { load } = fakeHid({ a: new FarEnd(usb) });
    const forbidden = async () => ({
      ...(await load()),
      HIDAsync: { open: () => Promise.reject(new Error('cannot open device')) },
    });
    await expect(new Devices(fakeHid({}).load).open(usb, deaf)).rejects.toThrow(
      /No GP1212A02A was found.*Plug it in/,
    );
    await expect(new Devices(forbidden).open(usb, deaf)).rejects.toThrow(/permission.*idVendor}=="1008"/);
    await expect(new Devices(noLibusb).open(usb, deaf)).rejects.toThrow(
      /libusb is missing.*apt install libusb-1.0-0/,
    );
  });

  it('costs only its own part of the list', async () => {
    const { devices, notes } = await listDevices(noLibusb);
    expect(devices[0]).toMatchObject({ port: 'virtual' });
    expect(notes[0]!.reason).toMatch(/libusb/);
  });
});

describe('the production log', () => {
  const unit: LoggedUnit = {
    unit: 1,
    serial: '',
    time: '2026-01-02T03:04:05.000Z',
    project: 'Kettle',
    content: 'Home',
    module: 'gp1212a02a',
    port: 'COM3',
    result: 'acknowledged',
    bytes: 2056,
    durationMs: 600,
    retries: 0,
    sha256: 'ab',
    message: '',
  };

  it.each([
    ['SN-1', '"SN-1"'],
    ['a "b", c', '"a ""b"", c"'],
    ['=1+1', `"'=1+1"`],
    ['+1', `"'+1"`],
    ['-1', `"'-1"`],
    ['@SUM(A1)', `"'@SUM(A1)"`],
    ['  =1', `"'  =1"`],
    ['＝1', `"'＝1"`],
    ['a;=1', `"a;'=1"`],
    ['a\n=1', `"a\n'=1"`],
  ])('writes %j as text', (serial, cell) => {
    const [header, line] = new TextDecoder().decode(productionCsv([{ ...unit, serial }])).split('\r\n');
    expect(header).toBe(
      'unit,serial,time,project,content,module,port,result,bytes,durationMs,retries,sha256,message,job,repeats,warnings',
    );
    expect(line).toBe(
      `1,${cell},"2026-01-02T03:04:05.000Z","Kettle","Home","gp1212a02a","COM3","acknowledged",2056,600,0,"ab","","","",""`,
    );
  });
});
