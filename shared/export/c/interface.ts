import { hex } from '../../base/bytes';
import type { Field } from '../../project/assets';
import { formatNumber } from '../../project/fields';
import type { Link } from '../../protocol/link';
import { cComment, cIdentifier, uniqueIdentifiers } from '../c-text';
import { firmwareConstants, type Constant } from '../constants';
import { headingOf, type DriverPlan, type Routine } from '../routines';

export interface Setter {
  field: Field;
  /** The field's name in C. */
  identifier: string;
  signature: string;
}

const VALUE_TYPES = { choice: 'int32_t ', number: 'int32_t ', boolean: 'bool ', text: 'const char *' };

export function writeSignature({ signalling }: Link): { returns: string; parameters: string } {
  return {
    returns: signalling?.packet ? 'uint8_t' : 'void',
    parameters: `const uint8_t *bytes, size_t length${signalling?.registerSelect ? ', bool rs_low' : ''}`,
  };
}

export function initSignature(prefix: string): string {
  return `void ${prefix}_init(${prefix}_write_fn write, ${prefix}_delay_fn wait)`;
}

export function routineSignature(prefix: string, routine: Routine): string {
  return `void ${prefix}_${routine.identifier}(${routine.endless ? 'unsigned plays' : 'void'})`;
}

export function settersOf({ project, prefix, routines }: DriverPlan): Setter[] {
  const unique = uniqueIdentifiers();
  return (routines.some(({ screen }) => screen) ? project.fields : []).map((field) => {
    const identifier = unique(`set ${cIdentifier(field.name, 'field')}`, 'set').slice('set_'.length);
    return {
      field,
      identifier,
      signature: `void ${prefix}_set_${identifier}(${VALUE_TYPES[field.type]}value)`,
    };
  });
}

function describeSetter({ field }: Setter): string {
  if (field.type === 'text')
    return `Sets "${field.name}" from UTF-8; it keeps ${field.maxLength} characters.`;
  if (field.type !== 'number' || !field.decimals) return `Sets "${field.name}".`;
  return `Sets "${field.name}": ${field.sample} shows as ${formatNumber(field.sample, field).trim()}.`;
}

export function cDefines(prefix: string, constants: readonly Constant[]): string {
  return constants
    .map(
      ({ name, value, note }) =>
        `#define ${prefix.toUpperCase()}_${name} 0x${hex(value)}u${note ? ` ${cComment(note)}` : ''}`,
    )
    .join('\n');
}

/** The driver's public part. The `.c` holds it too, so that it compiles by itself. */
export function cHeader(plan: DriverPlan): string {
  const {
    prefix,
    routines,
    target: { link },
  } = plan;
  const guard = `GLOWDOT_${prefix.toUpperCase()}_H`;
  const { returns, parameters } = writeSignature(link);
  const inPackets = Boolean(link.signalling?.packet);
  const declare = (about: string, declaration: string): string => `${cComment(about)}\n${declaration};`;
  const parts = [
    cComment(headingOf(plan)),
    `#ifndef ${guard}\n#define ${guard}`,
    '#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>',
    '#ifdef __cplusplus\nextern "C" {\n#endif',
    cDefines(prefix, firmwareConstants(plan)),
    declare(
      inPackets
        ? "Sends one packet, and returns the module's answer, or 0 if none comes."
        : 'Sends at most 32 bytes, and returns once they have left.',
      `typedef ${returns} (*${prefix}_write_fn)(${parameters})`,
    ),
    declare('Waits at least this long.', `typedef void (*${prefix}_delay_fn)(uint32_t microseconds)`),
    declare('Call this first. It sends nothing.', initSignature(prefix)),
    inPackets &&
      declare(
        'Whether a packet went unanswered, or was refused four times, since the last call.',
        `bool ${prefix}_failed(void)`,
      ),
    ...routines.map((routine) => declare(routine.summary, routineSignature(prefix, routine))),
    ...settersOf(plan).map((setter) => declare(describeSetter(setter), setter.signature)),
    '#ifdef __cplusplus\n}\n#endif',
    '#endif',
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
