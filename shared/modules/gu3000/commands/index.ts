import { perModel } from '../../../module-contract/family';
import { CommandSet, type CommandOf } from '../../../protocol/command-set';
import { enterRewrite } from '../../noritake/gu-series/rewrite';
import type { Gu3000Model } from '../models';
import { dmaCommands } from './dma';
import { dotUnitCommands, pictureCommands } from './pictures';
import { screenCommands } from './screen';
import { serviceCommands } from './services';
import { laterCommands, setUpCommands } from './set-up';
import { textCommands } from './text';

/** Every command of normal mode. Only a B model has the last two groups. */
type Normal = ReturnType<typeof textCommands> &
  ReturnType<typeof screenCommands> &
  ReturnType<typeof pictureCommands> &
  ReturnType<typeof setUpCommands> &
  ReturnType<typeof serviceCommands> &
  ReturnType<typeof dotUnitCommands> &
  ReturnType<typeof laterCommands>;

const declare = perModel(
  (model: Gu3000Model) =>
    ({
      ...textCommands(model),
      ...screenCommands(model),
      ...pictureCommands(model),
      ...setUpCommands(model),
      ...serviceCommands(),
      ...(model.isB && { ...dotUnitCommands(model), ...laterCommands() }),
    }) as Normal,
);

/** What Glowdot can say, in either mode. */
export const commandsOf = perModel(
  (model: Gu3000Model) => new CommandSet({ ...declare(model), ...dmaCommands(model) }),
);
/** What the module understands in normal mode, which is more than Glowdot will say. */
export const heardCommandsOf = perModel(
  (model: Gu3000Model) => new CommandSet({ ...declare(model), enterRewrite }),
);
export const dmaCommandsOf = perModel((model: Gu3000Model) => new CommandSet(dmaCommands(model)));

export type Encoders = ReturnType<typeof commandsOf>['step'];
export type HeardCommands = ReturnType<typeof heardCommandsOf>;
export type Command = CommandOf<HeardCommands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];
