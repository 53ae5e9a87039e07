import { getLink, type DisplayModule } from '../module-contract/display-module';
import type { Link } from '../protocol/link';
import { Bitmap } from '../raster/bitmap';
import type { Job } from './job';

/** What a program is compiled for. */
export interface Target {
  module: DisplayModule;
  link: Link;
  baud: number;
}

export function targetOf(module: DisplayModule, job: Pick<Job, 'link' | 'baud'>): Target {
  return { module, link: getLink(module, job.link), baud: job.baud ?? module.profile.serial.defaultBaud };
}

export function blankGlass({ profile }: DisplayModule): Bitmap {
  return new Bitmap(profile.width, profile.height);
}
