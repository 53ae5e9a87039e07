import { command } from '../../../protocol/command-set';
import { byte, choice, selecting, word } from '../../../protocol/fields';
import { ACTION, US } from '../../noritake/gu-series/codes';
import { displayCommands } from '../../noritake/gu-series/commands';
import { USER_WINDOWS } from '../../noritake/gu-series/display';
import type { Gu7000Model } from '../models';
import { BRIGHTNESS_LEVELS, isFutaba } from '../profile';
import { pacedFor, TICK_MS, timingOf } from './timing';

export function screenCommands(model: Gu7000Model) {
  const { busy, pause, sparablePause, byteMs } = timingOf(model);
  const paced = pacedFor(model);
  const common = displayCommands(model, TICK_MS);
  const { scroll, blink, defineWindow } = common;
  // The later datasheets are stricter about parameters.
  const isLater = model.controller !== 'original';
  const ticks = byte(Number(isFutaba(model)));
  return {
    initialize: { ...common.initialize, busyMs: () => busy.initialize, pauseMs: pause.initialize },
    setCursor: paced({ ...common.setCursor, sparablePause }),
    showCursor: paced(common.showCursor),
    brightness: command({
      title: 'Brightness',
      summary: 'Sets the brightness in eighths.',
      code: [US, 0x58],
      fields: { level: byte(1, BRIGHTNESS_LEVELS.length) },
      busyMs: () => busy.brightness,
      pauseMs: pause.setting,
      ...(busy.brightness > 0 && { firmPause: true }),
    }),
    reverse: paced(common.reverse),
    writeMode: paced(common.writeMode),
    wait: paced(common.wait),
    scroll: paced({
      ...scroll,
      fields: { ...scroll.fields, count: word(Number(isLater), 0xffff) },
      endsAtFault: isFutaba(model),
    }),
    blink: paced({
      ...blink,
      fields: { ...blink.fields, onTicks: ticks, offTicks: ticks },
      endsAtFault: isFutaba(model),
    }),
    screenSaver: paced({
      title: 'Screen saver',
      summary: 'Switches the power, or starts a saver that the next byte ends.',
      code: [...ACTION, 0x40],
      fields: { mode: choice({ powerOff: 0, powerOn: 1, allOff: 2, allOn: 3, alternate: 4 }) },
    }),
    image: paced({ ...common.image, sparablePause, endsAtFault: isLater, byteMs }),
    selectWindow: paced(common.selectWindow),
    windowShortcut: paced({
      title: 'Window shortcut',
      summary: 'Selects a window in one byte; 0 is the base window.',
      code: [],
      fields: { window: selecting(byte(0, USER_WINDOWS, 0x10)) },
    }),
    defineWindow: paced({ ...defineWindow, rule: isLater ? defineWindow.rule : undefined }),
    cancelWindow: paced(common.cancelWindow),
    screenMode: paced(common.screenMode),
  };
}
