import type { Field } from '../../project/assets';
import { fieldValue, formatField } from '../../project/fields';
import type { Setter } from './interface';
import { cBlock, cInteger, numbers, type CSource } from './source';
import { APPEND_NUMBER, APPEND_STORED, APPEND_TEXT, codePointsOf, STORE_TEXT } from './text';

const PRINTABLE_ASCII = String.fromCharCode(...Array.from({ length: 0x5f }, (_, at) => 0x20 + at));
/** A sign, ten digits and a point. */
const LONGEST_NUMBER = 12;

/** Every character that a field can show, and the most that it shows at once. */
export function repertoireOf(field: Field): { characters: string; longest: number } {
  switch (field.type) {
    case 'choice':
      return { characters: formatField(field), longest: formatField(field).length };
    case 'text':
      return { characters: field.sample + (field.characters || PRINTABLE_ASCII), longest: field.maxLength };
    case 'boolean':
      return {
        characters: field.whenTrue + field.whenFalse,
        longest: Math.max(field.whenTrue.length, field.whenFalse.length),
      };
    case 'number': {
      const extras = (field.decimals ? '.' : '') + (field.plusSign ? '+' : '') + (field.width ? ' ' : '');
      return { characters: `0123456789-${extras}`, longest: Math.max(field.width, LONGEST_NUMBER) };
    }
  }
}

const valueOf = ({ identifier }: Setter): string => `gd_value_${identifier}`;
const lengthOf = ({ identifier }: Setter): string => `gd_count_${identifier}`;

/** The variables that hold a field, at its sample. */
export function fieldVariables(setter: Setter): string {
  const { field } = setter;
  if (field.type === 'number') return `static int32_t ${valueOf(setter)} = ${cInteger(field.sample)};`;
  if (field.type === 'boolean') return `static bool ${valueOf(setter)} = ${field.sample};`;
  if (field.type === 'choice') return `static int32_t ${valueOf(setter)} = ${fieldValue(field)};`;
  const codes = codePointsOf(formatField(field));
  return `static gd_code ${valueOf(setter)}[${field.maxLength}] = {${codes.join(', ') || 0}};
static uint8_t ${lengthOf(setter)} = ${codes.length};`;
}

/** The field as a condition: a number unless it is 0, a text unless it is empty. */
export function truthOf(setter: Setter): string {
  return setter.field.type === 'text' ? lengthOf(setter) : valueOf(setter);
}

/** The field as a number, if it is not a text. */
export function numberOf(setter: Setter | undefined): string | undefined {
  return setter && setter.field.type !== 'text' ? valueOf(setter) : undefined;
}

/** A statement that adds a literal or a field's value to the text being laid out. */
export function appendStatement(source: CSource, part: string | Setter): string {
  const stored = (text: string): string => {
    source.use(APPEND_STORED);
    const codes = codePointsOf(text);
    return source.table('words', `"${text}"`, numbers(codes.length, ...codes));
  };
  if (typeof part === 'string') return `gd_append_stored(${stored(part)});`;
  const { field } = part;
  switch (field.type) {
    case 'boolean':
      return `gd_append_stored(${valueOf(part)} ? ${stored(field.whenTrue)} : ${stored(field.whenFalse)});`;
    case 'choice':
      return `gd_append_stored(${stored(formatField(field))});`;
    case 'text':
      source.use(APPEND_TEXT);
      return `gd_append_text(${valueOf(part)}, ${lengthOf(part)});`;
    case 'number':
      source.use(APPEND_NUMBER);
      return `gd_append_number(${valueOf(part)}, ${field.decimals}, ${field.width}, ${field.pad === 'zero'}, ${field.plusSign});`;
  }
}

/** A setter that does `redraws` only if the value is new. */
export function setterFunction(source: CSource, setter: Setter, redraws: readonly string[]): string {
  const { field, signature } = setter;
  if (field.type !== 'text') {
    return cBlock(signature, [
      `if (value == ${valueOf(setter)}) return;`,
      `${valueOf(setter)} = value;`,
      ...redraws,
    ]);
  }
  source.use(STORE_TEXT);
  const store = `gd_store_text(${valueOf(setter)}, &${lengthOf(setter)}, ${field.maxLength}, value)`;
  return cBlock(signature, redraws.length ? [`if (!${store}) return;`, ...redraws] : [`${store};`]);
}
