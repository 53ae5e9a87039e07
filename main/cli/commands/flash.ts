import { Argument, type Command } from 'commander';
import { macroActionSchema, type FlashAction } from '@shared/devices/flash-action';
import { deliveryOfAction } from '../../services/upload/delivery';
import { moduleOption, UsageError, wholeNumber } from '../options';
import { send, settingsFor, withSendingOptions, type Prepared, type SendingOptions } from '../sending';

const VERBS = [...macroActionSchema.options, 'erase'] as const;

type Verb = (typeof VERBS)[number];
type Options = SendingOptions & { module: string };

function actionOf(verb: Verb, sector: number | undefined): FlashAction {
  if (verb === 'erase') {
    if (sector === undefined)
      throw new UsageError('There is no sector to erase.', 'Name it, as in "flash erase 2".');
    return { sector };
  }
  if (sector !== undefined)
    throw new UsageError(`"${verb}" acts on the macro, not on a sector.`, 'Leave out the number.');
  return { macro: verb };
}

async function prepare(verb: Verb, sector: number | undefined, options: Options): Promise<Prepared> {
  const action = actionOf(verb, sector);
  const settings = await settingsFor(options.module, options, { port: options.port });
  return { settings, delivery: deliveryOfAction(action, settings) };
}

export function addFlash(program: Command): void {
  withSendingOptions(program.command('flash').addOption(moduleOption().makeOptionMandatory()))
    .description("run, stop or delete a module's macro, or erase a sector of its flash")
    .addArgument(new Argument('<action>').choices(VERBS))
    .argument('[sector]', 'the sector to erase', wholeNumber(1, 64))
    .action((verb: Verb, sector: number | undefined, options: Options) =>
      send(() => prepare(verb, sector, options), options),
    );
}
