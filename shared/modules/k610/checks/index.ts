import type { HardwareCheck } from '../../../module-contract/guide';
import { commandsOf, HEX_PREFIX, restingMode } from '../commands';
import type { K610Model } from '../models';
import { answersOn, corners, stream } from './shorthand';
import { windowChecks } from './windows';

function drawingChecks(model: K610Model): HardwareCheck[] {
  const { step } = commandsOf(model);
  const answer = answersOn(model);
  return [
    {
      id: 'reset-hex',
      title: 'Hex mode after a reset',
      assumption: 'The reset command leaves binary mode in force.',
      question: 'What is in the top left corner?',
      // In hex mode 60 60 is one byte, so the write takes the last command as its second.
      bytes: stream(
        step.reset(),
        step.writeMode({ mode: restingMode(model) }),
        step.setCursor({ x: 0, y: 0 }),
        step.writeGraphic({ data: Uint8Array.of(HEX_PREFIX, HEX_PREFIX) }),
        step.carriageReturn(),
      ),
      answers: [
        answer('A small square', [0, 1, 2, 2]),
        answer('Scattered dots', [0, 1, 1, 2], [1, 4, 1, 2], [1, 7, 1, 1]),
      ],
    },
    {
      id: 'text-rows',
      title: 'Rows of a character',
      assumption: 'A 5x7 character overwrites the 7 rows above the cursor, and 6 columns.',
      question: 'A space is printed over a lit block. Which rows of the block are still lit?',
      bytes: stream(
        step.fillArea(corners(0, 0, 6, 9)),
        step.setCursor({ x: 0, y: 7 }),
        step.character({ code: 0x20 }),
      ),
      answers: [
        answer('The lowest two', [0, 7, 6, 2]),
        answer('The lowest one', [0, 8, 6, 1]),
        answer('The top one and the lowest one', [0, 0, 6, 1], [0, 8, 6, 1]),
      ],
    },
    {
      id: 'area-order',
      title: 'Byte order of an area write',
      assumption: 'An area write runs along the upper band first.',
      question: 'Which half of the square is lit?',
      bytes: stream(step.writeArea({ ...corners(0, 0, 16, 16), data: new Uint8Array(32).fill(0xff, 0, 16) })),
      answers: [answer('The upper half', [0, 0, 16, 8]), answer('The left half', [0, 0, 8, 16])],
    },
    {
      id: 'pen-areas',
      title: 'Pen type and area commands',
      assumption: 'The pen type does not affect area commands.',
      question: 'A square is filled twice with the XOR pen. Is it lit?',
      bytes: stream(
        step.writeMode({ mode: { ...restingMode(model), pen: 'xor' } }),
        step.fillArea(corners(0, 0, 16, 16)),
        step.fillArea(corners(0, 0, 16, 16)),
      ),
      answers: [answer('Lit', [0, 0, 16, 16]), answer('Dark')],
    },
    {
      id: 'accents',
      title: 'Accented letters',
      assumption: 'Codes above 7Fh follow Latin-1.',
      question: 'Which letters are shown?',
      bytes: stream(step.home(), ...[0xc4, 0xd6, 0xdc, 0xe9, 0xf1].map((code) => step.character({ code }))),
      answers: [{ label: 'ÄÖÜéñ' }, { label: 'Other letters' }],
    },
  ];
}

function macroCheck(model: K610Model): HardwareCheck {
  const { step } = commandsOf(model);
  const answer = answersOn(model);
  const fill = (x: number) => step.fillArea(corners(x, 0, 8, 8));
  const storing = [
    step.eepromLock({ state: 'unlocked' }),
    step.eraseMacros(),
    step.setMacro({ macro: 2, data: stream(fill(12)) }),
    step.setMacro({ macro: 1, data: stream(fill(0), step.runMacro({ macro: 2 }), fill(24)) }),
    step.eepromLock({ state: 'locked' }),
  ];
  return {
    id: 'macro-chain',
    title: 'A macro that runs another',
    assumption: 'A macro may run another, and then carries on.',
    question: 'Which squares are lit?',
    overwrites: 'all macros',
    bytes: stream(...storing, step.runMacro({ macro: 1 })),
    answers: [
      answer('All three', [0, 0, 8, 8], [12, 0, 8, 8], [24, 0, 8, 8]),
      answer('The outer two', [0, 0, 8, 8], [24, 0, 8, 8]),
      answer('The left two', [0, 0, 8, 8], [12, 0, 8, 8]),
    ],
  };
}

export const hardwareChecksOf = (model: K610Model): HardwareCheck[] => [
  ...drawingChecks(model),
  ...(model.firmware.windows ? windowChecks(model) : []),
  ...(model.firmware.macroBytes ? [macroCheck(model)] : []),
];
