import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { commandsOf } from '@shared/modules/k610/commands';
import { MODELS } from '@shared/modules/k610/models';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import { hold } from '@shared/protocol/program';
import { bytes, litDots } from '../../../support/dots';
import { extent, send, unrecoveredCuts } from '../../../support/itron';
import { rigFor } from '../../../support/noritake';

const gu112x16gK610a7 = getModule('gu112x16g-k610a7');

const module = gu112x16gK610a7;
const { controls, conversation, guide, links } = module;
const { step } = commandsOf(MODELS[0]);
const { blank, noise, paintAll, start, itGivesTheFirstAnswerOfEachCheck } = rigFor(module);
const packet = getLink(module, 'packet');
const WHOLE = { left: 0, top: 0, right: 111, bottom: 15 };
const NO_WINDOWS = '1B 81 1B 85 1B 80 1B 85';

describe('framing', () => {
  it.each([
    ['uart', `${NO_WINDOWS} 19 1B 42 1B 80 10 60 00`],
    ['hex', `${NO_WINDOWS} 19 1B 48 1B 80 10 60 60 00`],
    ['packet', `02 10 ${NO_WINDOWS} 19 1B 42 1B 80 10 60 00 F8 03`],
    ['spi', `${NO_WINDOWS} 19 1B 42 1B 80 10 60 00`],
    ['i2c', `${NO_WINDOWS} 19 1B 42 1B 80 10 60 00`],
  ])('on %s', (id, wire) => {
    const link = getLink(module, id);
    expect(hexBytes(wireBytes(link, [...controls.open(link), step.setCursor({ x: 96, y: 0 })]))).toBe(wire);
  });

  it("gives the datasheet's packet", () => {
    const program = [
      step.reset(),
      step.extendedFont({ style: { font: '7x15', proportional: true, spacing: 1 } }),
      step.setCursor({ x: 0, y: 15 }),
      ...[...bytes('"Packet Write"')].map((code) => step.character({ code })),
    ];
    const wire = '02 13 19 1B 98 0B 10 00 0F "Packet Write" 79 03';
    expect(wireBytes(packet, program)).toEqual(bytes(wire));
    expect(start(wire, { link: packet }).finish().replies).toEqual([0x50]);
  });

  it('fills packets across commands, and ends one where the host must wait', () => {
    const image = step.writeGraphic({ data: new Uint8Array(40) });
    const frames = packet.frame([image, hold(100), hold(50), step.setPixel()]);
    expect(frames.map((frame) => [frame.bytes.length, frame.completes.length])).toEqual([
      [36, 0],
      [14, 2],
      [0, 1],
      [5, 1],
    ]);
  });

  it.each(links)('carries 60h among other bytes on $id, from either receive mode', (link) => {
    const data = Uint8Array.from({ length: 112 }, (_, index) => (index * 0x30) % 256 || index);
    const program = [...controls.open(link), step.setCursor({ x: 0, y: 0 }), step.writeGraphic({ data })];
    const glasses = (['hex', 'binary'] as const).map((mode) => {
      const emulator = send(new Emulator(module, { link }), link, [
        step.receiveMode({ mode }),
        ...program,
      ]).finish();
      expect(emulator.warnings).toEqual([]);
      return emulator.glass().dots;
    });
    const expected = blank();
    data.forEach((byte, x) =>
      [0, 1, 2, 3, 4, 5, 6, 7].forEach((y) => expected.set(x, y, byte & (0x80 >> y))),
    );
    expect(glasses).toEqual([expected, expected]);
  });
});

describe('packet mode', () => {
  it.each([
    ['a sound packet', '02 04 10 03 02 16 2B 03', '(3,2)', '50'],
    ['a wrong sum', '02 04 10 03 02 16 2C 03', '', '45'],
    ['a wrong footer', '02 04 10 03 02 16 2B 04', '', '45'],
    ['a length of 33', '02 21', '', '45'],
    [
      'a command across packets, one sent again',
      '02 02 10 03 13 03 02 02 02 16 19 03 02 02 02 16 18 03',
      '(3,2)',
      '50 45 50',
    ],
    ['bytes outside a packet', '10 03 04 16', '', ''],
  ])('answers %s', (_, stream, dots, replies) => {
    const emulator = start(stream, { link: packet }).finish();
    expect([litDots(emulator.glass().dots), hexBytes(emulator.replies)]).toEqual([dots, replies]);
    expect(emulator.warnings.length).toBe(replies === '50' ? 0 : 1);
  });

  it('acknowledges a packet that is stored and not yet carried out', () => {
    const emulator = start('02 03 1B 9F 64 1E 03 02 01 16 16 03', { link: packet }).runTo(500);
    expect([hexBytes(emulator.replies), extent(emulator.glass().dots)]).toEqual(['50 50', 'dark']);
  });
});

describe('the receive buffer', () => {
  const overruns = (count: number) =>
    start(`1B 9F 64 ${'16 '.repeat(count)}`, { baud: 76800, flowControl: false })
      .finish()
      .warnings.map(({ kind }) => kind);

  it('holds 256 bytes through a delay', () =>
    expect([overruns(256), overruns(257)]).toEqual([[], ['overrun']]));
});

describe('the checksum', () => {
  it.each([
    ['1B 43', '43 5E'],
    ['19 31 32 33 1B 43', '43 0D'],
    ['11 00 00 00 00 1B 43 1B 43', '43 6F 43 5E'],
  ])('of %s is answered %s', (stream, replies) =>
    expect(hexBytes(start(stream).finish().replies)).toBe(replies),
  );

  const { judge, ask } = conversation.confirmation(links[0])!;

  it.each([
    ['', '1B 43', 'incomplete'],
    ['43', '1B 43', 'incomplete'],
    ['43 5E', '1B 43', 'right'],
    ['5E', '1B 43', 'right'],
    ['43 5F', '1B 43', 'wrong'],
    ['5F', '1B 43', 'wrong'],
    ['43 5E 00', '1B 43', 'wrong'],
    ['43', 'E5 1B 43', 'maybe'],
    ['43 43', 'E5 1B 43', 'right'],
  ])('reply "%s" to %s is %s', (reply, sent, verdict) =>
    expect(judge(bytes(reply), bytes(sent))).toBe(verdict),
  );

  it('verifies an upload, and catches a flipped bit', () => {
    const sent = wireBytes(links[0], [...controls.open(links[0]), ...paintAll(noise(1)), ...ask]);
    const verdictOn = (received: Uint8Array) =>
      judge(Uint8Array.from(new Emulator(module).write(received).finish().replies), sent);
    expect(verdictOn(sent)).toBe('right');
    expect(verdictOn(sent.map((byte, index) => (index === 50 ? byte ^ 4 : byte)))).toBe('wrong');
  });

  it('only acknowledges where the documents leave the sum open', () => {
    const proofs = links.map((link) => conversation.confirmation(link)!.proves);
    expect(proofs).toEqual(['verified', 'acknowledged', 'acknowledged', 'verified', 'verified']);
    const loose = conversation.confirmation(packet)!;
    expect(['43 00', '00', '44 00'].map((reply) => loose.judge(bytes(reply), bytes('')))).toEqual([
      'right',
      'maybe',
      'wrong',
    ]);
  });
});

describe('recovery', () => {
  const awkward = (length: number) =>
    Uint8Array.from({ length }, (_, index) => [0x60, 0x1b, 0x02, 0x18, 0x03][index % 5]!);
  const program = [
    step.brightness({ level: 2 }),
    step.writeMode({
      mode: { vertical: true, backwards: true, underscore: true, flashing: false, pen: 'xor' },
    }),
    step.fillArea(WHOLE),
    step.setCursor({ x: 0, y: 0 }),
    step.writeGraphic({ data: awkward(255) }),
    step.writeArea({ ...WHOLE, right: 9, data: awkward(20) }),
    step.defineWindow(WHOLE),
    step.definePattern({ data: awkward(32) }),
    step.flashWindow({ times: 255 }),
    step.scrollText({
      mode: { direction: 'left', withContents: true, padded: true },
      repeat: 0x60,
      text: awkward(20),
    }),
    step.wipe({ wipe: 'coverLeft' }),
    step.waitFor({ effect: 'wipe1' }),
    step.fade({ fade: { level: 0, speed: 3 } }),
    step.power({ state: 'off' }),
  ];

  it.each(links)('brings the module back from a cut at any byte on $id', (link) => {
    expect(unrecoveredCuts(module, link, [...controls.open(link), ...program])).toEqual([]);
  });

  it.each(links)('has fillers that leave an idle module alone on $id', (link) => {
    const emulator = send(new Emulator(module, { link }), link, [
      ...controls.open(link),
      ...paintAll(noise(1)),
    ]);
    for (const filler of conversation.fillers(link)) emulator.write(filler);
    expect(emulator.finish().glass().dots).toEqual(noise(1));
    expect(emulator.warnings).toEqual([]);
  });
});

describe('the guide', () => {
  itGivesTheFirstAnswerOfEachCheck();

  it.each([
    ['uart', 9600, 'none', 'J0'],
    ['uart', 19200, 'none', 'J0 J2'],
    ['hex', 38400, 'even', 'J0 J1 J3'],
    ['packet', 76800, 'none', 'J0 J2 J3 J4'],
    ['spi', 9600, 'none', ''],
    ['i2c', 9600, 'none', 'J1'],
  ] as const)('for %s at %d baud, parity %s, links "%s"', (link, baud, parity, linked) => {
    const { jumpers } = guide.wiring({ link, baud, parity, flowControl: false });
    expect(jumpers.flatMap(({ jumper, setting }) => (setting === 'Linked' ? jumper : [])).join(' ')).toBe(
      linked,
    );
  });
});
