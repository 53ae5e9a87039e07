import type { Model } from '../../module-contract/family';
import type { Profile } from '../../module-contract/profile';

export interface Gp1212Model extends Model, Required<Pick<Profile, 'usb' | 'flash'>> {
  /** Columns of the data memory, which lies out of sight and is as high as the glass. */
  memoryWidth: number;
}

export const MODELS: readonly [Gp1212Model, ...Gp1212Model[]] = [
  {
    id: 'gp1212a02a',
    name: 'GP1212A02A',
    maker: 'Futaba',
    summary: 'USB or RS-232, with picture flash, a boot macro, a clock and Japanese fonts.',
    width: 256,
    height: 64,
    memoryWidth: 2560,
    dotSize: { width: 0.35, height: 0.35 },
    dotPitch: { width: 0.45, height: 0.45 },
    // The datasheet gives both product ids.
    usb: { vendorId: 0x1008, productIds: [0x1015, 0x1013] },
    flash: { sectors: 4, sectorBytes: 0x10000, macroBytes: 0xffff },
  },
];
