import { concatBytes } from '../../base/bytes';
import { hasCArray, readCArrays } from '../../base/c-array';
import type { DumpFormat } from './format';

/** Several arrays are taken one after the other. */
export const cArray: DumpFormat = {
  recognises: hasCArray,
  read: (text, name) => concatBytes(readCArrays(text, name).map(({ bytes }) => bytes)),
};
