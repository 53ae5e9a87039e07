import behaviour from '../../firmware/runtime/python/behaviour.py';
import dates from '../../firmware/runtime/python/dates.py';
import entering from '../../firmware/runtime/python/entering.py';
import chains from '../../firmware/runtime/python/chains.py';
import rules from '../../firmware/runtime/python/rules.py';
import keeping from '../../firmware/runtime/python/keeping.py';
import display from '../../firmware/runtime/python/display.py';
import elements from '../../firmware/runtime/python/elements.py';
import ellipsis from '../../firmware/runtime/python/ellipsis.py';
import gauges from '../../firmware/runtime/python/gauges.py';
import items from '../../firmware/runtime/python/items.py';
import motion from '../../firmware/runtime/python/motion.py';
import painter from '../../firmware/runtime/python/painter.py';
import ports from '../../firmware/runtime/python/ports.py';
import records from '../../firmware/runtime/python/records.py';
import refresh from '../../firmware/runtime/python/refresh.py';
import texts from '../../firmware/runtime/python/texts.py';
import tube from '../../firmware/runtime/python/tube.py';
import wire from '../../firmware/runtime/python/wire.py';
import wrapping from '../../firmware/runtime/python/wrapping.py';
import writes from '../../firmware/runtime/python/writes.py';
import { concatBytes, hex } from '../base/bytes';
import { HELD } from '../behaviour/settings/pace';
import type { Field } from '../project/assets';
import { hasItemValues } from '../project/items';
import { languageCodes } from '../project/languages';
import { shownNumber } from '../project/shown-values';
import { flagsOf } from './c/embed';
import type { Design } from './design/design';
import type { Rom } from './design/rom';
import { pythonConstants } from './format/constants';
import { hashComment } from './hash-comment';
import type { ExportedNames } from './names/exported';
import { headingOf, type DriverPlan, type Naming } from './routines';
import { termsOf } from './terms';

const BYTES_PER_LINE = 24;
const RUNTIME = [
  records,
  wrapping,
  texts,
  elements,
  wire,
  writes,
  painter,
  tube,
  rules,
  chains,
  entering,
  keeping,
  behaviour,
  refresh,
  display,
];

function string(text: string): string {
  const escaped = (character: string): string => `\\U${hex(character.codePointAt(0) ?? 0, 8)}`;
  return `"${text.replace(/[\p{C}\p{Zl}\p{Zp}"\\]/gu, escaped)}"`;
}

const tuple = (items: readonly string[]): string => `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
const bytesLiteral = (bytes: Uint8Array): string =>
  `b"${Array.from(bytes, (byte) => `\\x${hex(byte)}`).join('')}"`;
const withoutImports = (source: string): string =>
  source
    .replaceAll('\r', '')
    .replace(/^(from|import) .*\n/gm, '')
    .trim();

function bankLines(rom: Rom): string[] {
  return rom.banks.flatMap((bank) => {
    const lines = bank
      .flatMap(({ records }) => records)
      .flatMap(({ parts }) => {
        const bytes = concatBytes(parts.map(rom.bytesOf));
        return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) =>
          bytesLiteral(bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE)),
        );
      });
    return lines.map((line, index) => `    ${line}${index === lines.length - 1 ? ',' : ''}`);
  });
}

/** How a field's value is given: as a type, as one of some names, or as a number with so many decimals; or it names its format. */
function formOf(field: Field): string {
  if (field.type === 'choice') return tuple(field.options.map(({ name }) => string(name)));
  if (hasItemValues(field)) return string(field.type);
  if (field.type === 'number' && field.format) return string(field.format);
  return field.type === 'number' ? String(field.decimals) : field.type === 'text' ? 'str' : 'bool';
}

function designClass(
  { project, target, setters, main }: DriverPlan,
  { rom, settings, features, fields }: Design,
): string {
  const { link, baud, parity = 'none' } = target;
  const numbers = Object.entries(settings).map(([name, value]) => [
    name,
    typeof value === 'object' ? rom.placeOf(value) : value,
  ]);
  const all = {
    ...Object.fromEntries(Object.entries(flagsOf(features)).map(([name, used]) => [name, Number(used)])),
    ...Object.fromEntries(numbers),
    LINK_BYTES: rom.linkBytes,
    SYMBOL_BYTES: rom.symbolBytes,
    UART: Number(link.bus === 'uart'),
    BAUD: baud,
    PARITY: string(parity.charAt(0).toUpperCase()),
    I2C_ADDRESS: `0x${hex(link.address ?? 0)}`,
    CLOCK_HZ: link.signalling?.transactions?.clockHz ?? 0,
    BRIDGE_MS: link.bridge?.startUpMs ?? 0,
    GREETING: bytesLiteral(link.bridge?.greeting ?? new Uint8Array()),
    MAIN: string(main.identifier),
    LANGUAGES: tuple(languageCodes(project).map(string)),
    SCREEN_NAMES: tuple(project.screens.map(({ name }) => string(name))),
    EVENT_NAMES: tuple(project.events.map(({ name }) => string(name))),
  };
  const lines = [
    ...Object.entries(all).map(([name, value]) => `${name} = ${value}`),
    'FIELDS = (',
    ...setters.map(
      ({ field }) =>
        `    (${string(field.name)}, ${rom.placeOf(fields.get(field.id) ?? null)}, ${formOf(field)}),`,
    ),
    ')',
    'BANKS = (',
    ...bankLines(rom),
    ')',
  ];
  return ['class _Design:', ...lines].join('\n    ');
}

const GIVEN_AS = {
  list: 'its rows, which are read only as they come into view',
  series: 'its numbers',
  picture: 'rows of "#" and ".", or the bytes of such rows with bit 7 on the left',
};

function describeSetter(field: Field): string {
  if (hasItemValues(field)) return `Sets "${field.name}" to ${GIVEN_AS[field.type]}.`;
  if (field.type === 'number' && field.format)
    return `Sets "${field.name}", such as "${shownNumber(field.sample, field)}".`;
  if (field.type === 'choice')
    return `Sets "${field.name}" by the name of an option: ${field.options.map(({ name }) => name).join(', ')}.`;
  return `Sets "${field.name}"${field.type === 'number' ? ` as it is shown, such as ${shownNumber(field.sample, field)}` : ''}.`;
}

/** Released scripts both call this name and assign to it. */
const methodAndSetting = (name: string, setting: string): string =>
  `    # Calling ${name} shows the screen, and assigning to it sets ${setting}.
    _${name} = ${name}
    ${name} = property(lambda self: self._${name}, lambda self, value: setattr(self, "${setting}", value))`;

function displayClass(
  { target, setters, inputs, holds }: DriverPlan,
  { rom, routines, programs, inputs: inputRules, fields }: Design,
  renamed: ReadonlyMap<string, string>,
): string {
  const method = ({ identifier, earlier }: Naming, parameter: string, about: string, body: string): string =>
    [
      `    def ${identifier}(self${parameter && `, ${parameter}`}):`,
      `        ${hashComment(about)}`,
      `        ${body}`,
      ...(earlier ? ['', `    ${earlier} = ${identifier}`] : []),
    ].join('\n');
  const methods = [
    ...[...routines].map(([routine, record]) => {
      const { screen, plays, summary } = routine;
      const place = `${rom.placeOf(record)}, ${rom.placeOf(programs.get(routine) ?? null)}`;
      return method(
        routine,
        plays ? '' : 'plays=1',
        summary,
        screen ? `self._show(${place})` : `self._play(${place}, ${plays || 'plays'})`,
      );
    }),
    ...setters.flatMap(({ field, getter, ...naming }, index) => [
      method(naming, 'value', describeSetter(field), `self._set([(${index}, value)])`),
      ...(getter ? [method(getter, '', `Gives "${field.name}".`, `return self._get(${index})`)] : []),
    ]),
    ...inputs.map(({ input: { name, kind }, ...naming }, index) => {
      const place = rom.placeOf(inputRules[index] ?? null);
      return kind === 'knob'
        ? method(
            naming,
            'steps=1',
            `The knob "${name}" has turned by so many detents, negative to the left.`,
            `self._input(${place}, steps)`,
          )
        : method(naming, '', `The input "${name}" has come.`, `self._input(${place})`);
    }),
    ...holds.map(({ index, about, ...naming }) => {
      const places = [inputRules[index], fields.get(HELD.id)].map((record) => rom.placeOf(record ?? null));
      return method(naming, 'down', about, `self._hold(${places.join(', ')}, ${index + 1}, down)`);
    }),
  ];
  const setting = renamed.get('show_clears');
  if (setting) methods.push(methodAndSetting('show_clears', setting));
  const { packet, registerSelect, transactions } = target.link.signalling ?? {};
  const answer = packet ? ", and gives the module's one-byte answer" : '';
  return `class Display(_Display):
    """write(data${registerSelect ? ', rs_low' : ''}) returns once the bytes have left${answer}.

    ${transactions ? 'Each call is one whole chip-select transaction. filament(on), if given, works FILAMENT_EN.' : "Pass paced=False if it waits for the module's busy line."}
    """

${methods.join('\n\n')}`;
}

/** One module for both CPython with pyserial and MicroPython. */
export function pythonDriver(plan: DriverPlan, design: Design, { renamed }: ExportedNames): string {
  const withNames = (source: string): string =>
    source.replace(/(?<=^ {4}(?:def )?|\bself\.)[a-z]\w*/gm, (name) => renamed.python.get(name) ?? name);
  const constants = plan
    .constants()
    .map(({ name, value, note }) => `${name} = 0x${hex(value)}${note ? `  ${hashComment(note)}` : ''}`);
  const heading = [...headingOf(plan), '', ...termsOf(design.fonts)];
  // Users' text must stay off the first two lines, where a comment can name an encoding.
  const top = [
    ['#!/usr/bin/env python3', '# -*- coding: utf-8 -*-', ...heading.map(hashComment)].join('\n'),
    'import sys\nimport time',
    constants.join('\n'),
  ];
  const { features } = design;
  const runtime = [
    ...RUNTIME,
    ...(features.has('ELLIPSES') ? [ellipsis] : []),
    ...(plan.setters.some(({ field }) => field.type === 'number' && field.format) ? [dates] : []),
    ...(plan.setters.some(({ field }) => hasItemValues(field)) ? [items] : []),
    ...(features.has('DIALS') || features.has('SPECTRA') || features.has('PICTURE_FIELDS') ? [gauges] : []),
    ...(features.has('MOTION') ? [motion] : []),
  ];
  const parts = [
    designClass(plan, design),
    pythonConstants(runtime.join('')),
    ...runtime.map(withoutImports).map(withNames),
    displayClass(plan, design, renamed.python),
    withoutImports(ports),
  ];
  return `${[top.filter(Boolean).join('\n\n'), ...parts].join('\n\n\n')}\n`;
}
