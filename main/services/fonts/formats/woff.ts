// An OpenType font with each table deflated: https://www.w3.org/TR/WOFF/
import { inflateSync } from 'node:zlib';
import { attempt } from '../outline/library';
import { openOutlines } from '../outline/open';
import { bigEndian } from '../outline/sfnt';
import { checkUnpackedSize, FontFault } from '../read/source';
import type { FontFormat } from './format';

const HEADER_BYTES = 44;
const SFNT_HEADER_BYTES = 12;
const SFNT_ENTRY_BYTES = 16;

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function unpack(bytes: Uint8Array): Uint8Array {
  checkUnpackedSize(bigEndian(bytes, 16).uint32());
  if (bigEndian(bytes, 8).uint32() > bytes.length) throw new FontFault('it is damaged: it ends too soon');
  const directory = bigEndian(bytes, HEADER_BYTES);
  const tables = Array.from({ length: bigEndian(bytes, 12).uint16() }, () => {
    const [tag = 0, offset = 0, stored = 0, length = 0] = Array.from({ length: 5 }, () => directory.uint32());
    return { tag, length, data: bigEndian(bytes, offset).take(stored) };
  });
  let at = SFNT_HEADER_BYTES + SFNT_ENTRY_BYTES * tables.length;
  const total = tables.reduce((sum, { length }) => sum + padded(length), at);
  checkUnpackedSize(total);
  const sfnt = Buffer.alloc(total);
  sfnt.set(bytes.subarray(4, 8));
  sfnt.writeUInt16BE(tables.length, 4);
  for (const [index, { tag, length, data }] of tables.entries()) {
    const entry = SFNT_HEADER_BYTES + SFNT_ENTRY_BYTES * index;
    [tag, 0, at, length].forEach((value, field) => sfnt.writeUInt32BE(value, entry + 4 * field));
    sfnt.set(
      data.length < length ? inflateSync(data, { maxOutputLength: length }) : data.subarray(0, length),
      at,
    );
    at += padded(length);
  }
  return sfnt;
}

export const woff: FontFormat = {
  name: 'WOFF',
  recognises: ({ signature }) => signature === 'wOFF',
  open: ({ bytes }) =>
    openOutlines(
      'WOFF',
      attempt('it', () => unpack(bytes)),
    ),
};
