import { hex } from '../../base/bytes';
import type { Field } from '../../project/assets';
import { formatNumber, rangeOf } from '../../project/fields';
import { languageCodes } from '../../project/languages';
import { cComment } from '../c-text';
import type { Constant } from '../constants';
import type { Design } from '../design/design';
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
const OWN_MACROS = ['PACED', 'BLOCKING', 'POLL_BUDGET', 'SHOW_CLEARS'];

function describeSetter(field: Field): string {
  if (field.type === 'text')
    return `Sets "${field.name}" from UTF-8; it keeps ${field.maxLength} characters.`;
  if (field.type === 'choice') return `Sets "${field.name}" to one of its constants.`;
  if (field.type === 'boolean') return `Sets "${field.name}".`;
  const { min, max } = rangeOf(field);
  const range = (field.min ?? field.max) === undefined ? '' : `, from ${min} to ${max}`;
  const units = field.decimals
    ? `: ${field.sample} shows as ${formatNumber(field.sample, field).trim()}`
    : '';
  return `Sets "${field.name}"${range}${units}.`;
}

export function callsOf(plan: DriverPlan, design: Design): Call[] {
  const { project, names } = plan;
  const sent = (naming: Naming, about: string, polled: string, parameter?: string): Call => ({
    ...naming,
    about,
    returns: 'void ',
    parameter,
    polled,
    blocking: `${polled}\ngd_flush(false);`,
  });
  const routines = [...design.routines].map(([routine, record]): Call => {
    const place = placeText(design.rom, record);
    if (routine.screen)
      return {
        ...sent(routine, routine.summary, `gd_show(d, ${place});`),
        blocking: `gd_show_now(d, ${place});`,
      };
    const play = (plays: string | number): string => `gd_play(d, ${place}, ${routine.plays || plays});`;
    const call = sent(routine, routine.summary, play('plays'), routine.plays ? undefined : 'unsigned plays');
    const doubt = plan.draws ? 'gd_doubt_glass(gd_own());\n' : '';
    return { ...call, blocking: `${doubt}${play('plays ? plays : 1')}\ngd_flush(true);` };
  });
  const fields = plan.setters.flatMap((setter): Call[] => {
    const { field } = setter;
    const record = design.fields.get(field.id);
    const place = record && placeText(design.rom, record);
    const store = place
      ? `gd_set_${field.type === 'text' ? 'text' : 'number'}(d, ${place}, value);`
      : '(void)d;\n(void)value;';
    const set = sent(setter, describeSetter(field), store, `${VALUE_TYPES[field.type]}value`);
    if (!place || field.type === 'text') return [set];
    set.blocking = `gd_set_number_now(value, ${place});`;
    if (!plan.whole) return [set];
    const read = `return gd_get_number(d, ${place});`;
    const identifier = `get_${names.of('field', field.id)}`;
    return [
      set,
      {
        identifier,
        about: `Gives "${field.name}".`,
        returns: VALUE_TYPES[field.type],
        polled: read,
        blocking: read,
      },
    ];
  });
  const inputs = (plan.whole ? project.inputs : []).map(({ id, name, kind }, index) => {
    const naming = { identifier: `input_${names.of('input', id)}` };
    return kind === 'knob'
      ? sent(
          naming,
          `The knob "${name}" has turned by so many detents, negative to the left.`,
          `gd_input(d, ${index}, steps);`,
          'int steps',
        )
      : sent(naming, `The input "${name}" has come.`, `gd_input(d, ${index}, 1);`);
  });
  return [...routines, ...fields, ...inputs];
}

export function cDefines(prefix: string, constants: readonly Constant[]): string {
  return constants
    .map(
      ({ name, value, note }) =>
        `#define ${prefix.toUpperCase()}_${name} 0x${hex(value)}u${note ? ` ${cComment(note)}` : ''}`,
    )
    .join('\n');
}

/** The numbers of languages, events and options, and those that firmware needs to work the module itself. */
export function constantsText(plan: DriverPlan): string {
  const { project, names } = plan;
  const taken = new Set([...OWN_MACROS, ...plan.constants().map(({ name }) => name)]);
  const numbered = (lead: string, items: { name: string; note: string }[], first = 0): string => {
    const lines = items.map(({ name, note }, index) => {
      let own = `${lead}_${name}`.toUpperCase();
      while (taken.has(own)) own += '_';
      taken.add(own);
      return `#define ${names.project.toUpperCase()}_${own} ${first + index} ${cComment(note)}`;
    });
    return lines.join('\n');
  };
  const languages = plan.draws ? languageCodes(project) : [];
  const events = plan.whole ? project.events : [];
  return [
    cDefines(names.project, plan.constants()),
    numbered(
      'language',
      languages.map((code) => ({ name: code.replaceAll('-', '_'), note: code })),
    ),
    numbered(
      'event',
      events.map(({ id, name }) => ({ name: names.of('event', id), note: name })),
      1,
    ),
    ...plan.setters.map(({ field }) =>
      numbered(
        names.of('field', field.id),
        field.type === 'choice'
          ? field.options.map(({ id, name }) => ({ name: names.option(field.id, id), note: name }))
          : [],
      ),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
