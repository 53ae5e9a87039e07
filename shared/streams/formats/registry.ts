import { analyserTable } from './analyser-table';
import { cArray } from './c-array';
import type { DumpFormat } from './format';
import { hexDump } from './hex-dump';
import { intelHex } from './intel-hex';
import { sigrok } from './sigrok';

/** In the order in which they are tried. */
export const DUMP_FORMATS: readonly DumpFormat[] = [intelHex, analyserTable, sigrok, cArray, hexDump];
