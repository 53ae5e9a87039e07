import { readByteList } from './byte-list';
import type { DumpFormat } from './format';
import { oneDirection, withoutCounter, withoutTalk, withoutTimes } from './log-lines';
import { hasOffsets, readOffsetDump } from './offset-dump';

/** It takes any text, since its refusal names the first word that is not hex. */
export const hexDump: DumpFormat = {
  recognises: () => true,
  read(text, name, options) {
    const all = text
      .split('\n')
      .flatMap((line, index) => (line.trim() ? [{ number: index + 1, text: line.trim() }] : []));
    // Before any tidying, which would alter a dump's column of characters.
    if (hasOffsets(all)) return readOffsetDump(all, name, options);
    const lines = withoutTalk(oneDirection(withoutTimes(all), name, options), options);
    if (hasOffsets(lines)) return readOffsetDump(lines, name, options);
    return readByteList(withoutCounter(lines, options), name, options);
  },
};
