import { HeaderDecoder } from '../../../protocol/decode';
import type { AnyCommand } from '../../../protocol/command-set';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Command, HeardCommands } from '../commands';
import type { CharacterGenerator } from './character-generator';
import type { Printer } from './printer';

/** The commands whose defaults the memory switches hold, with those switches' numbers. */
const SWITCHED: Partial<Record<Command['name'], number[]>> = {
  internationalSet: [0],
  codePage: [1],
  textScrollSpeed: [2],
  reverse: [3],
  writeMode: [4],
  brightness: [5],
  screenMode: [7],
  fontSize: [8],
  twoByteCharacters: [9],
  magnify: [10, 11],
  bold: [12],
  twoByteSet: [13],
  macroEnd: [52, 53, 54],
};

/** What the memory switches ask for, as commands. A value out of range asks for nothing. */
export function switchedSettings(commands: HeardCommands, switches: Uint8Array): Command[] {
  return Object.entries(SWITCHED).flatMap(([name, numbers]) => {
    const code = commands.declarations.get(name)?.code;
    if (!code) return [];
    const decoder = new HeaderDecoder(commands);
    const header = [...code, ...numbers.map((number) => switches[number] ?? 0)]
      .map((byte) => decoder.push(byte, false))
      .find((each) => each !== 'short');
    return typeof header === 'object' && !header.fault ? (header as AnyCommand as Command) : [];
  });
}

/** Carries out a command that only changes how later ones write. */
export function applySetting(
  { name, params }: Command,
  display: DisplayMemory,
  font: CharacterGenerator,
  printer: Printer,
): void {
  switch (name) {
    case 'useDownloads':
      font.usesDownloads = params.on;
      return;
    case 'deleteDownload':
    case 'deleteTwoByte':
      return font.delete(params.size, params.code);
    case 'restoreDownloads':
      return font.restore(params.size);
    case 'internationalSet':
      font.country = params.set;
      return;
    case 'codePage':
      font.page = params.page;
      return;
    case 'characterWidth':
      font.width = params.width;
      return;
    case 'fontSize':
      font.size = params.size;
      return;
    case 'bold':
      font.bold = params.on;
      return;
    case 'twoByteCharacters':
      font.twoByte = params.on;
      return;
    case 'twoByteSet':
    case 'twoByteType':
      font.twoByteSet = params.set;
      return;
    case 'magnify':
      printer.magnify = params;
      return;
    case 'textScrollSpeed':
      printer.scrollSpeed = params.speed;
      return;
    case 'scrollQuality':
      return;
    case 'overflow':
      display.current.overflow = params.mode === 'scrollingLeft' ? 'scrollLeft' : params.mode;
      // Scrolling has begun when the line is full.
      if (params.mode === 'scrollingLeft') display.current.x = display.current.area.right;
      return;
    default:
      return display.apply({ name, params });
  }
}
