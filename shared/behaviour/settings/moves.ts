// How the highlight moves through a list, as actions on its plan's fields.
import type { Condition } from '../../project/conditions';
import type { NumberField } from '../../project/fields';
import type { CoreAction } from '../core-rules';
import { topAfter, type Page, type Plan, type Row } from './plan';
import { add, copy, counter, is, set, upTo, when } from './terms';

export class Moves {
  /** For each depth, the line of the row whose sub-list is open. */
  readonly parentLines: NumberField[];

  /** `lines` is how many the box holds in each language. */
  constructor(
    private readonly plan: Plan,
    private readonly lines: ReadonlyMap<string, number>,
    private readonly wraps: boolean,
  ) {
    const depth = Math.max(...plan.pages.map((page) => page.depth));
    this.parentLines = upTo(depth).map((at) => counter(`${plan.key} line ${at}`, 255));
  }

  get differsByLanguage(): boolean {
    return new Set(this.lines.values()).size > 1;
  }

  isOn({ first, last }: Page): Condition[] {
    const { row, pages } = this.plan;
    return [
      ...(first > 1 ? [is(row, '>=', first - 1)] : []),
      ...(pages.some((other) => other.first > first) ? [is(row, '<=', last)] : []),
    ];
  }

  /** To the next row that shows, or the one before. */
  move(page: Page, by: 1 | -1): CoreAction[] {
    const { row, line } = this.plan;
    const [start, end] = by > 0 ? [page.first, page.last + 1] : [page.last, page.first - 1];
    const pastTheEnd = this.wraps
      ? [set(row, start), set(line, by > 0 ? 0 : 255), ...this.skip(page, by)]
      : [add(row, -by), ...this.skip(page, by > 0 ? -1 : 1)];
    const moved = [
      ...[add(row, by), ...this.skip(page, by)],
      ...when([is(row, '!=', end)], add(line, by)),
      ...when([is(row, '=', end)], pastTheEnd),
      ...this.arranged(page),
    ];
    return when(this.canBeEmpty(page) ? [is(row, '>=', page.first)] : [], moved);
  }

  /** To a page's first row. */
  open(page: Page): CoreAction[] {
    return [set(this.plan.row, page.first), set(this.plan.line, 0), ...this.settled(page)];
  }

  enter(page: Page): CoreAction[] {
    const saved = this.parentLines[page.depth - 1];
    return [...(saved ? [copy(this.plan.line, saved)] : []), ...this.open(page)];
  }

  /** Back to the row that opened a sub-list. */
  leave(to: Page, opener: Row): CoreAction[] {
    const { row, line } = this.plan;
    return [set(row, opener.number), copy(this.parentLines[to.depth] ?? line, line), ...this.settled(to)];
  }

  /** Off a row that is hidden, to the next that shows or else the one before. */
  settled(page: Page): CoreAction[] {
    const { row } = this.plan;
    const isEmpty = this.canBeEmpty(page);
    return [
      ...(isEmpty ? when([is(row, '<', page.first)], set(row, page.first)) : []),
      ...this.skip(page, 1),
      ...(isEmpty || page.hiding.length
        ? when([is(row, '>', page.last)], set(row, page.last), this.skip(page, -1))
        : []),
      ...this.arranged(page),
    ];
  }

  private canBeEmpty({ rows, hiding }: Page): boolean {
    return hiding.length === rows.length;
  }

  private skip({ hiding }: Page, by: 1 | -1): CoreAction[] {
    const { row } = this.plan;
    return (by > 0 ? hiding : [...hiding].reverse()).flatMap(({ number, isHidden }) =>
      when([is(row, '=', number), isHidden], add(row, by)),
    );
  }

  /** Works the tops out from the row and its line. It is one action, so that an export stores it once. */
  private arranged(page: Page): CoreAction[] {
    const counts = [...this.lines];
    const actions = this.differsByLanguage
      ? counts.flatMap(([language, lines]) => when([{ language, is: true }], this.scrolled(page, lines)))
      : this.scrolled(page, counts[0]?.[1] ?? 1);
    return [{ kind: 'if', conditions: [], actions }];
  }

  private scrolled({ first, last, hiding, rows }: Page, lines: number): CoreAction[] {
    const { plan } = this;
    const { row, line } = plan;
    const [top, lastTop] = [topAfter(plan, 0), topAfter(plan, hiding.length)];
    const lowest = Math.max(0, Math.min(lines, rows.length) - 1);
    const own = plan.tops.slice(0, hiding.length + 1);
    // Where rows have gone from above the highlight, there are too few to put it on its old line.
    const rising = upTo(lowest).flatMap((at) =>
      when(
        [is(line, '>', at)],
        hiding.length ? when([is(top, '<=', first)], set(line, at)) : [],
        hiding.length ? when([is(top, '>', first)], add(top, -1)) : add(top, -1),
      ),
    );
    // No line is left blank below while rows are out of view above.
    const canFallShort = hiding.length > 0 || this.differsByLanguage;
    const filling = upTo(canFallShort ? lowest : 0).flatMap(() =>
      when(
        [is(top, '>', first), is(lastTop, '>', Math.max(0, last - lines + 1))],
        own.map((each) => add(each, -1)),
        add(line, 1),
      ),
    );
    return [
      ...when([is(line, '>', lowest)], set(line, lowest)),
      copy(row, top),
      ...hiding.flatMap(({ number, isHidden }) => when([is(row, '>', number), isHidden], add(top, -1))),
      ...(hiding.length === rows.length ? when([is(row, '<', first)], set(top, first), set(line, 0)) : []),
      ...rising,
      ...hiding.flatMap(({ isHidden }, at) => [
        copy(topAfter(plan, at), topAfter(plan, at + 1)),
        ...when([isHidden], add(topAfter(plan, at + 1), 1)),
      ]),
      ...plan.tops.slice(own.length).map((unused) => set(unused, 0)),
      ...filling,
    ];
  }
}
