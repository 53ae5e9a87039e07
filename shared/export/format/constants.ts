import * as behaviour from './behaviour';
import * as drawing from './drawing';
import * as motion from './motion';
import { FIELD_BYTES, type Fields, type Numbering } from './notation';
import { COORD } from './parts';
import * as scripts from './scripts';
import * as values from './values';

// The declarations as C and Python. `STEP.lengthMs` is `GD_STEP_LENGTH_MS` in C, and `length_ms` in Python.

type Declaration = Numbering | { fields: Fields };

const DECLARATIONS = Object.entries<Declaration>({
  COORD,
  ...drawing,
  ...motion,
  ...behaviour,
  ...scripts,
  ...values,
});

const isLayout = (declared: Declaration): declared is { fields: Fields } =>
  typeof declared.fields === 'object';
const snakeCase = (name: string): string => name.replace(/[A-Z]/g, '_$&').toLowerCase();

function sizeOf(type: Fields[string]): { bytes: number; links: number } {
  if (typeof type === 'string') return { bytes: FIELD_BYTES[type], links: Number(type === 'link') };
  return Object.values(type.fields)
    .map(sizeOf)
    .reduce((sum, { bytes, links }) => ({ bytes: sum.bytes + bytes, links: sum.links + links }), {
      bytes: 0,
      links: 0,
    });
}

/** Each field's offset, or a coord's index; then the size up to the coords, and their number. */
function placesOf({ fields }: { fields: Fields }): [string, string | number][] {
  const all = Object.entries(fields);
  const fixed = all.filter(([, type]) => type !== 'coord');
  const coords = all.slice(fixed.length);
  if (coords.some(([, type]) => type !== 'coord')) throw new Error('Coords must end their record.');
  const offset = (index: number): string | number => {
    const { bytes, links } = sizeOf({ fields: Object.fromEntries(fixed.slice(0, index)) });
    return links ? `${bytes} + ${links} * GD_LINK_BYTES` : bytes;
  };
  return [
    ...fixed.map(([name], index): [string, string | number] => [name, offset(index)]),
    ...coords.map(([name], index): [string, number] => [name, index]),
    ['bytes', offset(fixed.length)],
    ['coords', coords.length],
  ];
}

/** An enum of the constants that some C uses. */
export function cConstants(code: string): string {
  const used = new Set(code.match(/GD_\w+/g));
  const lines = DECLARATIONS.map(([name, declared]) =>
    (isLayout(declared) ? placesOf(declared) : Object.entries(declared))
      .map(([member, value]) => [`GD_${name}_${snakeCase(member).toUpperCase()}`, value] as const)
      .flatMap(([constant, value]) => (used.has(constant) ? `${constant} = ${value}` : []))
      .join(', '),
  );
  return `enum {\n    ${lines.filter(Boolean).join(',\n    ')}\n};`;
}

function pythonFields({ fields }: { fields: Fields }): string {
  const pairs = Object.entries(fields).map(
    ([name, type]) =>
      `("${snakeCase(name)}", ${typeof type === 'string' ? `"${snakeCase(type)}"` : pythonFields(type)}),`,
  );
  return `(${pairs.join(' ')})`;
}

/** What some Python uses: a numbering as a class, and a layout as the table that `_Reader.read` takes. */
export function pythonConstants(code: string): string {
  const used = new Set(code.match(/\b_[A-Z_]+/g));
  return DECLARATIONS.filter(([name]) => used.has(`_${name}`))
    .map(([name, declared]) => {
      if (isLayout(declared)) return `_${name} = ${pythonFields(declared)}`;
      const names = Object.keys(declared).map((member) => snakeCase(member).toUpperCase());
      return `class _${name}:\n    ${names.join(', ')} = ${Object.values(declared).join(', ')}\n`;
    })
    .join('\n');
}
