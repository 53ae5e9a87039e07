import { Bitmap } from '../../raster/bitmap';
import type { DisplayModule } from '../display-module';
import { commands } from './commands';
import { controls } from './controls';
import { links } from './links';
import { painter } from './painter';
import { profile } from './profile';

export const gu112x16g7002: DisplayModule = {
  profile,
  commands,
  links,
  painter,
  controls,
  createMachine: () => ({
    receive: () => undefined,
    endOfStream: () => undefined,
    glass: () => ({ dots: new Bitmap(profile.width, profile.height), brightness: 1 }),
    memory: () => ({ userCharacters: [], stores: {} }),
  }),
  effects: { kinds: {}, check: () => [], compile: () => ({ start: [], stop: [], moving: [] }) },
  conversation: { interrupt: [], confirmation: () => undefined, fillers: () => [] },
  guide: { wiring: () => ({ connections: [], jumpers: [], cautions: [] }), checks: () => [] },
};
