import { choice } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { FONT } from '../../noritake/gu-series/codes';
import { magnifyUpTo, TEXT_COMMANDS } from '../../noritake/gu-series/commands';
import { pacedFor, timingOf } from './timing';

export function textCommands(model: Gu7000Model) {
  const { busy, pause } = timingOf(model);
  const paced = pacedFor(model);
  const most = mostMagnifiedOf(model);
  const common = TEXT_COMMANDS;
  return {
    character: { ...common.character, busyMs: () => busy.character, pauseMs: pause.character },
    nothing: common.nothing,
    backspace: paced(common.backspace),
    tab: paced(common.tab),
    lineFeed: paced(common.lineFeed),
    home: paced(common.home),
    clear: { ...common.clear, busyMs: () => busy.clear, pauseMs: pause.clear },
    carriageReturn: paced(common.carriageReturn),
    internationalSet: paced(common.internationalSet),
    codePage: paced(common.codePage),
    overflow: paced(common.overflow),
    textScrollSpeed: paced(common.textScrollSpeed),
    characterWidth: paced({
      title: 'Character width',
      summary: 'Fixed or proportional, with a blank column on the right (1) or on both sides (2).',
      code: [...FONT, 0x03],
      fields: { width: choice({ fixed1: 0, fixed2: 1, proportional1: 2, proportional2: 3 }) },
    }),
    magnify: { ...magnifyUpTo(most.x, most.y), pauseMs: pause.setting },
  };
}

/** Those of the 79xx models. */
export function largeFontCommands(model: Gu7000Model) {
  const paced = pacedFor(model);
  return {
    fontSize: paced({
      title: 'Font size',
      summary: 'Chooses the one-byte font. Character width has no effect on the 8x16 one.',
      code: [...FONT, 0x01],
      fields: { size: choice({ '5x7': 1, '8x16': 2 }) },
    }),
    twoByteCharacters: paced(TEXT_COMMANDS.twoByteCharacters),
    twoByteSet: paced(TEXT_COMMANDS.twoByteSet),
  };
}
