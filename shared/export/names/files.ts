import {
  OTHER_HEADERS,
  PYTHON_MODULES,
  PYTHON_WORDS,
  SYSTEM_HEADERS,
  UNDERLYING_HEADERS,
  WINDOWS_DEVICE,
} from './platforms';

/** What an export's files are called. Each warning says why, and lacks only the remedy. */
export interface FileNames {
  header: string;
  /**
   * Firmware may include a header by the project's bare name, and a platform has one of that name too. The export keeps
   * both working with a header that includes ours and then theirs.
   */
  forwarding?: { name: string; theirs: string };
  python: string;
  warnings: { c: string[]; python: string[] };
}

export function fileNames(prefix: string): FileNames {
  const isUnderlying = UNDERLYING_HEADERS.includes(prefix);
  const other = [...SYSTEM_HEADERS, ...OTHER_HEADERS].find((name) => name.toLowerCase() === prefix);
  const header = isUnderlying || other ? `${prefix}_display.h` : `${prefix}.h`;
  const python = PYTHON_WORDS.includes(prefix) ? `${prefix}_display.py` : `${prefix}.py`;
  const device = WINDOWS_DEVICE.test(prefix) && `Windows allows no file named ${prefix}.`;
  const c = [
    (isUnderlying || other) &&
      `A header named ${prefix}.h could hide the system's ${other ?? prefix}.h, so this one should be ${header}.`,
    device,
  ];
  const inPython = [
    PYTHON_WORDS.includes(prefix) && `Python has its own "${prefix}", so this module should be ${python}.`,
    PYTHON_MODULES.includes(prefix) && `A file named ${python} can hide Python's own module "${prefix}".`,
    device,
  ];
  return {
    header,
    forwarding: other ? { name: `${prefix}.h`, theirs: `${other}.h` } : undefined,
    python,
    warnings: { c: c.flatMap((text) => text || []), python: inPython.flatMap((text) => text || []) },
  };
}

/** C is spared the headers that start with a capital, which are C++. */
function forwardingHeader(ours: string, theirs: string): string {
  return `/* This file may be found in the place of ${theirs}, so it passes that on. The calls are in ${ours}. */
#include "${ours}"
#if defined(__has_include_next)${theirs === theirs.toLowerCase() ? '' : ' && defined(__cplusplus)'}
#pragma GCC system_header
#if __has_include_next(<${theirs}>)
#include_next <${theirs}>
#endif
#endif
`;
}

/** The names and texts of the header, and of one that forwards to it. */
export function headerFiles({ header, forwarding }: FileNames, text: string): [string, string][] {
  const own: [string, string] = [header, text];
  return forwarding ? [own, [forwarding.name, forwardingHeader(header, forwarding.theirs)]] : [own];
}
