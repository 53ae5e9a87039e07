import type { Design } from '../design/design';
import { FEATURES } from '../design/features';

const BASE = { code: 1200, stack: 90 };
const CODE_PER_CALL = 20;
const AVR_BYTES = { bool: 1, uint8_t: 1, int: 2, unsigned: 2, uint16_t: 2, int32_t: 4, uint32_t: 4 };
const POINTER_BYTES = 2;

export interface Needs {
  flash: number;
  /** One display's struct. */
  ram: number;
  stack: number;
}

/** The size of the last type that some C declares, on an AVR, which pads nothing. */
function structBytes(declarations: string): number {
  const sizes = new Map(Object.entries(AVR_BYTES));
  const memberBytes = (declaration: string): number => {
    const [, type = '', names = ''] = /(?:const )?(\w+) (.*)/s.exec(declaration) ?? [];
    if (names.startsWith('(*')) return POINTER_BYTES;
    return names.split(',').reduce((total, name) => {
      const each = name.includes('*') ? POINTER_BYTES : (sizes.get(type) ?? 0);
      return total + each * Number(/\[(\d+)]/.exec(name)?.[1] ?? 1);
    }, 0);
  };
  const typedefs = declarations
    .replace(/\/\*.*?\*\//gs, '')
    .matchAll(/typedef (?:struct [^{]*{(.*?)}|(\w+)) (\w+);/gs);
  let last = 0;
  for (const [, members, type, name = ''] of typedefs) {
    last = (members ?? `${type} only`).split(';').reduce((total, member) => total + memberBytes(member), 0);
    sizes.set(name, last);
  }
  return last;
}

/** About how many bytes it takes on an AVR, polled, with every screen in use. */
export function flashOf({ rom, features, settings, routines, inputs, fields }: Design): number {
  const calls = routines.size + inputs.length + fields.size;
  const { PROGRAM_OPEN, FIRST_PROGRAM, LAST_FRAMES, SCREEN_PROGRAMS, REPAIRS } = settings;
  const polled = Object.values(settings)
    .filter((each) => typeof each === 'object')
    .filter((each) => ![PROGRAM_OPEN, FIRST_PROGRAM, LAST_FRAMES, SCREEN_PROGRAMS, REPAIRS].includes(each));
  const data = rom.bytesFrom([...routines.values(), ...inputs, ...fields.values(), ...polled]);
  return [...features].reduce(
    (total, feature) => total + FEATURES[feature],
    BASE.code + data + CODE_PER_CALL * calls,
  );
}

/** On an AVR, in bytes, from the design and its `state.h`. Flash and stack are estimates. */
export function needsOf(design: Design, state: string): Needs {
  const { rom, features, settings } = design;
  const textBytes = features.has('SYMBOLS') ? 100 + Number(settings.LONGEST_TEXT) * rom.symbolBytes : 0;
  return {
    flash: flashOf(design),
    ram: structBytes(state),
    stack: BASE.stack + (features.has('DRAWS') ? 120 : 0) + (features.has('PACKED') ? 60 : 0) + textBytes,
  };
}

export function describeNeeds({ flash, ram, stack }: Needs): string {
  const bytes = (count: number, unit = 1): string => (Math.ceil(count / unit) * unit).toLocaleString('en');
  return `On an AVR it needs about ${bytes(flash, 100)} bytes of flash, ${bytes(ram)} of RAM for each display, and up to ${bytes(stack, 10)} of stack.`;
}
