import { hex } from '../../base/bytes';
import { HELD } from '../../behaviour/settings/pace';
import type { Field } from '../../project/assets';
import { formatNumber, rangeOf } from '../../project/fields';
import { hasItemValues, type ItemsField } from '../../project/items';
import { cComment } from '../c-text';
import type { Constant } from '../constants';
import type { Design } from '../design/design';
import type { ExportedNames } from '../names/exported';
import type { DriverPlan, Naming } from '../routines';
import { placeText } from './tables';

/** One of the design's own functions, which is both a polled call and a blocking one. */
export interface Call extends Naming {
  about: string;
  returns: string;
  /** After the display, if it has one. */
  parameter?: string;
  /** The statements of each, in which `d` is the display. */
  polled: string;
  blocking: string;
}

const VALUE_TYPES = { number: 'int32_t ', choice: 'int32_t ', boolean: 'bool ', text: 'const char *' };

const COUNTED = {
  duration: 'in seconds',
  time: 'in seconds since midnight',
  date: 'in days since 1 January 1970',
};

/** What the setter of a list, a series or a picture takes, and says of it. */
function itemsSetter(field: ItemsField): { parameters: string[]; about: string } {
  const sets = `Sets "${field.name}" to`;
  switch (field.type) {
    case 'list':
      return {
        parameters: ['unsigned count', 'const char *(*row)(unsigned)'],
        about: `${sets} at most ${field.maxItems} rows. As they come into view, each is asked for as UTF-8 and copied. Call it again when any has changed.`,
      };
    case 'series':
      return {
        parameters: ['const int16_t *numbers', 'size_t count'],
        about: `${sets} at most ${field.sample.length} numbers from ${field.min} to ${field.max}.`,
      };
    case 'picture':
      return {
        parameters: ['const uint8_t *dots'],
        about: `${sets} a copy of ${field.height} rows of ${Math.ceil(field.width / 8)} bytes in RAM, with bit 7 on the left. NULL is blank.`,
      };
  }
}

function describeSetter(field: Exclude<Field, ItemsField>): string {
  if (field.type === 'text')
    return `Sets "${field.name}" from UTF-8; it keeps ${field.maxLength} characters.`;
  if (field.type === 'choice') return `Sets "${field.name}" to one of its constants.`;
  if (field.type === 'boolean') return `Sets "${field.name}".`;
  const { min, max } = rangeOf(field);
  const range = (field.min ?? field.max) === undefined ? '' : `, from ${min} to ${max}`;
  if (field.format) return `Sets "${field.name}" ${COUNTED[field.format]}${range}.`;
  const units = field.decimals
    ? `: ${field.sample} shows as ${formatNumber(field.sample, field).trim()}`
    : '';
  return `Sets "${field.name}"${range}${units}.`;
}

export function callsOf(plan: DriverPlan, design: Design): Call[] {
  const sent = (naming: Naming, about: string, polled: string, parameter?: string): Call => ({
    ...naming,
    about,
    returns: 'void ',
    parameter,
    polled,
    blocking: `${polled}\ngd_flush();`,
  });
  const routines = [...design.routines].map(([routine, record]): Call => {
    const place = placeText(design.rom, record);
    const program = design.programs.get(routine);
    const either = program ? `GD_EITHER(${place}, ${placeText(design.rom, program)})` : place;
    if (routine.screen)
      return {
        ...sent(routine, routine.summary, `gd_show(d, ${place});`),
        blocking: `gd_show_now(${either});`,
      };
    const plays = routine.plays || 'plays';
    return {
      ...sent(
        routine,
        routine.summary,
        `gd_play(d, ${place}, ${plays});`,
        routine.plays ? undefined : 'unsigned plays',
      ),
      blocking: `gd_play_now(${either}, ${plays});`,
    };
  });
  const fields = plan.setters.flatMap((setter): Call[] => {
    const { field, getter } = setter;
    const record = design.fields.get(field.id);
    const place = record && placeText(design.rom, record);
    if (hasItemValues(field)) {
      const { parameters, about } = itemsSetter(field);
      const names = parameters.map((parameter) => /\w+(?=$|\)\()/.exec(parameter)?.[0]);
      const unused = ['d', ...names].map((name) => `(void)${name};`).join('\n');
      const body = place ? `gd_set_${field.type}(d, ${place}, ${names.join(', ')});` : unused;
      return [sent(setter, about, body, parameters.join(', '))];
    }
    const store = place
      ? `gd_set_${field.type === 'text' ? 'text' : 'number'}(d, ${place}, value);`
      : '(void)d;\n(void)value;';
    const set = sent(setter, describeSetter(field), store, `${VALUE_TYPES[field.type]}value`);
    if (place && getter && field.type === 'text') {
      const read = `return gd_get_text(d, ${place}, text, room);`;
      const about = `Copies "${field.name}" as UTF-8, as far as whole characters and a last 0 fit, and gives its full length in bytes.`;
      return [
        set,
        {
          ...getter,
          about,
          returns: 'size_t ',
          parameter: 'char *text, size_t room',
          polled: read,
          blocking: read,
        },
      ];
    }
    if (!place || field.type === 'text') return [set];
    set.blocking = `gd_set_number_now(value, ${place});`;
    if (!getter) return [set];
    const read = `return gd_get_number(d, ${place});`;
    return [
      set,
      {
        ...getter,
        about: `Gives "${field.name}".`,
        returns: VALUE_TYPES[field.type],
        polled: read,
        blocking: read,
      },
    ];
  });
  const inputs = plan.inputs.map(({ input: { name, kind }, ...naming }, index) => {
    const record = design.inputs[index];
    const rules = record && placeText(design.rom, record);
    return kind === 'knob'
      ? sent(
          naming,
          `The knob "${name}" has turned by so many detents, negative to the left.`,
          `gd_input(d, ${rules}, steps);`,
          'int steps',
        )
      : sent(naming, `The input "${name}" has come.`, `gd_input(d, ${rules}, 1);`);
  });
  const holds = plan.holds.map(({ index, about, ...naming }) => {
    const places = [design.inputs[index], design.fields.get(HELD.id)].map(
      (record) => record && placeText(design.rom, record),
    );
    return sent(naming, about, `gd_hold(d, ${places.join(', ')}, ${index + 1}, down);`, 'bool down');
  });
  // The blocking functions do this before they send.
  const settling = (call: Call): Call =>
    design.features.has('CHAINS') && call.returns === 'void '
      ? { ...call, polled: `${call.polled}\ngd_settle(d);` }
      : call;
  return [...routines, ...fields.map(settling), ...inputs, ...holds];
}

export function cDefines(
  prefix: string,
  constants: readonly Constant[],
  spell = (value: number): string => `0x${hex(value)}u`,
): string {
  return constants
    .map(
      ({ name, value, note }) =>
        `#define ${prefix.toUpperCase()}_${name} ${spell(value)}${note ? ` ${cComment(note)}` : ''}`,
    )
    .join('\n');
}

/** The numbers of languages, events, options and screens, and those that firmware needs to work the module itself. */
export function constantsText(
  { names, constants }: DriverPlan,
  { numbers, overrides }: ExportedNames,
): string {
  return [
    overrides.map((name) => `#undef ${name}`).join('\n'),
    cDefines(names.project, constants()),
    ...numbers.map((group) => cDefines(names.project, group, String)),
  ]
    .filter(Boolean)
    .join('\n\n');
}
