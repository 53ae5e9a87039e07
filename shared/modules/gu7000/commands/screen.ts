import { command } from '../../../protocol/command-set';
import { byte, choice, constant, flag, payload, selecting, word } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { bandsOf, BRIGHTNESS_LEVELS, isFutaba, memoryBytesOf, USER_WINDOWS } from '../profile';
import { ACTION, ESC, IMAGE, US, WINDOW } from './codes';
import { pacedFor, TICK_MS, timingOf, WAIT_UNIT_MS } from './timing';

export function screenCommands(model: Gu7000Model) {
  const { busy, pause, sparablePause } = timingOf(model);
  const paced = pacedFor(model);
  const [bands, memoryBytes] = [bandsOf(model), memoryBytesOf(model)];
  const position = { x: word(0, model.memoryWidth - 1), band: word(0, bands - 1) };
  const size = { width: word(1, model.memoryWidth), bands: word(1, bands) };
  // The later datasheets are stricter about parameters.
  const isLater = model.controller !== 'original';
  return {
    initialize: command({
      title: 'Initialize',
      summary: 'Restores every setting and forgets the download characters.',
      code: [ESC, 0x40],
      busyMs: () => busy.initialize,
      pauseMs: pause.initialize,
    }),
    setCursor: paced({
      title: 'Set cursor',
      summary: 'Moves the cursor within the current window.',
      code: [US, 0x24],
      sparablePause,
      fields: position,
    }),
    showCursor: paced({
      title: 'Show cursor',
      summary: 'Marks the cursor with a bar of 1x8 dots.',
      code: [US, 0x43],
      fields: { on: flag() },
    }),
    brightness: command({
      title: 'Brightness',
      summary: 'Sets the brightness in eighths.',
      code: [US, 0x58],
      fields: { level: byte(1, BRIGHTNESS_LEVELS.length) },
      busyMs: () => busy.brightness,
      pauseMs: pause.setting,
      ...(busy.brightness > 0 && { firmPause: true }),
    }),
    reverse: paced({
      title: 'Reverse',
      summary: 'Inverts the characters and images that follow.',
      code: [US, 0x72],
      fields: { on: flag() },
    }),
    writeMode: paced({
      title: 'Write mode',
      summary: 'How new dots combine with those in memory.',
      code: [US, 0x77],
      fields: { mix: choice({ copy: 0, or: 1, and: 2, xor: 3 }) },
    }),
    wait: paced({
      title: 'Wait',
      summary: 'Holds up later commands.',
      code: [...ACTION, 0x01],
      fields: { halfSeconds: byte() },
      waitMs: ({ halfSeconds }) => halfSeconds * WAIT_UNIT_MS,
    }),
    scroll: paced({
      title: 'Scroll',
      summary: `Moves the view by \`shift\` bytes (${bands} is one dot), \`count\` times, \`ticks\` of 14 ms apart. It blocks.`,
      code: [...ACTION, 0x10],
      fields: { shift: word(0, memoryBytes - 1), count: word(Number(isLater), 0xffff), ticks: byte() },
      endsAtFault: isFutaba(model),
      waitMs: ({ count, ticks }) => count * ticks * TICK_MS,
    }),
    blink: paced({
      title: 'Blink',
      summary: 'Flashes the glass in ticks of 14 ms. A count of 0 is endless; any other blocks.',
      code: [...ACTION, 0x11],
      fields: {
        pattern: choice({ none: 0, blank: 1, invert: 2 }),
        onTicks: byte(Number(isFutaba(model))),
        offTicks: byte(Number(isFutaba(model))),
        count: byte(),
      },
      // Noritake's own library stops a blink with all four at zero.
      rule: ({ pattern, onTicks, offTicks }) =>
        pattern === 'none' || (onTicks && offTicks) ? undefined : 'both times must be at least 1',
      endsAtFault: isFutaba(model),
      waitMs: ({ onTicks, offTicks, count }) => count * (onTicks + offTicks) * TICK_MS,
    }),
    screenSaver: paced({
      title: 'Screen saver',
      summary: 'Switches the power, or starts a saver that the next byte ends.',
      code: [...ACTION, 0x40],
      fields: { mode: choice({ powerOff: 0, powerOn: 1, allOff: 2, allOn: 3, alternate: 4 }) },
    }),
    image: paced({
      title: 'Image',
      summary: 'Draws at the cursor, column by column with bit 7 on top. The cursor stays.',
      code: [...IMAGE, 0x11],
      sparablePause,
      fields: { ...size, planes: constant(1), data: payload(memoryBytes) },
      endsAtFault: isLater,
      dataLength: ({ width, bands }) => width * bands,
      byteMs: timingOf(model).byteMs,
    }),
    selectWindow: paced({
      title: 'Select window',
      summary: 'Makes a defined window current; 0 is the base window.',
      code: [...WINDOW, 0x01],
      fields: { window: byte(0, USER_WINDOWS) },
    }),
    windowShortcut: paced({
      title: 'Window shortcut',
      summary: 'Selects a window in one byte; 0 is the base window.',
      code: [],
      fields: { window: selecting(byte(0, USER_WINDOWS, 0x10)) },
    }),
    defineWindow: paced({
      title: 'Define window',
      summary: 'Sets up a user window without selecting it.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), define: selecting(constant(1)), ...position, ...size },
      rule: (box) =>
        isLater && (box.x + box.width > model.memoryWidth || box.band + box.bands > bands)
          ? 'the window does not fit in memory'
          : undefined,
    }),
    cancelWindow: paced({
      title: 'Cancel window',
      summary: 'Removes a user window and leaves its dots.',
      code: [...WINDOW, 0x02],
      fields: { window: byte(1, USER_WINDOWS), cancel: selecting(constant(0)) },
    }),
    screenMode: paced({
      title: 'Write screen mode',
      summary: 'Whether the base window is the glass and the hidden area apart, or all of memory.',
      code: [...WINDOW, 0x10],
      fields: { mode: choice({ display: 0, all: 1 }) },
    }),
  };
}
