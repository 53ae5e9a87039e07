import { Option, type Command } from 'commander';
import { clockSettingOf } from '@shared/compile/clock';
import type { Job } from '@shared/compile/job';
import { getModule } from '@shared/modules/registry';
import { connectionSchema, type Connection } from '@shared/project/project';
import { UsageError } from './options';

/** How the module is used, for whatever compiles. */
export interface ModuleOptions {
  plain?: boolean;
  option?: string[];
  clock?: Connection['clock'];
}

export function withModuleOptions(command: Command): Command {
  const clocks = connectionSchema.shape.clock.unwrap().options;
  return command
    .option('--plain', 'draw with clears and plain image writes only')
    .option(
      '--option <id>',
      "a switch of the module's own, such as flickerless; repeatable",
      (id, earlier?: string[]) => [...(earlier ?? []), id],
    )
    .addOption(
      new Option('--clock <time>', "what the module's clock is set to; design unless given").choices(clocks),
    );
}

/** The connection with the switches that the options turn on. */
export function switchedOn(
  moduleId: string,
  connection: Connection,
  { plain, option = [] }: ModuleOptions,
): Connection {
  const { profile, options = [] } = getModule(moduleId);
  const known = options.map(({ id }) => id);
  const unknown = option.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    throw new UsageError(
      `The ${profile.name} has no option "${unknown}".`,
      known.length ? `Choose ${known.join(' or ')}.` : 'Leave out --option.',
    );
  }
  return {
    ...connection,
    ...(plain && { plain }),
    ...(option.length > 0 && { options: [...new Set([...(connection.options ?? []), ...option])] }),
  };
}

export const clockOf = ({ clock = 'design' }: ModuleOptions): Job['clock'] => clockSettingOf(clock);
