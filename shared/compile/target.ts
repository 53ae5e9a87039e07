import { getLink, moduleOn, type DisplayModule } from '../module-contract/display-module';
import type { Parity } from '../module-contract/profile';
import type { Link } from '../protocol/link';
import { Bitmap } from '../raster/bitmap';

/** What a program is compiled for. */
export interface Target {
  module: DisplayModule;
  link: Link;
  baud: number;
  /** None unless given. */
  parity?: Parity;
  /** On unless given. */
  flowControl?: boolean;
}

export function targetOf(
  module: DisplayModule,
  job: { link?: string } & Partial<Pick<Target, 'baud' | 'parity' | 'flowControl'>>,
): Target {
  const { baud = module.profile.serial.defaultBaud, parity, flowControl } = job;
  const link = getLink(module, job.link);
  return { module: moduleOn(module, link), link, baud, parity, flowControl };
}

export function blankGlass({ profile }: DisplayModule): Bitmap {
  return new Bitmap(profile.width, profile.height);
}
