// Entering a text. Turning offers each of the field's characters, then deleting, then finishing; confirming takes the offer.
import { isControl } from '../../fonts/characters';
import { listedCharacters } from '../../fonts/field-characters';
import type { TextField } from '../../project/fields';
import type { CoreAction } from '../core-rules';
import { draftOf, type Drawn, type Editor, type Subject } from './editor';
import { cleared, MARGIN, only, type Part } from './look';
import { MARKS } from './marks';
import { add, copy, counter, is, set, when } from './terms';

const MASK = '*';
const BLINK = { onMs: 500, offMs: 300 };

const offeredCharacters = (field: TextField): string[] =>
  [...listedCharacters(field).characters].filter((character) => !isControl(character.codePointAt(0) ?? 0));

export function textEditor({ plan, row, pace }: Subject, field: TextField): Editor {
  const offered = offeredCharacters(field);
  const characters = offered.join('');
  const [ERASE, DONE] = [offered.length, offered.length + 1];
  const isMasked = row.does.kind === 'edit' && row.does.masked;
  const draft = draftOf(plan, field);
  const stars = { ...draftOf(plan, field, 'stars'), sample: '', characters: MASK };
  const offer = { ...draftOf(plan, field, 'offer'), sample: '', maxLength: 1 };
  const [pick, length] = [counter(`${plan.key} pick ${field.id}`, DONE), counter(`${plan.key} length`, 255)];
  const isFull = is(length, '>=', field.maxLength);
  const counted: CoreAction = { kind: 'count', from: draft.id, field: length.id };
  const typedIn = ({ id }: TextField): CoreAction => ({ kind: 'type', field: id, characters, pick: pick.id });
  const shown: CoreAction[] = [{ kind: 'if', conditions: [], actions: [set(offer, ''), typedIn(offer)] }];
  const start = Math.max(
    0,
    characters.includes('a') ? offered.indexOf('a') : offered.findIndex((each) => each.trim()),
  );
  return {
    fields: [draft, offer, pick, length, ...(isMasked ? [stars] : [])],
    begin: [
      ...(isMasked ? [set(draft, ''), set(stars, '')] : [copy(field, draft)]),
      ...[counted, set(pick, start), ...when([is(length, '>', 0)], set(pick, DONE)), ...shown],
    ],
    turn: (by) => [
      ...pace.geared(DONE, (times) => add(pick, by * times, true)),
      // A full text leaves only deleting and finishing.
      ...when([isFull, is(pick, '=', ERASE - 1)], set(pick, DONE)),
      ...when([isFull, is(pick, '<', ERASE)], set(pick, ERASE)),
      ...shown,
    ],
    next: {
      conditions: [is(pick, '!=', DONE)],
      actions: [
        ...when(
          [is(pick, '=', ERASE)],
          [draft, ...(isMasked ? [stars] : [])].map(({ id }): CoreAction => ({ kind: 'erase', field: id })),
        ),
        typedIn(draft),
        ...(isMasked
          ? when([is(pick, '<', ERASE)], { kind: 'type', field: stars.id, characters: MASK })
          : []),
        ...[counted, ...when([isFull], set(pick, DONE), shown)],
      ],
    },
    keep: [copy(draft, field), { kind: 'confirm', field: field.id }],
    undo: [],
    // The cursor keeps its place and the text grows to the left of it, so the end of a long one is always in view.
    parts({ look, row: { label } }: Drawn) {
      const { box, lines, valueFont, list } = look;
      const widest = Math.max(MARKS.done[0].length, ...offered.map((each) => look.widthOf(each, valueFont)));
      const [end, line] = [box.width - MARGIN, Math.min(1, lines - 1)];
      const cursor = Math.max(1, end - widest - 2);
      const title = look.text(
        label,
        list.font,
        MARGIN,
        Math.min(end, MARGIN + look.widthOf(label, list.font)),
      );
      const left = line ? MARGIN : Math.min(cursor >> 1, title.x + title.width + MARGIN);
      const markAt = cursor + 1 + ((widest - MARKS.done[0].length) >> 1);
      const entry: Part[] = [
        look.text(`{${(isMasked ? stars : draft).name}}`, valueFont, left, cursor - 1, {
          align: 'right',
          blend: 'opaque',
        }),
        look.text(`{${offer.name}}`, valueFont, cursor + 1, end - 1, { align: 'center' }),
        ...only([is(pick, '=', ERASE)], look.mark('erase', markAt)),
        ...only([is(pick, '=', DONE)], look.mark('done', markAt)),
        { ...look.inverted(cursor, end), blinking: BLINK },
      ];
      const heading = line ? title : { ...title, width: Math.max(1, Math.min(title.width, left - title.x)) };
      return [cleared(box), heading, ...entry.map((part) => look.onLine(part, line))];
    },
  };
}
