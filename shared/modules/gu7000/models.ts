import type { Model } from '../../module-contract/family';

export interface Gu7000Model extends Model {
  /** Columns of display memory. Those past the glass are the hidden area. */
  memoryWidth: number;
}

export const MODELS: readonly [Gu7000Model, ...Gu7000Model[]] = [
  {
    id: 'gu112x16g-7002',
    name: 'GU112X16G-7002',
    maker: 'Noritake Itron',
    summary: 'Hardware scroll through a 512-dot memory, four windows and 16 download characters.',
    width: 112,
    height: 16,
    memoryWidth: 512,
    dotSize: { width: 0.33, height: 0.575 },
    dotPitch: { width: 0.47, height: 0.725 },
  },
];
