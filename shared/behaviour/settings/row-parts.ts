// What a list shows while nothing is being edited. Each row is there once for every line that it can be on.
import { negated, type Condition } from '../../project/conditions';
import { splitPlaces } from '../../project/fields';
import { asksFirst, editedField, rowTexts } from '../../project/settings-rows';
import { cleared, dimmed, dots, MARGIN, only, solid, type Look, type Part } from './look';
import { MARKS } from './marks';
import { topAfter, type Page, type Plan, type Row } from './plan';
import { is, upTo } from './terms';

export function linesOf({ lines }: Look, { first, last, hiding }: Page, { number }: Row): number[] {
  const lowest = Math.min(lines - 1, number - first);
  const highest = Math.max(0, Math.min(lines, last - first + 1) - 1 - (last - number) - hiding.length);
  return upTo(lowest + 1).slice(highest);
}

/** A text that firmware supplies is shortened to the room that its label leaves. */
export function isShortened(look: Look, { text, font, width }: Part<'text'>): boolean {
  const isFree = splitPlaces(text, look.setting.fields).some(
    (part) => typeof part !== 'string' && (part.type === 'text' || part.type === 'list'),
  );
  return isFree && look.widthOf(text, font) > width;
}

function rowParts(plan: Plan, look: Look, page: Page, row: Row): Part[] {
  const { label, value, opens, lock } = look.row(page, row);
  const { visibleWhen, enabledWhen, does } = row;
  const field = editedField(row, look.setting.fields);
  const isEntered = does.kind === 'edit' && does.masked && field?.type === 'text';
  const whole = { x: label.x, y: 0, width: Math.max(1, look.rowWidth(page) - label.x), height: look.pitch };
  const shown: Part = isShortened(look, value) ? { ...value, overflow: 'ellipsis' } : value;
  const parts = [
    ...only([], label.text ? label : undefined, opens),
    ...only(isEntered ? [{ field: field.id, is: true }] : [], value.text ? shown : undefined),
    ...(enabledWhen
      ? only([negated(enabledWhen)], look.list.disabledMark === 'dim' ? dimmed(whole) : lock)
      : []),
  ];
  return linesOf(look, page, row).flatMap((line) =>
    only(
      [is(topAfter(plan, row.afterHiding), '=', row.number - line), ...(visibleWhen ? [visibleWhen] : [])],
      ...parts.map((part) => look.onLine(part, line)),
    ),
  );
}

function highlightOf(look: Look, page: Page): Part {
  const box = { x: 0, y: 0, width: look.rowWidth(page), height: look.pitch };
  switch (look.list.highlight) {
    case 'invert':
      return solid(box, { blend: 'invert' });
    case 'outline':
      return solid(box, { fill: 'none', stroke: 1 });
    case 'pointer':
      return look.mark('pointer', 0);
  }
}

function highlights(plan: Plan, look: Look, page: Page): Part[] {
  const isEmptiable = page.hiding.length === page.rows.length;
  const conditions = [
    ...(plan.pages.length > 1 || isEmptiable ? [is(plan.row, '>=', page.first)] : []),
    ...(plan.pages.at(-1) === page ? [] : [is(plan.row, '<=', page.last)]),
    ...(look.list.highlight === 'pointer' ? [] : [is(plan.editing, '=', 0)]),
  ];
  return upTo(Math.min(look.lines, page.rows.length)).flatMap((line) =>
    only([is(plan.line, '=', line), ...conditions], look.onLine(highlightOf(look, page), line)),
  );
}

function scrollMarks(plan: Plan, look: Look, { first, last, hiding }: Page): Part[] {
  const { width, height } = look.box;
  const travel = last - first + 1 - look.lines;
  if (travel <= 0 || look.list.scrollMark === 'none') return [];
  const [top, lastTop] = [topAfter(plan, 0), topAfter(plan, hiding.length)];
  const moreAbove = [is(top, '>', first), is(top, '<=', last)];
  const moreBelow = [is(top, '>=', first), is(top, '<=', last), is(lastTop, '<', first + travel)];
  if (look.list.scrollMark === 'arrows') {
    const x = width - MARKS.up[0].length;
    const [up, down] = [dots(MARKS.up, x, 0), dots(MARKS.down, x, height - MARKS.down.length)];
    return [...only(moreAbove, up), ...only(moreBelow, down)];
  }
  const length = Math.max(3, Math.round((height * look.lines) / (look.lines + travel)));
  const track = dots(
    upTo(height).map((y) => (y % 2 ? '.' : '#')),
    width - 1,
    0,
  );
  const thumbAt = (at: number): Part =>
    solid({ x: width - 2, y: Math.round(((height - length) * at) / travel), width: 2, height: length });
  const unfinished: Condition[] = hiding.length ? [is(lastTop, '<', first + travel)] : [];
  return [
    ...only(moreAbove, track),
    ...only([is(top, '=', first), ...unfinished], track),
    ...upTo(travel).flatMap((at) => only([is(top, '=', first + at), ...unfinished], thumbAt(at))),
    ...only([...moreAbove, is(lastTop, '>=', first + travel)], thumbAt(travel)),
  ];
}

/** The question, and then the answers no and yes. They stand on the last line, at its right if that is the only one. */
export function questionLayout(look: Look, row: Row): Part<'text'>[] {
  const [, , question = '', yes = '', no = ''] = rowTexts(row);
  const { box, lines, pitch, valueFont, list } = look;
  const cell = Math.max(look.widthOf(yes, valueFont), look.widthOf(no, valueFont)) + 2 * MARGIN;
  const left = lines > 1 ? (box.width >> 1) - cell - MARGIN : box.width - 2 * cell;
  const answers = [no, yes].map((answer, at) => {
    const x = Math.max(0, left + at * (cell + (lines > 1 ? 2 * MARGIN : 0)));
    return look.onLine(look.text(answer, valueFont, x, x + cell, { align: 'center' }), lines - 1);
  });
  const above = {
    y: 0,
    height: (lines - 1) * pitch,
    wrap: true,
    align: 'center',
    verticalAlign: 'middle',
  } as const;
  return [
    lines > 1 ? look.text(question, list.font, 0, box.width, above) : look.text(question, list.font, 0, left),
    ...answers,
  ];
}

function questionParts(plan: Plan, look: Look, row: Row): Part[] {
  const [question, ...answers] = questionLayout(look, row);
  const chosen = answers.flatMap(({ x, width }, at) =>
    only([is(plan.answer, '=', at)], look.onLine(look.inverted(x, x + width), look.lines - 1)),
  );
  return only([is(plan.editing, '=', row.number)], cleared(look.box), question, ...answers, ...chosen);
}

/** A part's first condition, if that is a hidden field having one value. Many parts share each. */
export function guardOf([first]: readonly Condition[]): Condition | undefined {
  return first && 'test' in first && first.test === '=' ? first : undefined;
}

/** Those with one guard stand together, and otherwise keep their order. */
function byGuard(parts: readonly Part[]): Part[] {
  const groups = new Map<string | undefined, Part[]>();
  for (const part of parts) {
    const key = JSON.stringify(guardOf(part.onlyWhen));
    groups.set(key, [...(groups.get(key) ?? []), part]);
  }
  return [...groups.values()].flat();
}

/** Bottom layer first. */
export function browsingParts(plan: Plan, look: Look): Part[] {
  return [
    ...plan.pages.flatMap((page) => [
      ...byGuard([
        ...page.rows.flatMap((row) => rowParts(plan, look, page, row)),
        ...scrollMarks(plan, look, page),
      ]),
      ...highlights(plan, look, page),
    ]),
    ...plan.pages.flatMap(({ rows }) =>
      rows.filter(asksFirst).flatMap((row) => questionParts(plan, look, row)),
    ),
  ];
}
