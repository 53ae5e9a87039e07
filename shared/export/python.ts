import { hex } from '../base/bytes';
import type { Link } from '../protocol/link';
import type { Program } from '../protocol/program';
import { firmwareConstants } from './constants';
import { headingOf, type DriverPlan, type Routine } from './routines';
import { byteGapMicroseconds, scriptOf, type Instruction } from './script';

const BYTES_PER_LINE = 24;

/** Users' text appears in comments only, and never on the first two lines, where one can name an encoding. */
const comment = (text: string): string => `# ${text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`.trimEnd();

function bytesLiteral(bytes: Uint8Array): string {
  const lines = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    lines.push(
      `b"${Array.from(bytes.subarray(at, at + BYTES_PER_LINE), (byte) => `\\x${hex(byte)}`).join('')}"`,
    );
  }
  return lines.join('\n     ');
}

function tuple(instruction: Instruction): string {
  const value =
    'bytes' in instruction
      ? bytesLiteral(instruction.bytes)
      : instruction.kind === 'pause'
        ? instruction.microseconds
        : instruction.milliseconds;
  return `    (_${instruction.kind.toUpperCase()}, ${value}),`;
}

function method(routine: Routine): string {
  const { identifier, summary } = routine;
  const { repeat } = routine.compiled();
  const script = `_${identifier.toUpperCase()}`;
  const times = routine.endless ? 'plays - 1' : repeat?.times;
  return [
    `    def ${identifier}(self${routine.endless ? ', plays=1' : ''}):`,
    `        ${comment(summary)}`,
    `        self._run(${script})`,
    ...(repeat ? [`        for _ in range(${times}):`, `            self._run(_AGAIN${script})`] : []),
  ].join('\n');
}

function sender({ signalling }: Link): string {
  if (signalling?.packet) {
    return `for _ in range(4):
            answer = self._write(data)
            if answer == ${bytesLiteral(Uint8Array.of(signalling.packet.accepted))}:
                return self._pause(_BYTE_GAP_US * len(data))
            # After silence the packet may have been stored, and a second copy would corrupt the stream.
            if answer != ${bytesLiteral(Uint8Array.of(signalling.packet.refused))}:
                break
        raise OSError("The module did not accept a packet. Check the wiring, the baud rate and packet mode.")`;
  }
  const level = signalling?.registerSelect ? ', command' : '';
  return `if not (self._paced and _BYTE_GAP_US):
            return self._write(data${level})
        for at in range(len(data)):
            self._write(data[at : at + 1]${level})
            self._pause(_BYTE_GAP_US)`;
}

function displayClass(link: Link, routines: readonly Routine[]): string {
  const { packet, registerSelect } = link.signalling ?? {};
  const answer = packet ? ", and gives the module's one-byte answer" : '';
  return `class Display:
    """write(data${registerSelect ? ', rs_low' : ''}) returns once the bytes have left${answer}.

    Pass paced=False if it waits for the module's busy line.
    """

    def __init__(self, write, paced=True):
        self._write = write
        self._paced = paced

    def _pause(self, microseconds):
        if self._paced:
            _sleep_us(microseconds)

    def _send(self, data${registerSelect ? ', command' : ''}):
        ${sender(link)}

    def _run(self, script):
        for kind, value in script:
            if kind == _PAUSE:
                self._pause(value)
            elif kind == _WAIT:
                time.sleep(value / 1000)
            else:
                self._send(value${registerSelect ? ', kind == _COMMAND' : ''})

${routines.map(method).join('\n\n')}`;
}

function uartOpeners({ signalling }: Link, baud: number): string {
  const answers = Boolean(signalling?.packet);
  return `def on_uart(uart, paced=True):
    """A display on a pyserial port or a MicroPython machine.UART${answers ? ' that has a read timeout' : ''}."""

    def write(data):
        uart.write(data)
        uart.flush()${answers ? '\n        return uart.read(1)' : ''}

    return Display(write, paced)


def open_serial(path, flow_control=False):
    """A display on a PC's serial port. With flow_control, the module's busy line is wired to CTS."""
    import serial

    return on_uart(serial.Serial(path, ${baud}, rtscts=flow_control, timeout=5), not flow_control)`;
}

function parallelOpener({ signalling: { registerSelect, nibbles } = {} }: Link): string {
  const pins = registerSelect ? `${nibbles ? 'D4' : 'D0'} to D7, E and RS` : 'D0 to D7 and /WR';
  const [active, idle] = registerSelect ? [1, 0] : [0, 1];
  return `def on_pins(data_pins, strobe${registerSelect ? ', rs' : ''}):
    """A display on MicroPython output pins: ${pins}."""

    def write(data${registerSelect ? ', rs_low' : ''}):${registerSelect ? '\n        rs.value(not rs_low)' : ''}
        for byte in data:
            for bit, pin in enumerate(data_pins):
                pin.value(byte >> (bit${nibbles ? ' + 4' : ''}) & 1)
            strobe.value(${active})
            strobe.value(${idle})

    strobe.value(${idle})
    return Display(write)`;
}

function opener(link: Link, baud: number): string {
  switch (link.bus) {
    case 'i2c':
      return `def on_i2c(i2c):
    """A display on a MicroPython machine.I2C."""
    return Display(lambda data: i2c.writeto(0x${hex(link.address ?? 0)}, data))`;
    case 'spi':
      return `def on_spi(spi):
    """A display on a MicroPython machine.SPI with firstbit=SPI.${link.signalling?.lsbFirst ? 'LSB' : 'MSB'}, its select pin held low."""
    return Display(spi.write)`;
    case 'parallel':
      return parallelOpener(link);
    default:
      return uartOpeners(link, baud);
  }
}

function commandLine({ main }: DriverPlan): string {
  return `if __name__ == "__main__" and sys.implementation.name != "micropython":
    if len(sys.argv) not in (2, 3):
        sys.exit("Usage: python3 " + sys.argv[0] + " PORT [METHOD]")
    getattr(open_serial(sys.argv[1]), sys.argv[2] if len(sys.argv) == 3 else "${main.identifier}")()`;
}

/** One module for both CPython with pyserial and MicroPython. */
export function pythonDriver(plan: DriverPlan): string {
  const { target, routines } = plan;
  const onUart = target.link.bus === 'uart';
  const script = (name: string, program: Program): string =>
    [`${name} = (`, ...scriptOf(program, target).map(tuple), ')'].join('\n');
  const scripts = routines.flatMap(({ identifier, compiled }) => {
    const { program, repeat } = compiled();
    const name = `_${identifier.toUpperCase()}`;
    return [script(name, program), ...(repeat ? [script(`_AGAIN${name}`, repeat.program)] : [])];
  });
  const constants = firmwareConstants(plan).map(
    ({ name, value, note }) => `${name} = 0x${hex(value)}${note ? `  ${comment(note)}` : ''}`,
  );
  const top = [
    ['#!/usr/bin/env python3', '# -*- coding: utf-8 -*-', ...headingOf(plan).map(comment)].join('\n'),
    `${onUart ? 'import sys\n' : ''}import time`,
    constants.join('\n'),
    `_DATA, _COMMAND, _PAUSE, _WAIT = range(4)
_BYTE_GAP_US = ${byteGapMicroseconds(target)}
_sleep_us = getattr(time, "sleep_us", lambda microseconds: time.sleep(microseconds / 1e6))`,
    ...scripts,
  ];
  const definitions = [
    displayClass(target.link, routines),
    opener(target.link, target.baud),
    onUart && commandLine(plan),
  ];
  return `${[top.filter(Boolean).join('\n\n'), ...definitions.filter(Boolean)].join('\n\n\n')}\n`;
}
