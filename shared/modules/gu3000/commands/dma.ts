import { command } from '../../../protocol/command-set';
import { byte, constant, lengthOf, payload, selecting, word } from '../../../protocol/fields';
import { bandsOf, memoryBytesOf } from '../../noritake/gu-series/display';
import type { Gu3000Model } from '../models';
import { BRIGHTNESS } from './screen';

export const DMA_HEADER = [0x02, 0x44] as const;

/** `display` is the address that the switches set, or FFh for all. */
const addressed = (operation: number) => ({ display: byte(), operation: selecting(constant(operation)) });

/** All that the module understands while switch 6 is on. */
export function dmaCommands(model: Gu3000Model) {
  const [bands, memoryBytes] = [bandsOf(model), memoryBytesOf(model)];
  const address = word(0, memoryBytes - 1);
  const data = payload(memoryBytes);
  const code = DMA_HEADER;
  return {
    dmaWrite: command({
      title: 'DMA write',
      summary: 'In graphic DMA mode: writes display memory from an address on.',
      code,
      fields: { ...addressed(0x46), address, length: lengthOf(word(1, memoryBytes)), data },
      rule: (write) =>
        write.address + write.data.length > memoryBytes ? 'it runs past the end of memory' : undefined,
    }),
    dmaBox: command({
      title: 'DMA box',
      summary: 'In graphic DMA mode: writes a box whose top left byte has that address.',
      code,
      fields: { ...addressed(0x42), address, width: word(1, model.memoryWidth), bands: word(1, bands), data },
      dataLength: (box) => box.width * box.bands,
      rule: (box) =>
        Math.floor(box.address / bands) + box.width > model.memoryWidth ||
        (box.address % bands) + box.bands > bands
          ? 'the box does not fit in memory'
          : undefined,
    }),
    dmaShow: command({
      title: 'DMA start address',
      summary: 'In graphic DMA mode: shows memory, which is a ring, from an address on.',
      code,
      fields: { ...addressed(0x53), address },
    }),
    dmaSynchronize: command({
      title: 'DMA synchronize',
      summary: 'In graphic DMA mode: holds the next command until the glass is refreshed.',
      code,
      fields: { ...addressed(0x57), one: constant(1) },
    }),
    dmaBrightness: command({
      title: 'DMA brightness',
      summary: 'In graphic DMA mode: 0 to 4 in quarters, or 10h to 18h in eighths.',
      code,
      fields: { ...addressed(0x58), ...BRIGHTNESS.fields },
      rule: BRIGHTNESS.rule,
    }),
  };
}
