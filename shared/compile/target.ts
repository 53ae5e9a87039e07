import type { DisplayModule } from '../modules/display-module';
import { getLink, getModule } from '../modules/registry';
import type { Project } from '../project/project';
import type { Link } from '../protocol/link';
import { Bitmap } from '../raster/bitmap';
import type { Job } from './job';

/** What a program is compiled for. */
export interface Target {
  module: DisplayModule;
  link: Link;
  baud: number;
}

export function targetOf(project: Project, job: Pick<Job, 'link' | 'baud'>): Target {
  const module = getModule(project.module);
  return { module, link: getLink(module, job.link), baud: job.baud ?? module.profile.serial.defaultBaud };
}

export function blankGlass({ profile }: DisplayModule): Bitmap {
  return new Bitmap(profile.width, profile.height);
}
