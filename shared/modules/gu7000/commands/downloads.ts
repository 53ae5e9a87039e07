import { byte, constant, selecting } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { ESC } from '../../noritake/gu-series/codes';
import { downloadFault, downloadField } from './download-field';
import { FIRST_CHARACTER, LAST_CHARACTER, TEXT_COMMANDS } from '../../noritake/gu-series/commands';
import { pacedFor, timingOf } from './timing';

/** Characters in one set. Noritake's modules have one set, and Futaba's have 14. */
export const SET_SIZE = 16;
export const SETS = 14;
/** Selects all sets as one table. */
export const ALL_SETS = SETS * SET_SIZE;

export function noritakeDownloadCommands(model: Gu7000Model) {
  const paced = pacedFor(model);
  return {
    useDownloads: paced(TEXT_COMMANDS.useDownloads),
    defineDownloads: paced({
      title: 'Define download characters',
      summary: 'Stores 5x7 or 7x8 glyphs under consecutive codes, 16 at most.',
      code: [ESC, 0x26],
      fields: { type: constant(1), characters: downloadField },
      rule: ({ characters }) => downloadFault(characters),
    }),
    deleteDownload: paced({
      title: 'Delete download character',
      summary: 'Gives a code its built-in character back.',
      code: [ESC, 0x3f],
      fields: { type: constant(1), code: byte(FIRST_CHARACTER, LAST_CHARACTER) },
    }),
  };
}

export function futabaDownloadCommands(model: Gu7000Model) {
  const paced = pacedFor(model);
  const busyMs = (): number => timingOf(model).busy.download;
  return {
    useSet: paced({
      title: 'Use character set',
      summary:
        'Lets one set of user characters replace the built-in ones: 0 is none, and 224 is all as one table.',
      code: [ESC, 0x25],
      fields: { set: byte(0, ALL_SETS) },
      rule: ({ set }) => (set <= SETS || set === ALL_SETS ? undefined : `there is no set ${set}`),
    }),
    defineInSet: paced({
      title: 'Define characters of a set',
      summary: 'Stores 5x8 or 7x8 glyphs under consecutive codes, 16 at most in each set.',
      code: [ESC, 0x26],
      fields: { set: byte(1, SETS), characters: downloadField },
      rule: ({ characters }) => downloadFault(characters),
      endsAtFault: true,
      busyMs,
    }),
    deleteAllSets: paced({
      title: 'Delete all sets',
      summary: 'Forgets every user character.',
      code: [ESC, 0x3f],
      fields: { all: selecting(constant(0)) },
      busyMs,
    }),
    deleteInSet: paced({
      title: 'Delete character of a set',
      summary: 'Gives a code its built-in character back.',
      code: [ESC, 0x3f],
      fields: { set: byte(1, SETS), code: byte(FIRST_CHARACTER, LAST_CHARACTER) },
      endsAtFault: true,
      busyMs,
    }),
  };
}
