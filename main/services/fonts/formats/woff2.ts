import { openOutlines } from '../outline/open';
import { bigEndian } from '../outline/sfnt';
import { checkUnpackedSize, FontFault } from '../read/source';
import type { FontFormat } from './format';

export const woff2: FontFormat = {
  name: 'WOFF2',
  recognises: ({ signature }) => signature === 'wOF2',
  async open({ bytes }) {
    checkUnpackedSize(bigEndian(bytes, 16).uint32());
    // It compiles its WebAssembly as it loads, which no other command should wait for.
    const { default: decompress } = await import('woff2-encoder/decompress');
    const sfnt = await decompress(bytes).catch(() => {
      throw new FontFault('its WOFF2 data is damaged');
    });
    return openOutlines('WOFF2', sfnt);
  },
};
