import { hex } from '../base/bytes';
import type { Program } from '../protocol/program';
import { firmwareConstants } from './constants';
import { pythonRuntime } from './python-runtime';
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

/** One module for both CPython with pyserial and MicroPython. */
export function pythonDriver(plan: DriverPlan): string {
  const { target, routines } = plan;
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
  const { bus, address = 0, signalling: { packet, registerSelect, nibbles, lsbFirst } = {} } = target.link;
  const heading = ['#!/usr/bin/env python3', '# -*- coding: utf-8 -*-', ...headingOf(plan).map(comment)];
  return `${heading.join('\n')}\n\n${pythonRuntime({
    UART: bus === 'uart',
    I2C: bus === 'i2c',
    SPI: bus === 'spi',
    SPI_LSB_FIRST: Boolean(lsbFirst),
    PACKETS: Boolean(packet),
    REGISTER_SELECT: Boolean(registerSelect),
    NIBBLES: Boolean(nibbles),
    BAUD: String(target.baud),
    ADDRESS: `0x${hex(address)}`,
    BYTE_GAP: String(byteGapMicroseconds(target)),
    ACCEPTED: bytesLiteral(Uint8Array.of(packet?.accepted ?? 0)),
    REFUSED: bytesLiteral(Uint8Array.of(packet?.refused ?? 0)),
    MAIN_METHOD: `"${plan.main.identifier}"`,
    CONSTANTS: constants.join('\n'),
    SCRIPTS: scripts.join('\n\n'),
    METHODS: routines.map(method).join('\n\n'),
  })}`;
}
