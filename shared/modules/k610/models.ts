import type { Model } from '../../module-contract/family';

export type K610Model = Model;

export const MODELS: readonly [K610Model, ...K610Model[]] = [
  {
    id: 'gu112x16g-k610a7',
    name: 'GU112X16G-K610A7',
    maker: 'Noritake Itron',
    summary: 'Two windows that flash, wipe and scroll, with patterns, fades and a checksum.',
    width: 112,
    height: 16,
    dotSize: { width: 0.33, height: 0.575 },
    dotPitch: { width: 0.47, height: 0.725 },
  },
];
