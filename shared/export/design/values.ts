import { UserError } from '../../base/errors';
import type { Field } from '../../project/assets';
import type { Comparison, Condition } from '../../project/conditions';
import { asValue, fieldValue, rangeOf, type FieldValue } from '../../project/fields';
import type { Alphabet } from './alphabet';
import { long, word, type Part } from './rom';

/** Which outcomes a test accepts: 1 for less, 2 for equal and 4 for greater. */
const ACCEPTED: Readonly<Record<Comparison, number>> = { '<': 1, '=': 2, '<=': 3, '>': 4, '!=': 5, '>=': 6 };
const OF_TEXT = 8;
const MOST_BYTES = 16_000;

interface Span {
  offset: number;
  length: number;
}

interface Stored extends Span {
  field: Field;
  index: number;
  /** The past values that its trend graphs keep, by their length and scale. */
  tracks: Map<string, Span & { parts: number[] }>;
}

/** long least, long most, word steps. */
export const scaleParts = ({ min, max }: { min: number; max: number }, steps: number): number[] => [
  ...long(min),
  ...long(max),
  ...word(steps),
];

/**
 * Where fields lie in a running design's one array of values. A number, a flag or a choice is a long, or a byte if
 * its range allows. A text is a byte of length, then room for all its symbols, with zeros after the last.
 */
export class Values {
  /** The array as it starts. */
  readonly samples: number[] = [];
  private readonly stored = new Map<string, Stored>();
  private readonly constants = new Map<number, number[]>();

  constructor(
    readonly fields: readonly Field[],
    private readonly alphabet: Alphabet,
  ) {
    fields.forEach((field, index) => {
      const span = this.allot(this.bytesOf(field, fieldValue(field)));
      this.stored.set(field.id, { ...span, field, index, tracks: new Map() });
    });
  }

  field(id: string | undefined): Field | undefined {
    return this.stored.get(id ?? '')?.field;
  }

  bytesOf(field: Field, given: FieldValue): number[] {
    const value = fieldValue(field, { [field.id]: given });
    if (field.type !== 'text') {
      const { min, max } = rangeOf(field);
      return long(Number(value)).slice(0, min >= 0 && max <= 0xff ? 1 : 4);
    }
    const symbols = this.alphabet.spell([...String(value)].slice(0, field.maxLength).join(''));
    const room = Array.from({ length: field.maxLength }, (_, at) => word(symbols[at] ?? 0));
    return [symbols.length, ...room.flatMap((bytes) => bytes.slice(0, this.alphabet.heldBytes))];
  }

  offset(field: Field): number[] {
    return word(this.at(field).offset);
  }

  /** A slot is a word: twice the offset, plus 1 for a byte. A text's is that of its length. */
  slot(field: Field): number[] {
    const { offset, length } = this.at(field);
    return word(2 * offset + Number(length === 1 || field.type === 'text'));
  }

  /** The slot of a number that never changes. */
  constant(value: number): number[] {
    const slot = this.constants.get(value) ?? word(2 * this.allot(long(value)).offset);
    this.constants.set(value, slot);
    return slot;
  }

  /** Makes room for a flag and past levels, oldest first, from 1; 0 is none. Gives its offset. */
  track(field: Field, scale: number[], samples: number[]): number[] {
    const { tracks } = this.at(field);
    const key = [samples.length, scale].join();
    const span = tracks.get(key) ?? this.allot([0, ...samples]);
    tracks.set(key, { ...span, parts: [...word(span.offset), samples.length, ...scale] });
    return word(span.offset);
  }

  /**
   * word number. A text: word offset, byte most characters. Any other: slot, long least, long most,
   * word count, and for each track: word offset, byte length, scale.
   */
  fieldParts(field: Field): Part[] {
    const { index, tracks } = this.at(field);
    if (field.type === 'text') return [...word(index), ...this.offset(field), field.maxLength];
    const { min, max } = rangeOf(field);
    const kept = [...tracks.values()].flatMap(({ parts }) => parts);
    return [...word(index), ...this.slot(field), ...long(min), ...long(max), ...word(tracks.size), ...kept];
  }

  /** word count; each: word offset, word length. */
  spans(fields: readonly Field[], withTracks = false): Part[] {
    const spans = [...new Set(fields.map(({ id }) => this.stored.get(id)))].flatMap((stored) =>
      stored ? [stored, ...(withTracks ? stored.tracks.values() : [])] : [],
    );
    return [
      ...word(spans.length),
      ...spans.flatMap(({ offset, length }) => [...word(offset), ...word(length)]),
    ];
  }

  /** word count; each: word field's number, word offset, word length, the bytes. */
  covers(values: Readonly<Record<string, FieldValue>>): Part[] {
    const covers = [...this.stored.values()].flatMap(({ field, index, offset, length }) => {
      const given = Object.hasOwn(values, field.id) ? values[field.id] : undefined;
      if (given === undefined) return [];
      return [[...word(index), ...word(offset), ...word(length), ...this.bytesOf(field, given)]];
    });
    return [...word(covers.length), ...covers.flat()];
  }

  /** word count; each: byte of accepted outcomes, then slot and long, or for a text: word offset, word length, the bytes. */
  conditions(conditions: readonly Condition[]): Part[] {
    const tests = conditions.flatMap((condition) => {
      const field = this.field(condition.field);
      return field ? [this.test(field, condition)] : [];
    });
    return [...word(tests.length), ...tests.flat()];
  }

  private test(field: Field, condition: Condition): number[] {
    const against = (accepted: number, value = 0): number[] => [
      accepted,
      ...this.slot(field),
      ...long(value),
    ];
    if ('is' in condition) return against(ACCEPTED[condition.is ? '!=' : '=']);
    const { test } = condition;
    const other = asValue(field, condition.value);
    const unreachable = field.type === 'text' && [...String(other)].length > field.maxLength;
    if (other === undefined || unreachable) return against(test === '!=' ? 7 : 0);
    if (field.type !== 'text') return against(ACCEPTED[test], Number(other));
    if (test !== '=' && test !== '!=') return against(0);
    const bytes = this.bytesOf(field, other).slice(
      0,
      1 + [...String(other)].length * this.alphabet.heldBytes,
    );
    return [OF_TEXT | ACCEPTED[test], ...this.offset(field), ...word(bytes.length), ...bytes];
  }

  private at({ id }: Field): Stored {
    const stored = this.stored.get(id);
    if (!stored) throw new Error(`The field ${id} has no place among the values.`);
    return stored;
  }

  private allot(bytes: readonly number[]): Span {
    const offset = this.samples.length;
    if (this.samples.push(...bytes) > MOST_BYTES) {
      throw new UserError(
        `The fields and trend graphs need more than ${MOST_BYTES} bytes, the limit for exported code.`,
        'Use fewer or shorter text fields.',
      );
    }
    return { offset, length: bytes.length };
  }
}
