// A list's rows stay with the firmware. Those in view are copied to a window of hidden fields, which texts and menus show.
import { fieldSchema, type Field } from '../../../project/assets';
import type { ElementOf } from '../../../project/elements';
import { listRows, type ListField } from '../../../project/items';
import { cursorOf } from '../../../project/lists';
import type { Typeface } from '../../../project/typeface';
import { listRoom } from '../../../render/menu';
import { counted } from '../../format/notation';
import type { RomRecord } from '../../format/parts';
import { LIST, WINDOW } from '../../format/values';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

type Menu = ElementOf<'menu'>;

interface Window {
  list: ListField;
  /** In the order of `WINDOW_HEAD`. */
  chosen: Field;
  isEmpty: Field;
  rows: Field[];
}

const windowsOf = (w: Writer): Window[] => w.once('windows', () => []);

/** It keeps its list's name, which tells whether some text wraps it. */
function rowOf({ id, name, maxLength, characters, sample }: ListField, key: string): Field {
  return { id: `${id}\n${key}`, name, type: 'text', maxLength, characters, sample: sample.join('') };
}

function windowOf(w: Writer, list: ListField, room: number): Window {
  return w.once(`window ${list.id} ${room}`, () => {
    const head = (name: string, parts: object): Field => ({
      ...fieldSchema.parse({ id: name, name, ...parts }),
      id: `${list.id}\n${room} ${name}`,
    });
    const window = {
      list,
      chosen: head('chosen', { type: 'number', min: 0, max: room }),
      isEmpty: head('empty', { type: 'boolean', whenFalse: '' }),
      rows: Array.from({ length: room }, (_, place) => rowOf(list, `${room} ${place}`)),
    };
    for (const field of [window.chosen, window.isEmpty, ...window.rows]) w.values.addHidden(list, field);
    windowsOf(w).push(window);
    return window;
  });
}

/** The text field that holds the row at a list's cursor. */
export function cursorRow(w: Writer, list: ListField): Field {
  return windowOf(w, list, 1).rows[0] ?? list;
}

/** A list's menu as a plain one, with the fields of its items and the field that picks one. */
export function windowMenu(
  w: Writer,
  menu: Menu,
  list: ListField,
  typeface: Typeface,
): { menu: Menu; fields: Field[]; chosen: Field } {
  const { chosen, isEmpty, rows } = windowOf(w, list, listRoom(menu, list, typeface));
  const named = rows.map((row, place) => ({ ...row, name: `${list.name}, row ${place + 1}` }));
  const items = named.map(({ name }, place) => `${place ? '' : `{${isEmpty.name}}`}{${name}}`);
  const fields = [{ ...isEmpty, whenTrue: list.whenEmpty }, ...named];
  return {
    menu: { ...menu, items, layout: 'column', literalItems: false, field: undefined },
    fields,
    chosen,
  };
}

/** Call this once everything that shows a list has been written. */
export function listSettings(w: Writer, recordOf: (field: Field) => RomRecord): Settings {
  const { rom, values, alphabet } = w;
  const lists = values.fields.filter((field) => field.type === 'list');
  if (!lists.length) return {};
  w.uses('LISTS', 'TEXT_FIELDS', 'RANGES');
  const records = lists.map((list) => {
    const samples = listRows(list).map((row) => {
      const bytes = values.bytesOf(rowOf(list, 'sample'), row);
      return rom.add('row', bytes.slice(0, 1 + (bytes[0] ?? 0) * alphabet.heldBytes));
    });
    const cursor = cursorOf(list, values.fields);
    return LIST.pack({
      length: recordOf(list),
      cursor: cursor ? recordOf(cursor) : null,
      samples: samples.length ? rom.add('sample_rows', samples) : null,
    });
  });
  const windows = windowsOf(w).map(({ list, chosen, rows }) =>
    WINDOW.pack({
      list: lists.findIndex(({ id }) => id === list.id),
      room: rows.length,
      offset: values.offset(chosen),
      rows: rom.add(
        'window',
        rows.map((row) => rom.add('window_row', values.fieldParts(row))),
      ),
    }),
  );
  return {
    ALL_LISTS: rom.add('lists', counted(records)),
    WINDOWS: rom.add('windows', counted(windows)),
    LIST_COUNT: lists.length,
    WINDOW_COUNT: Math.max(1, windows.length),
  };
}
