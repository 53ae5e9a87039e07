import { concatBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import { changeBrightness, FULL_BRIGHTNESS } from '../../../compile/scene';
import type { DisplayModule } from '../../../module-contract/display-module';
import type { BootFrame, Flash, FlashContent, FlashPlan } from '../../../module-contract/flash';
import type { Link } from '../../../protocol/link';
import type { Step } from '../../../protocol/program';
import { commandsOf, HEX_PREFIX } from '../commands';
import { LONGEST_MACRO } from '../commands/eeprom';
import { settleSteps } from '../controls';
import type { K610Model } from '../models';
import { lengthOf, shortDrawing } from './drawing';

/** What the owner's hardware check says of a macro that runs another. */
export type Chaining = 'works' | 'fails' | 'unknown';

/** Any two neighbouring parts hold more than one macro can, so whatever fits the EEPROM is in at most three. */
const MOST_CALLS = 2;

const bytesOf = (steps: readonly Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));

/** Whole commands in macros: the first holds what it has room for, then runs each of the others. */
function split(model: K610Model, steps: readonly Step[], name: string): Step[][] {
  if (lengthOf(steps) <= LONGEST_MACRO) return [[...steps]];
  const room = (index: number): number => LONGEST_MACRO - (index ? 0 : MOST_CALLS);
  const parts: Step[][] = [[]];
  for (const step of steps) {
    if (step.bytes.length > LONGEST_MACRO) {
      throw new UserError(
        `"${name}" needs one command of ${step.bytes.length} bytes, which is ${step.bytes.length - LONGEST_MACRO} over what a macro holds.`,
        'Shorten the scrolling text, or narrow the picture.',
      );
    }
    if (lengthOf([...(parts.at(-1) ?? []), step]) > room(parts.length - 1)) parts.push([]);
    parts.at(-1)?.push(step);
  }
  const [first = [], ...rest] = parts;
  const runs = rest.slice(0, MOST_CALLS).map((_, at) => commandsOf(model).step.runMacro({ macro: at + 1 }));
  return [[...first, ...runs], ...rest];
}

/** The A4 and A8 keep one screen, as the commands that draw it. */
export function flashOf(model: K610Model, module: DisplayModule, chaining: Chaining): Flash {
  const { step } = commandsOf(model);
  const room = chaining === 'fails' ? LONGEST_MACRO : model.firmware.macroBytes;
  /** Left unlocked, the EEPROM could be changed by any stray bytes. */
  const replacingMacros = (writes: readonly Step[]): Step[] => [
    step.eepromLock({ state: 'unlocked' }),
    step.eraseMacros(),
    ...writes,
    step.eepromLock({ state: 'locked' }),
  ];

  function refuse(what: string, remedy: string): never {
    throw new UserError(`The ${model.name} keeps one screen for power-up, ${what}.`, remedy);
  }

  /** The module starts in hex mode, where a stored 60h might count as a prefix. */
  function macrosOf({ name, effects }: BootFrame, shown: readonly Step[]): Step[][] {
    const selectsWindow = Boolean(effects?.start.some(({ command }) => command === 'defineWindow'));
    const body = [...settleSteps(model, { selectsWindow }), ...shown];
    const steps = bytesOf(body).includes(HEX_PREFIX)
      ? [step.receiveMode({ mode: 'binary' }), ...body, step.receiveMode({ mode: 'hex' })]
      : body;
    const macros = chaining === 'fails' ? [steps] : split(model, steps, name);
    const length = lengthOf(macros.flat());
    if (length <= room) return macros;
    throw new UserError(
      `"${name}" takes ${length} bytes as a power-up macro, which is ${length - room} over the ${room} that the ${model.name} has room for.`,
      'Simplify the screen: module text takes one byte a character, and a filled box five bytes.',
    );
  }

  function plan({ frames, pictures }: FlashContent, link: Link = module.links[0]): FlashPlan {
    if (frames.length > 1) refuse('and cannot play a sequence by itself', 'Choose a screen instead.');
    const [frame] = frames;
    const shown = frame
      ? [
          ...changeBrightness(module, FULL_BRIGHTNESS, frame.brightness),
          ...shortDrawing(module, frame.dots),
          ...(frame.effects?.start ?? []),
        ]
      : [];
    const macros = frame ? macrosOf(frame, shown).map(bytesOf) : [];
    const writes = macros.map((data, macro) => step.setMacro({ macro, data }));
    return {
      sectors: [],
      macro: concatBytes(macros),
      characters: [],
      warnings: [
        ...(pictures.length
          ? [`The ${model.name} has no room for pictures that firmware recalls, so they are left out.`]
          : []),
        ...(macros.length > 1 && chaining === 'unknown'
          ? [
              `Over ${LONGEST_MACRO} bytes, the power-up macro has to run a second one, which the datasheet does not promise. The hardware check settles it.`,
            ]
          : []),
      ],
      program() {
        if (!frame) refuse('and no pictures or fonts', 'Choose a screen to show at power-up.');
        // Macro 0 goes last, so that an upload that is cut short leaves no half of a screen.
        const storing = replacingMacros([...writes].reverse()).map((each) => ({
          ...each,
          phase: 'Storing the macro',
        }));
        return [...module.controls.open(link), ...storing, ...shown];
      },
    };
  }

  return {
    plan,
    eraseSector: () => refuse('and has no sectors', 'Delete its macro instead.'),
    macro: (action) =>
      action === 'delete'
        ? replacingMacros([])
        : refuse('which only power-up runs', 'Switch it off and on to see it.'),
  };
}
