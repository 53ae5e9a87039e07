import MemoryMap from 'nrf-intel-hex';
import { concatBytes } from '../../base/bytes';
import { messageOf, UserError } from '../../base/errors';
import type { DumpFormat } from './format';

function readIntelHex(text: string, name: string): Uint8Array {
  try {
    const blocks = MemoryMap.fromHex(`${text.trim().replace(/\s+/g, '\n')}\n`);
    return concatBytes([...blocks].sort(([a], [b]) => a - b).map(([, block]) => block));
  } catch (error) {
    throw new UserError(`${name} is damaged Intel HEX (${messageOf(error)}).`, 'Export it again.');
  }
}

export const intelHex: DumpFormat = {
  recognises: (text) => /^\s*:[\da-f]{10}/i.test(text),
  read: readIntelHex,
};
