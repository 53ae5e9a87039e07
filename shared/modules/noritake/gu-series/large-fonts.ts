/** The 8x16 font with each set of two-byte characters, in the order of their numbers. */
export const LARGE_FONTS = [
  { id: '8x16', language: 'Japanese', set: 'shift-jis' },
  { id: '8x16-korean', language: 'Korean', set: 'ks-c-5601' },
  { id: '8x16-simplified', language: 'Simplified Chinese', set: 'gb2312' },
  { id: '8x16-traditional', language: 'Traditional Chinese', set: 'big5' },
] as const;

export type TwoByteSet = (typeof LARGE_FONTS)[number]['set'];

export function isLeadByte(code: number, set: TwoByteSet): boolean {
  if (set !== 'shift-jis') return code >= 0xa1 && code <= 0xfe;
  return (code >= 0x81 && code <= 0x9f) || (code >= 0xe0 && code <= 0xef);
}
