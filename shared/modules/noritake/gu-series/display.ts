// What the GU-7000 and GU-3000 series have in common: a ring of display memory, windows on it, and most commands.
import { BAND, type Size } from '../../../raster/rect';

export interface GuDisplay extends Size {
  /** Columns of display memory. Those past the glass are the hidden area. */
  memoryWidth: number;
}

/** Where the controllers differ over the same commands. */
export interface Habits {
  /** The unit of scroll speeds and blink times. */
  tickMs: number;
  /** A backspace onto the line above stops one character from the edge, and not at the last whole cell. */
  backspacesToEdge: boolean;
  /** A line feed from the last line keeps its column. */
  wrapKeepsColumn: boolean;
  /** Text that scrolls left moves by a whole character, and not by the room that it lacks. */
  scrollsByCharacter: boolean;
  /** A window that is defined again keeps its overflow mode. */
  windowsKeepOverflow: boolean;
  /** A scroll moves the dots in memory, and not the view. */
  scrollMovesDots: boolean;
  cursor: 'steady' | 'blinks' | 'reverses';
  /** What the alternating screen saver shows when it is not inverting. */
  saverRest: 'lit' | 'none';
}

export const USER_WINDOWS = 4;

/** Bytes in one column of memory, so also the scroll shift that moves the view one dot. */
export const bandsOf = ({ height }: Size): number => height / BAND;
export const memoryBytesOf = (display: GuDisplay): number => display.memoryWidth * bandsOf(display);
export const hiddenWidthOf = ({ memoryWidth, width }: GuDisplay): number => memoryWidth - width;
