// Editing a number, a choice, a flag, a time, a date or the language in its row.
import type { Field } from '../../project/assets';
import { UNITS, YEARS, type Unit } from '../../project/calendar';
import { isPiece, piecesOf, type Piece } from '../../project/calendar-pieces';
import { formatField, rangeOf, type NumberField } from '../../project/fields';
import { languageCodes } from '../../project/languages';
import { languageNameIn } from '../../project/settings-rows';
import type { CoreAction, SteppedUnit } from '../core-rules';
import { draftOf, inPlace, type Drawn, type Editor, type Subject } from './editor';
import { cleared, MARGIN, only, type Look, type Part } from './look';
import { add, copy, counter, hiddenName, is, set, upTo, when } from './terms';

type Stepped = Extract<Field, { type: 'number' | 'choice' | 'boolean' }>;

/** Where the steps go: to the field itself with its old value put by, or to a draft. */
function keeping<Like extends Field>({ plan, row: { does } }: Subject, field: Like) {
  const draft = draftOf(plan, field);
  // A clock that was put back would have lost the time that the editing took.
  const isLive = 'live' in does && does.live && !(field.type === 'number' && field.clock);
  const confirm: CoreAction = { kind: 'confirm', field: field.id };
  return {
    turned: isLive ? field : draft,
    fields: [draft] as Field[],
    begin: [copy(field, draft)],
    keep: isLive ? [confirm] : [copy(draft, field), confirm],
    undo: isLive ? [copy(draft, field)] : [],
  };
}

function highlightOver(look: Look, { x, width, font }: Part<'text'>, texts: readonly string[]): Part {
  const widest = Math.min(width, Math.max(...texts.map((text) => look.widthOf(text, font))));
  return look.inverted(x + width - widest - MARGIN, x + width + MARGIN);
}

export function stepEditor(subject: Subject, field: Stepped): Editor {
  const { plan, row, pace } = subject;
  const { turned, ...kept } = keeping(subject, field);
  const { step = 1, wraps = false } = field.type === 'number' && row.does.kind === 'edit' ? row.does : {};
  const { min, max } = rangeOf(field);
  return {
    ...kept,
    turn: (by) =>
      pace.geared((max - min) / step, (times) =>
        add(turned, by * step * times, wraps || field.type !== 'number'),
      ),
    parts(drawn) {
      const { value } = drawn.look.row(drawn.page, drawn.row);
      const [own, shown] = [`{${field.name}}`, `{${turned.name}}`];
      const text = value.text.includes(own) ? value.text.replaceAll(own, () => shown) : shown;
      const over: Part[] = text === value.text ? [] : [{ ...value, text, blend: 'opaque' }];
      return inPlace(plan, drawn, [...over, highlightOver(drawn.look, value, [text])]);
    },
  };
}

const STEPPED: Readonly<Record<Unit, SteppedUnit | undefined>> = {
  ...{
    hour: 'hour',
    hourFrom0: 'hour',
    hourFrom1: 'hour',
    half: undefined,
    minute: 'minute',
    second: 'second',
  },
  ...{ year: 'year', shortYear: 'year', month: 'month', monthName: 'month', day: 'day', weekday: undefined },
};

/** In the language's order, in figures that keep their width. */
function editedPieces(field: NumberField, language: string | undefined): (string | Piece)[] {
  return piecesOf({ ...field, dateStyle: 'short' }, language).flatMap((part): string | Piece | [] => {
    if (typeof part === 'string') return part;
    if (!isPiece(part)) return [];
    if (part.type === 'choice')
      return { ...part, ...hiddenName(`${part.id} ${language}`), piece: { ...part.piece, of: field } };
    const unit = part.piece.unit === 'shortYear' ? 'year' : part.piece.unit;
    const year = unit === 'year' && { min: YEARS.first, max: YEARS.last, sample: YEARS.first };
    return { ...part, ...year, ...hiddenName(`${field.id} ${unit}`), width: 2, piece: { of: field, unit } };
  });
}

/** As wide as a time or a date is while it is edited. */
export function editedSample(field: NumberField, language: string | undefined): string {
  const latest = { [field.id]: rangeOf(field).max };
  return editedPieces(field, language)
    .map((part) => (typeof part === 'string' ? part : formatField(part, latest)))
    .join('');
}

const unitsOf = (pieces: readonly (string | Piece)[]): SteppedUnit[] =>
  pieces.flatMap((part) => (typeof part === 'string' ? [] : (STEPPED[part.piece.unit] ?? [])));

/** The pieces from the right, each in a cell of its own, so that the one being edited can be picked out. */
function calendarParts({ plan }: Subject, { look, page, row }: Drawn, field: NumberField): Part[] {
  const { value } = look.row(page, row);
  const pieces = editedPieces(field, look.setting.sourceLanguage);
  const own = look.knowing(pieces.filter((part) => typeof part !== 'string'));
  let [right, place] = [value.x + value.width, unitsOf(pieces).length];
  const cells = [...pieces].reverse().map((part) => {
    const text = typeof part === 'string' ? part : `{${part.name}}`;
    const [x, end] = [right - own.widthOf(text, value.font), right];
    const isStepped = unitsOf([part]).length > 0;
    right = x - 2;
    return {
      text: look.text(text, value.font, x, end, { align: 'right' }),
      mark: isStepped ? only([is(plan.part, '=', --place)], look.inverted(x - 1, end + 1)) : [],
    };
  });
  const left = Math.max(0, Math.min(value.x, right));
  return [
    cleared({ x: left, y: value.y, width: value.x + value.width - left, height: value.height }),
    ...cells.flatMap(({ text }) => (text.text.trim() ? text : [])),
    ...cells.flatMap(({ mark }) => mark),
  ];
}

/** Confirming goes from one part to the next, and keeps the value after the last. */
export function calendarEditor(subject: Subject, field: NumberField): Editor {
  const { project, plan, pace } = subject;
  const { turned, fields, begin, ...kept } = keeping(subject, field);
  const orders = languageCodes(project).map((language) => ({
    language,
    pieces: editedPieces(turned, language),
  }));
  const units = orders.map(({ pieces }) => unitsOf(pieces));
  const stepping = (own: readonly SteppedUnit[], by: number): CoreAction[] =>
    own.flatMap((unit, at) => {
      const step: CoreAction = { kind: 'stepUnit', field: turned.id, unit, by, dropsSeconds: !field.seconds };
      const steps = pace.geared(UNITS[unit].max - UNITS[unit].min, (times) => upTo(times).map(() => step));
      return when([is(plan.part, '=', at)], steps);
    });
  const [first = []] = units;
  return {
    ...kept,
    fields: [...fields, ...orders.flatMap(({ pieces }) => pieces.filter((part) => typeof part !== 'string'))],
    begin: [...begin, set(plan.part, 0)],
    turn: (by) =>
      new Set(units.map(String)).size > 1
        ? orders.flatMap(({ language }, at) => when([{ language, is: true }], stepping(units[at] ?? [], by)))
        : stepping(first, by),
    next: { conditions: [is(plan.part, '<', first.length - 1)], actions: [add(plan.part, 1)] },
    parts: (drawn) => inPlace(plan, drawn, calendarParts(subject, drawn, turned)),
  };
}

export function languageEditor({ project, plan, row }: Subject): Editor {
  const codes = languageCodes(project);
  const [chosen, before] = ['language', 'old language'].map((name) =>
    counter(`${plan.key} ${name}`, codes.length - 1),
  ) as [NumberField, NumberField];
  const speak = (field: NumberField): CoreAction[] =>
    codes.flatMap((language, at) => when([is(field, '=', at)], { kind: 'language', language }));
  const isLive = row.does.kind === 'language' && row.does.live;
  return {
    fields: [chosen, before],
    begin: [
      ...codes.flatMap((language, at) => when([{ language, is: true }], set(chosen, at))),
      ...(isLive ? [copy(chosen, before)] : []),
    ],
    turn: (by) => [add(chosen, by, true), ...(isLive ? speak(chosen) : [])],
    keep: isLive ? [] : speak(chosen),
    undo: isLive ? speak(before) : [],
    parts(drawn) {
      const { look, looks, page } = drawn;
      const { value } = look.row(page, drawn.row);
      const names = codes.map((code) => {
        // A language's own font is sure to have the letters of its name, if it fits the row.
        const own = looks.get(code)?.valueFont ?? value.font;
        const font = look.heightOf(own) > look.pitch ? value.font : own;
        return look.text(languageNameIn(row, code), font, value.x, value.x + value.width, { align: 'right' });
      });
      const [widest = value] = [...names].sort(
        (a, b) => look.widthOf(b.text, b.font) - look.widthOf(a.text, a.font),
      );
      const others = names.flatMap((name, at) => only([is(chosen, '=', at)], name));
      const over = isLive
        ? []
        : [cleared({ x: value.x, y: value.y, width: value.width, height: value.height }), ...others];
      return inPlace(plan, drawn, [...over, highlightOver(look, widest, [widest.text])]);
    },
  };
}
