import { perModel } from '../../../module-contract/family';
import { CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Gp1212Model } from '../models';
import { bmpBoxCommands, scrollCommands, textBoxCommands } from './boxes';
import { generalCommands } from './general';
import { storedCommands } from './stored';

/** No time is published. A public driver leaves 1 ms or more between the bytes of a command. */
const COMMAND_MS = 2;
const PAUSE_MS = { setting: 5, drawing: 10 };
const DRAWING = /^(clear|write|boxFrom|memoryFrom|lineFeed|st(art|op)Scroll|(show|hide)Clock|transfer)/;

/** The module takes nothing in while it carries out a command (3-1-2), so every one has a time and a pause. */
function timed<Table extends Record<string, object>>(table: Table): Table {
  const entries = Object.entries(table).map(([name, declaration]) => {
    const pauseMs = DRAWING.test(name) ? PAUSE_MS.drawing : PAUSE_MS.setting;
    const cautiousPause = !('pauseMs' in declaration);
    return [name, { busyMs: () => COMMAND_MS, pauseMs, cautiousPause, dropsInput: true, ...declaration }];
  });
  return Object.fromEntries(entries) as Table;
}

const declare = (model: Gp1212Model) =>
  new CommandSet(
    timed({
      ...generalCommands(model),
      ...textBoxCommands(model),
      ...bmpBoxCommands(model),
      ...scrollCommands(model),
      ...storedCommands(model),
    }),
  );

export type Commands = ReturnType<typeof declare>;
export type Encoders = Commands['step'];

export const commandsOf = perModel(declare);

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
export const LONGEST_WAIT_TICKS = 0xff;
export const SCROLL_MS_PER_DOT = { fast: 20, medium: 40, slow: 60 } as const;
export const BLINK_PERIOD_MS = { '0.5 s': 500, '1 s': 1000, '1.5 s': 1500 } as const;
