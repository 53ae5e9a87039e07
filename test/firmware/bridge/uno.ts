import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import type { OpenTransport, Receiver } from '@main/services/devices/transport';

/** The Nano's. Debian's build of the Uno's does not fit its boot section. */
const BOOTLOADER = '/usr/share/arduino/hardware/arduino/avr/bootloaders/atmega/ATmegaBOOT_168_atmega328.hex';

const RESTART = 1;
const MODULE_ABSENT = 2;
const BYTES_PER_MS = 11.52;

/** simulated-uno.c behind a port. It runs while the port is open, a millisecond for each of the (fake) clock's. */
export function startUno(program: string, sketch: string, pipe: (name: string) => string) {
  const pipes = [pipe('requests'), pipe('answers')] as const;
  execFileSync('mkfifo', pipes);
  spawn(program, [sketch, BOOTLOADER, ...pipes], { stdio: 'ignore' });
  const [requests, answers] = [openSync(pipes[0], 'w'), openSync(pipes[1], 'r')];
  const read = (length: number) => {
    const bytes = Buffer.alloc(length);
    if (length && readSync(answers, bytes) !== length) throw new Error('The simulator has ended');
    return bytes;
  };

  const uno = {
    restartsOnOpen: true,
    txWired: true,
    moduleAbsent: false,
    /** What the module has been given since the port was opened. */
    latched: [] as number[],
    stop: () => [requests, answers].forEach((end) => closeSync(end)),
    open: (async (_, receiver: Receiver) => {
      let unsent: number[] = [];
      let onSent = () => {};
      let credit = 0;
      let restart = uno.restartsOnOpen;
      uno.latched = [];
      const clock = setInterval(() => {
        credit = (credit % 1) + BYTES_PER_MS;
        const input = unsent.splice(0, Math.floor(credit));
        const flags = (restart ? RESTART : 0) | (uno.moduleAbsent ? MODULE_ABSENT : 0);
        restart = false;
        writeSync(requests, Uint8Array.of(flags, input.length, ...input));
        const [saidLength, latchedLength] = read(2);
        const said = read(saidLength!);
        uno.latched.push(...read(latchedLength!));
        if (said.length && uno.txWired) receiver.data(said);
        if (!unsent.length) onSent();
      }, 1);
      return {
        send: (bytes) => new Promise((resolve) => ([unsent, onSent] = [[...bytes], resolve])),
        // The board goes on with what it holds.
        close: () => new Promise((resolve) => setTimeout(() => resolve(clearInterval(clock)), 20)),
      };
    }) as OpenTransport,
  };
  return uno;
}
