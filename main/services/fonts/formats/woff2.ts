import { FontFault } from '../read/source';
import type { FontFormat } from './format';

export const woff2: FontFormat = {
  recognises: ({ signature }) => signature === 'wOF2',
  open() {
    throw new FontFault('it is a WOFF2 font, which Glowdot does not read', 'Use its TTF, OTF or WOFF file.');
  },
};
