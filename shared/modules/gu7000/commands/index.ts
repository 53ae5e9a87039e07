import { perModel } from '../../../module-contract/family';
import { CommandSet, type CommandOf } from '../../../protocol/command-set';
import type { Gu7000Model } from '../models';
import { isFutaba } from '../profile';
import { dotUnitCommands } from './dot-unit';
import { futabaDownloadCommands, noritakeDownloadCommands } from './downloads';
import { flashImageCommands } from './flash';
import { enterRewrite } from '../../noritake/gu-series/rewrite';
import { screenCommands } from './screen';
import { largeFontCommands, textCommands } from './text';

/** Every command of the series. A model has only some, so ask its row before using one that is not common. */
type Declarations = ReturnType<typeof textCommands> &
  ReturnType<typeof screenCommands> &
  ReturnType<typeof noritakeDownloadCommands> &
  ReturnType<typeof futabaDownloadCommands> &
  ReturnType<typeof dotUnitCommands> &
  ReturnType<typeof largeFontCommands> &
  ReturnType<typeof flashImageCommands>;

export type Commands = CommandSet<Declarations>;
export type HeardCommands = CommandSet<Declarations & { enterRewrite: typeof enterRewrite }>;
export type Command = CommandOf<HeardCommands>;
export type Params<Name extends Command['name']> = Extract<Command, { name: Name }>['params'];

const declare = (model: Gu7000Model) =>
  ({
    ...textCommands(model),
    ...screenCommands(model),
    ...(isFutaba(model) ? futabaDownloadCommands(model) : noritakeDownloadCommands(model)),
    ...(model.controller === 'b' && dotUnitCommands(model)),
    ...(model.largeFonts && { ...largeFontCommands(model), ...flashImageCommands(model) }),
  }) as Declarations;

export const commandsOf = perModel((model: Gu7000Model): Commands => new CommandSet(declare(model)));

/** What the module understands, which on a 79xx is more than Glowdot will say. */
export const heardCommandsOf = perModel(
  (model: Gu7000Model) =>
    (model.largeFonts
      ? new CommandSet({ ...declare(model), enterRewrite })
      : commandsOf(model)) as HeardCommands,
);
