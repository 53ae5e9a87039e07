import { kinds } from './notation';

/**
 * A script is operations, then 0. One from 1 to 32 is followed by that many wire bytes, framed but for packets.
 * The others, with what follows each:
 */
export const OP = kinds(
  [
    'command',
    'pause',
    'wait',
    'jump',
    'term',
    'image',
    'pauseEach',
    'place',
    'print',
    'time',
    'break',
    'rest',
  ],
  33,
);
