import { concatBytes } from '../../../base/bytes';
import type { Params } from '../commands';
import { SAVED_CODES, type DownloadSize, type FontSize } from '../commands/fonts';
import { GENERAL_AREA_BYTES } from '../commands/services';
import { SWITCH, SWITCHES } from '../commands/set-up';
import type { Gu3000Model } from '../models';
import { BASE_FLASH_BYTES, BLOCK_BYTES, capacityOf, MACRO_SLOT_BYTES, MACRO_SLOTS } from '../profile';

const ERASED = 0xff;
const NOTHING = new Uint8Array();
/** The memory switches that are not 0 as sold: brightness, font size and magnification. */
const SOLD_WITH: Readonly<Record<number, number>> = { 5: 4, 8: 1, 10: 1, 11: 1 };

export type Macro = Omit<Params<'storeMacro'>, 'slot'>;
/** Glyphs by code, column by column. */
export type Downloads = Map<number, Uint8Array>;

const erased = (length: number): Uint8Array => new Uint8Array(length).fill(ERASED);

/** All that outlasts a power cut. */
export class FlashMemory {
  readonly switches = Uint8Array.from({ length: SWITCHES }, (_, number) => SOLD_WITH[number] ?? 0);
  readonly savedDownloads = new Map<DownloadSize, Downloads>();
  readonly fonts = new Map<FontSize, Uint8Array>();
  readonly macros = new Map<number, Macro>();
  hasExtensionFont = false;
  /** Only those that were written, from 0. */
  private readonly blocks = new Map<number, Uint8Array>();
  private readonly generalAreas = new Map<number, Uint8Array>();

  /** The low half of the address comes from switches 1 to 4, which are taken to be off. */
  get address(): number {
    return (this.switches[SWITCH.address] ?? 0) & 0xf0;
  }

  isOn(number: number): boolean {
    return this.switches[number] === 1;
  }

  pictureByte(address: number): number {
    return this.blocks.get(Math.floor(address / BLOCK_BYTES))?.[address % BLOCK_BYTES] ?? ERASED;
  }

  /** Only the base flash keeps what a write leaves out. */
  storePicture({ address, data }: Params<'storeInFlash'>): void {
    const number = Math.floor(address / BLOCK_BYTES);
    const block = number ? erased(BLOCK_BYTES) : (this.blocks.get(0) ?? erased(BASE_FLASH_BYTES));
    block.set(data, (address & ~1) % BLOCK_BYTES);
    this.blocks.set(number, block);
  }

  /** Deletes every macro that has a part in the slots that it takes. */
  storeMacro({ slot, ...macro }: Params<'storeMacro'>): void {
    const slotsOf = ({ data }: Macro): number => Math.max(1, Math.ceil(data.length / MACRO_SLOT_BYTES));
    for (const [start, other] of this.macros)
      if (start < slot + slotsOf(macro) && slot < start + slotsOf(other)) this.macros.delete(start);
    if (macro.data.length) this.macros.set(slot, macro);
  }

  readGeneral(address: number, count: number): Uint8Array {
    const start = address % GENERAL_AREA_BYTES;
    return this.generalAreas.get(address - start)?.slice(start, start + count) ?? erased(count);
  }

  writeGeneral(address: number, data: Uint8Array): void {
    const start = address % GENERAL_AREA_BYTES;
    const area = erased(GENERAL_AREA_BYTES);
    area.set(data, start);
    this.generalAreas.set(address - start, area);
  }

  /** For the inspector. What was never written is empty. */
  stores(model: Gu3000Model): Record<string, Uint8Array> {
    const numbered = (count: number, name: string, bytes: (index: number) => Uint8Array | undefined) =>
      Array.from(
        { length: count },
        (_, index) => [`${name} ${index + 1}`, bytes(index)?.slice() ?? NOTHING] as const,
      );
    const saved = (Object.keys(SAVED_CODES) as DownloadSize[]).flatMap((size) => [
      ...(this.savedDownloads.get(size)?.values() ?? []),
    ]);
    return {
      ...Object.fromEntries(
        numbered(capacityOf(model).sectors, 'Flash sector', (index) => this.blocks.get(index)),
      ),
      ...Object.fromEntries(
        numbered(MACRO_SLOTS, 'Flash macro', (index) => this.macros.get(index + 1)?.data),
      ),
      'Saved characters': concatBytes(saved),
      'Flash fonts': concatBytes([...this.fonts.values()]),
      'General flash': concatBytes([...this.generalAreas.values()]),
      'Memory switches': this.switches.slice(),
    };
  }
}
