import { resolve } from 'node:path';
import { z } from 'zod';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { fitConnection, settingsOf } from '@shared/devices/settings';
import { readProject } from '@shared/modules/read-project';
import { getModule } from '@shared/modules/registry';
import { connectionSchema } from '@shared/project/project';
import { whole } from '@shared/project/values';
import { Devices } from '../services/devices/devices';
import { readUserFile } from '../services/files/disk';
import type * as Api from './api';
import { HostDisplay } from './display';
import { LONGEST_REPAIR_MS } from './feed';
import { SettingsFile } from './settings-file';

const optionsSchema = connectionSchema
  .pick({ baud: true, parity: true, link: true, flowControl: true, verify: true, plain: true })
  .extend({
    port: connectionSchema.shape.port.unwrap().optional(),
    module: z.string().optional(),
    settings: z.string().min(1).optional(),
    repairMs: whole(0, LONGEST_REPAIR_MS).optional(),
  });

function checked(options: Api.DisplayOptions): Api.DisplayOptions {
  const { data, error } = optionsSchema.safeParse(options);
  if (data) return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
  const [issue] = error.issues;
  throw new UserError(
    `The options are wrong at ${issue?.path.join('.') || 'the top level'}: ${issue?.message}.`,
    `They are ${Object.keys(optionsSchema.shape).join(', ')}.`,
  );
}

const warn = (note: string): void => process.emitWarning(note, 'GlowdotWarning');

export async function openHost(
  source: string | Uint8Array,
  options: Api.DisplayOptions = {},
): Promise<HostDisplay> {
  const stored =
    typeof source === 'string'
      ? readProject(await readUserFile(source, LIMITS.projectBytes), source, warn)
      : readProject(source, 'The project', warn);
  const { module: id = stored.module, repairMs, settings, ...given } = checked(options);
  if (settings && typeof source === 'string' && resolve(settings) === resolve(source))
    throw new UserError('The settings would overwrite the project.', 'Name another file for them.');
  const module = getModule(id);
  const remembered = module.profile.id === stored.module ? stored.connection : {};
  const port = given.port ?? stored.connection.port;
  const connection = { ...fitConnection(module, { ...remembered, port }), port, ...given };
  const project = { ...stored, module: module.profile.id, connection };
  const display = new HostDisplay(
    project,
    new Devices().open,
    settingsOf(getModule(id, connection), connection),
    repairMs,
    settings ? await SettingsFile.open(settings) : undefined,
  );
  await display.opened;
  return display;
}
