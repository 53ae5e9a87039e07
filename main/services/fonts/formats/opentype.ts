// TrueType, OpenType and OTB fonts, and collections of them.
import { openOutlines } from '../outline/open';
import { COLLECTION_SIGNATURE } from '../outline/sfnt';
import type { FontFormat } from './format';

/** By their signatures. */
const FORMATS = new Map([
  ['\0\x01\0\0', 'TrueType'],
  ['true', 'TrueType'],
  [COLLECTION_SIGNATURE, 'TrueType collection'],
  ['OTTO', 'OpenType'],
]);

export const openType: FontFormat = {
  name: 'TTF, OTF, TTC, OTB',
  recognises: ({ signature }) => FORMATS.has(signature),
  open: ({ bytes, signature, member }) => openOutlines(FORMATS.get(signature) ?? '', bytes, member),
};
