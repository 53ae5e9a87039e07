import { UserError } from '../../../base/errors';
import { heldText } from '../../../fonts/field-characters';
import type { Field } from '../../../project/assets';
import type { Condition } from '../../../project/conditions';
import { fieldValue, rangeOf, type FieldValue } from '../../../project/fields';
import { hasItemValues, pictureRows, type PictureField } from '../../../project/items';
import { languageCodes, startLanguageOf } from '../../../project/languages';
import type { Project } from '../../../project/project';
import { COVER, FIELD, SPAN, STRING, TRACK } from '../../format/behaviour';
import type { SCALE } from '../../format/drawing';
import { counted, type ValuesOf } from '../../format/notation';
import { long, word, type Part, type RomRecord } from '../../format/parts';
import { DOTS, SERIES } from '../../format/values';
import type { Alphabet } from './alphabet';
import { testParts } from './conditions';
import type { Feature } from '../features';
import type { RomWriter } from '../rom';

const MOST_BYTES = 16_000;

interface Span {
  offset: number;
  length: number;
}

interface Stored extends Span {
  field: Field;
  index: number;
  /** The past values that its trend graphs keep, by their length and scale. */
  tracks: Map<string, Span & { scale: Scale }>;
  /** What else is kept for it: a list's windows, a series' levels, a picture's dots. */
  others: Span[];
}

type Scale = ValuesOf<typeof SCALE.fields>;

function pictureBytes(field: PictureField): number[] {
  return pictureRows(field).flatMap((row) =>
    (row.match(/.{1,8}/g) ?? []).map((dots) =>
      parseInt(dots.padEnd(8, '.').replaceAll('#', '1').replaceAll('.', '0'), 2),
    ),
  );
}

/** Where fields lie in a running design's one array of values. */
export class Values {
  /** The array as it starts. */
  readonly samples: number[] = [];
  /** Where the language's number lies, if any condition tests it. */
  languageOffset: number | undefined;
  private readonly stored = new Map<string, Stored>();
  private readonly constants = new Map<number, number>();

  constructor(
    readonly fields: readonly Field[],
    private readonly alphabet: Alphabet,
    private readonly rom: RomWriter,
    private readonly uses: (feature: Feature) => void,
    private readonly project: Project,
  ) {
    fields.forEach((field, index) => {
      this.store(field, index, fieldValue(field));
      if (field.type !== 'picture') return;
      this.addBytes(field, pictureBytes(field));
      uses('PICTURE_FIELDS');
    });
  }

  /** Makes room for bytes that follow a field, and gives their offset. */
  addBytes(owner: Field, bytes: readonly number[]): number {
    const span = this.allot(bytes);
    this.at(owner).others.push(span);
    return span.offset;
  }

  /** Makes room for a field that the runtime fills in from another. */
  addHidden(owner: Field, field: Field): void {
    this.at(owner).others.push(this.store(field, this.number(owner), field.type === 'text' ? '' : 0));
  }

  number(field: Field): number {
    return this.at(field).index;
  }

  dotsOf(field: PictureField): ValuesOf<typeof DOTS.fields> {
    return { offset: this.at(field).others[0]?.offset ?? 0, width: field.width, height: field.height };
  }

  field(id: string | undefined): Field | undefined {
    return this.stored.get(id ?? '')?.field;
  }

  bytesOf(field: Field, given: FieldValue): number[] {
    const value = field.type === 'list' ? given : fieldValue(field, { [field.id]: given });
    if (field.type !== 'text') {
      const { min, max } = rangeOf(field);
      return long(Number(value)).slice(0, min >= 0 && max <= 0xff ? 1 : 4);
    }
    const symbols = this.alphabet.spell(
      [...heldText(this.project, String(value))].slice(0, field.maxLength).join(''),
    );
    const room = Array.from({ length: field.maxLength }, (_, at) => word(symbols[at] ?? 0));
    return [symbols.length, ...room.flatMap((bytes) => bytes.slice(0, this.alphabet.heldBytes))];
  }

  offset(field: Field): number {
    return this.at(field).offset;
  }

  /** A text's slot is that of its length. */
  slot(field: Field): number {
    const { offset, length } = this.at(field);
    return 2 * offset + Number(length === 1 || field.type === 'text');
  }

  /** The slot of a number that never changes. */
  constant(value: number): number {
    const slot = this.constants.get(value) ?? 2 * this.allot(long(value)).offset;
    this.constants.set(value, slot);
    return slot;
  }

  /** Makes room for a trend's past levels, and gives its offset. */
  track(field: Field, scale: Scale, samples: number[]): number {
    const { tracks } = this.at(field);
    const key = JSON.stringify([samples.length, scale]);
    const track = tracks.get(key) ?? { ...this.allot([0, ...samples]), scale };
    tracks.set(key, track);
    return track.offset;
  }

  fieldParts(field: Field): Part[] {
    const { index: number, offset, tracks } = this.at(field);
    if (field.type === 'text') return STRING.pack({ number, offset, most: field.maxLength });
    if (field.type === 'series') return SERIES.pack({ number });
    if (field.type === 'picture') return DOTS.pack(this.dotsOf(field));
    const { min: least, max } = rangeOf(field);
    const min = this.isCursor(field) ? Math.max(0, least) : least;
    if (max - min < 2 ** 32 - 1) this.uses('RANGES');
    return [
      ...FIELD.pack({ number, slot: this.slot(field), least: min, most: max }),
      ...counted([...tracks.values()].map((track) => TRACK.pack({ ...track, length: track.length - 1 }))),
    ];
  }

  spans(fields: readonly Field[], withTracks = false): RomRecord {
    const spans = [...new Set(fields.map(({ id }) => this.stored.get(id)))].flatMap((stored) =>
      stored ? [stored, ...stored.others, ...(withTracks ? stored.tracks.values() : [])] : [],
    );
    return this.rom.add('spans', counted(spans.map((span) => SPAN.pack(span))));
  }

  covers(values: Readonly<Record<string, FieldValue>>): Part[] {
    const covers = [...this.stored.values()].flatMap((stored) => {
      const { field, index } = stored;
      const given = Object.hasOwn(values, field.id) ? values[field.id] : undefined;
      if (given !== undefined && this.isCursor(field)) {
        throw new UserError(
          `A sequence's step gives "${field.name}" a value, and exported code cannot move a list's cursor that way.`,
          'Take that value off the step, and set the field from a rule or from firmware.',
        );
      }
      return given === undefined || hasItemValues(field)
        ? []
        : [[...COVER.pack({ field: index, span: stored }), ...this.bytesOf(field, given)]];
    });
    if (covers.length) this.uses('COVERS');
    return counted(covers);
  }

  conditions(conditions: readonly Condition[]): RomRecord | null {
    const { project, alphabet, uses } = this;
    const tests = conditions
      .map((condition) =>
        testParts({ values: this, project, heldBytes: alphabet.heldBytes, uses }, condition),
      )
      .filter(({ length }) => length);
    if (!tests.length) return null;
    this.uses('CONDITIONS');
    return this.rom.add('conditions', counted(tests));
  }

  languageSlot(): number {
    this.languageOffset ??= this.allot([
      languageCodes(this.project).indexOf(startLanguageOf(this.project)),
    ]).offset;
    return 2 * this.languageOffset + 1;
  }

  private isCursor({ id }: Field): boolean {
    return this.fields.some((other) => other.type === 'list' && other.cursor === id);
  }

  private store(field: Field, index: number, value: FieldValue): Span {
    const span = this.allot(this.bytesOf(field, value));
    this.stored.set(field.id, { ...span, field, index, tracks: new Map(), others: [] });
    return span;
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
        'Use fewer or shorter text fields, and smaller picture fields.',
      );
    }
    return { offset, length: bytes.length };
  }
}
