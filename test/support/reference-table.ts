import { hex, hexBytes } from '@shared/base/bytes';
import type { AnyCommandSet, AnyDeclaration } from '@shared/protocol/command-set';
import type { Field, Form, Value } from '@shared/protocol/field';

const code = (text: string): string => `\`${text}\``;

function describeForm(form: Form): string {
  switch (form.kind) {
    case 'number':
      return `${form.min} to ${form.max}`;
    case 'choice':
      return form.options.join(', ');
    case 'flag':
      return 'yes or no';
    case 'bytes':
      return `${form.min > 0 ? `${form.min} to` : 'up to'} ${form.max} bytes`;
    case 'list':
      return `${form.min} to ${form.max} of (${describeForm(form.item)})`;
    case 'group':
      return `(${Object.entries(form.members)
        .map(([name, member]) => `${name}: ${describeForm(member)}`)
        .join('; ')})`;
  }
}

/** Every value of a form that fits in a few bits. */
function fewValuesOf(form: Form): readonly Value[] {
  if (form.kind === 'flag') return [false, true];
  if (form.kind === 'choice') return form.options;
  if (form.kind !== 'number' || form.max - form.min > 0xff) return [];
  return Array.from({ length: form.max - form.min + 1 }, (_, index) => form.min + index);
}

/** The bit pattern of a group that is packed into one byte, found by writing each member's values. */
function describePacked(field: Field, members: Readonly<Record<string, Form>>): string | undefined {
  const entries = Object.entries(members).map(([name, form]) => ({ name, form, values: fewValuesOf(form) }));
  if (entries.some(({ values }) => values.length === 0)) return undefined;
  const lowest = Object.fromEntries(entries.map(({ name, values }) => [name, values[0] ?? 0]));
  const [base = 0, ...more] = Array.from(field.write(lowest));
  if (more.length > 0) return undefined;
  let varying = 0;
  const parts = entries.map(({ name, form, values }) => {
    const mask = values.reduce<number>(
      (bits, value) => bits | ((field.write({ ...lowest, [name]: value })[0] ?? 0) ^ base),
      0,
    );
    varying |= mask;
    const [high, low] = [31 - Math.clz32(mask), 31 - Math.clz32(mask & -mask)];
    return `${name}, ${high === low ? `bit ${low}` : `bits ${high}-${low}`}: ${describeForm(form)}`;
  });
  const pattern = [7, 6, 5, 4, 3, 2, 1, 0].map((place) =>
    (varying >> place) & 1 ? 'x' : (base >> place) & 1,
  );
  return `${code(pattern.join(''))} (${parts.join('; ')})`;
}

/** A field's values, with their bytes wherever those are not simply the number. */
function describeField(field: Field): string {
  const { form } = field;
  const spelled = (value: Value): string => code(hexBytes(field.write(value)));
  if (form.kind === 'choice') return form.options.map((option) => `${option} ${spelled(option)}`).join(', ');
  if (form.kind === 'flag') return `no ${spelled(false)}, yes ${spelled(true)}`;
  if (form.kind === 'group') return describePacked(field, form.members) ?? describeForm(form);
  if (form.kind !== 'number') return describeForm(form);
  const isPlain = [form.min, form.max].every((value) => hexBytes(field.write(value)) === hex(value));
  return describeForm(form) + (isPlain ? '' : ` (${spelled(form.min)} to ${spelled(form.max)})`);
}

function layoutOf({ code: opcode, fields, rsLow }: AnyDeclaration): string {
  const parts = Object.entries(fields).map(([name, field]) =>
    field.role === 'constant' ? hexBytes(field.write(0)) : name,
  );
  return code([...opcode.map((byte) => hex(byte)), ...parts].join(' ')) + (rsLow ? ', RS low' : '');
}

function parametersOf(declaration: AnyDeclaration): string {
  return Object.entries(declaration.fields)
    .filter(([, { role }]) => role !== 'constant' && !(role === 'payload' && declaration.dataLength))
    .map(([name, field]) => `${code(name)}: ${describeField(field)}`)
    .join('; ');
}

/** A module's commands as a Markdown table. Bytes are in hex, and ranges in decimal. */
export function referenceTable({ declarations }: AnyCommandSet): string {
  const rows = [
    ['Command', 'Bytes', 'Parameters', 'What it does'],
    ['---', '---', '---', '---'],
    ...Array.from(declarations.values(), (declaration) => [
      declaration.title,
      layoutOf(declaration),
      parametersOf(declaration),
      declaration.summary,
    ]),
  ];
  return rows
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
