import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import { commandsOf } from '../commands';
import { addressOf, placeOf } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { stage } from '../effects/native-effect';
import { CORNER, flag, lit, showing, stream, twin, twinAnswers } from './pictures';

export function drawingChecks(model: Gp1212Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const text = (ascii: string): Step[] =>
    Array.from(ascii, (char) => step.character({ code: char.charCodeAt(0) }));

  function cornerBox(style: 'normal' | 'blink'): Step[] {
    return [
      step.defineBmpBox({ box: 1, ...placeOf(model, CORNER) }),
      step.selectBmpBox({ box: 1 }),
      step.styleBmpBox({ style }),
    ];
  }

  const teeth = Array.from({ length: 32 }, (_, at) => ({ x: at * 8, y: 0, width: 1, height: 8 }));
  const deselect = step.selectBmpBox({ box: 0 });
  return [
    {
      id: 'box-order',
      title: 'Byte order in a picture box',
      assumption: 'Data fills a box column by column.',
      question: 'Which way does the bar in the top left corner lie?',
      bytes: stream(...cornerBox('normal'), step.writeBmpBox({ data: lit(32) }), deselect),
      answers: [showing(model, 'Upright', { width: 8 }), showing(model, 'Flat', { height: 8 })],
    },
    {
      id: 'write-overrun',
      title: 'Writing past the last address',
      assumption: 'Surplus bytes in the Y direction all land on the last address.',
      question: 'Which edges have a bar?',
      bytes: stream(
        step.writeWindow({
          address: addressOf(model, { x: model.width - 4, y: 0 }),
          direction: 'y',
          data: lit(64),
        }),
      ),
      answers: [
        showing(model, 'Only the right', { x: model.width - 4, height: model.height }),
        showing(
          model,
          'Both',
          { x: model.width - 4, height: model.height },
          { width: 4, height: model.height },
        ),
      ],
    },
    {
      id: 'recall',
      title: 'Recall from the data memory',
      assumption:
        'A picture box copies a rectangle of the data memory, and its dots stay once the box is removed.',
      question: 'The shape on the right is a plain image. Is the one on the left the same?',
      bytes: stream(
        ...stage(model, flag(CORNER)),
        ...cornerBox('normal'),
        step.boxFromMemory({ address: 0 }),
        deselect,
        ...twin(model, flag(CORNER)),
      ),
      answers: twinAnswers(model, flag(CORNER)),
    },
    {
      id: 'pace',
      title: 'Pauses between commands',
      assumption: 'A drawing command is over within 10 ms. This tells only with flow control off.',
      question: 'Is the comb along the top edge even, with all of its teeth?',
      bytes: stream(
        ...teeth.map((at) =>
          step.writeWindow({ address: addressOf(model, at), direction: 'y', data: lit(1) }),
        ),
      ),
      answers: [
        showing(model, 'Yes', ...teeth),
        { label: 'Teeth are missing, or there are stray characters' },
      ],
    },
    {
      id: 'text-box-edge',
      title: 'Text at the edge of a text box',
      assumption: 'Text does not wrap; each character replaces the last cell.',
      question: 'What does the glass read?',
      bytes: stream(
        step.defineTextBox({ box: 1, address: 0, shift: 'none', font: '8x16', columns: 4, lines: 2 }),
        step.selectTextBox({ box: 1 }),
        step.home(),
        ...text('ABCDEF'),
        step.selectTextBox({ box: 0 }),
      ),
      answers: [{ label: 'ABCF' }, { label: 'ABCD, with EF below' }, { label: 'ABCD' }],
    },
    {
      id: 'blink',
      title: 'Blinking',
      assumption: 'A period is one lit and one dark half, and a blink outlasts the selection of its box.',
      question: 'How often does the square light up in 15 seconds?',
      bytes: stream(
        step.blinkPeriod({ period: '1.5 s' }),
        ...cornerBox('blink'),
        step.writeBmpBox({ data: lit(128) }),
        deselect,
      ),
      answers: [{ label: 'About 10 times' }, { label: 'About 5 times' }, { label: 'It stays lit' }],
    },
    {
      id: 'scroll',
      title: 'Scroll direction and gap',
      assumption: 'Text comes in at the right and leaves at the left, and the gap counts tenths of a second.',
      question: 'How does the word move, and how long is the box empty between passes?',
      bytes: stream(
        step.defineScrollBox(placeOf(model, { x: 0, y: 0, width: 96, height: 16 })),
        step.scrollFont({ font: '8x16', lines: 1 }),
        step.scrollLine({ line: 1, data: stream(...text('Scroll')) }),
        step.startScroll({ source: 'text', passes: 0, speed: 'fast', gap: 30 }),
      ),
      answers: [
        { label: 'In from the right, with about 3 s between' },
        { label: 'In from the right, with another gap' },
        { label: 'It starts at the left edge' },
      ],
    },
    {
      id: 'clock',
      title: 'The clock in 12-hour form',
      assumption: 'Its parts are set apart by spaces, and the hour after noon is 00.',
      question: 'What does the glass read?',
      bytes: stream(
        step.setClock({ weekday: 4, hour: 12, minute: 34 }),
        step.showClock({ format: 'day 12h', address: 0, font: '8x16' }),
      ),
      answers: [{ label: 'Thu. PM 00:34' }, { label: 'Thu._PM_00:34' }, { label: 'Thu. PM 12:34' }],
    },
  ];
}
