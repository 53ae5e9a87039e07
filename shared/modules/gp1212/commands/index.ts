import { CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Gp1212Model } from '../models';
import { bmpBoxCommands, scrollCommands, textBoxCommands } from './boxes';
import { generalCommands } from './general';
import { storedCommands } from './stored';

const declare = (model: Gp1212Model) =>
  new CommandSet({
    ...generalCommands(model),
    ...textBoxCommands(model),
    ...bmpBoxCommands(model),
    ...scrollCommands(model),
    ...storedCommands(model),
  });

export type Commands = ReturnType<typeof declare>;
export type Encoders = Commands['step'];

const declared = new WeakMap<Gp1212Model, Commands>();

export function commandsOf(model: Gp1212Model): Commands {
  const commands = declared.get(model) ?? declare(model);
  declared.set(model, commands);
  return commands;
}

export type Command = CommandOf<Commands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];

/** What a macro may not contain. */
export const FORBIDDEN_IN_MACRO: ReadonlySet<string> = new Set<Command['name']>([
  'reset',
  'defineMacro',
  'runMacro',
  'stopMacro',
  'deleteMacro',
]);

export const MACRO_TICK_MS = 100;
export const SCROLL_MS_PER_DOT = { fast: 20, medium: 40, slow: 60 } as const;
export const BLINK_PERIOD_MS = { '0.5 s': 500, '1 s': 1000, '1.5 s': 1500 } as const;
