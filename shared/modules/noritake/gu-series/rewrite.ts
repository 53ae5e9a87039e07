import { command } from '../../../protocol/command-set';

/** 1C 7C 4D D0 and the letters MODEIN. */
export const REWRITE_ENTRY = Uint8Array.of(0x1c, 0x7c, 0x4d, 0xd0, 0x4d, 0x4f, 0x44, 0x45, 0x49, 0x4e);

/** For the emulators to hear. No command set that Glowdot sends from holds it. */
export const enterRewrite = command({
  title: 'Enter rewrite mode',
  summary: 'Starts the mode in which the flash, firmware included, is rewritten.',
  code: [...REWRITE_ENTRY],
});
