import type { Command } from '../commands';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Printer } from './printer';

/** Carries out a command that only changes how later ones write. */
export function applySetting({ name, params }: Command, display: DisplayMemory, printer: Printer): void {
  const { font } = printer;
  switch (name) {
    case 'useDownloads':
      font.downloadSet = Number(params.on);
      return;
    case 'useSet':
      font.downloadSet = params.set;
      return;
    case 'deleteDownload':
      return font.delete(1, params.code);
    case 'deleteInSet':
      return font.delete(params.set, params.code);
    case 'deleteAllSets':
      return font.deleteAll();
    case 'internationalSet':
      font.set = params.set;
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
    case 'twoByteCharacters':
      font.twoByte = params.on;
      return;
    case 'twoByteSet':
      font.twoByteSet = params.set;
      return;
    case 'magnify':
      printer.magnify = params;
      return;
    case 'textScrollSpeed':
      printer.scrollSpeed = params.speed;
      return;
    case 'overflow':
      display.current.overflow = params.mode;
      return;
    default:
      return display.apply({ name, params });
  }
}
