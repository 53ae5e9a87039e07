import { Emulator, type EmulatorOptions } from '@shared/emulate/emulator';
import { commandsOf } from '@shared/modules/gp1212/commands';
import { MODELS } from '@shared/modules/gp1212/models';
import { getModule } from '@shared/modules/registry';
import { bytes, litDots } from '../../../support/dots';

const gp1212a02a = getModule('gp1212a02a');

export const { step } = commandsOf(MODELS[0]);

export const powerUp = (options?: EmulatorOptions) => new Emulator(gp1212a02a, options);

/** A module that has been sent these bytes and left no time to move on. */
export const after = (...stream: string[]) =>
  powerUp()
    .write(bytes(...stream))
    .drain();

export const send = (emulator: Emulator, ...stream: string[]) => emulator.write(bytes(...stream)).drain();

export const lit = (emulator: Emulator) => litDots(emulator.glass().dots);

export const warningKinds = (emulator: Emulator) => emulator.warnings.map(({ kind }) => kind);

/** The dots of one column, from `top` to `bottom`. */
export const column = (x: number, top: number, bottom: number) =>
  Array.from({ length: bottom - top + 1 }, (_, row) => `(${x},${top + row})`).join(' ');

/** Makes "A" a 6x8 user character with only its top left dot, and "B" one with only its bottom right. */
export const MARKERS = '1B 6A 47 30 41 80 00 00 00 00 00  1B 6A 47 30 42 00 00 00 00 00 01';
