import { Bitmap } from '../../raster/bitmap';
import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { conversation } from './conversation';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

export const gu112x16gK610a7: DisplayModule = {
  profile,
  commands,
  links,
  createMachine: () => ({
    receive: () => undefined,
    endOfStream: () => undefined,
    glass: () => ({ dots: new Bitmap(profile.width, profile.height), brightness: 1 }),
    memory: () => ({ userCharacters: [], stores: {} }),
  }),
  painter,
  controls,
  effects: { kinds: {}, check: () => [], compile: () => ({ start: [], stop: [], moving: [] }) },
  conversation,
  guide: { wiring: () => ({ connections: [], jumpers: [], cautions: [] }), checks: () => [] },
};
