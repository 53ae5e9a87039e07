import { cArray } from './c-array';
import type { DumpFormat } from './format';
import { hexDump } from './hex-dump';
import { intelHex } from './intel-hex';

/** In the order in which they are tried. */
export const DUMP_FORMATS: readonly DumpFormat[] = [intelHex, cArray, hexDump];
