// What every way of editing a row supplies, and what they share.
import type { Field } from '../../project/assets';
import type { Condition } from '../../project/conditions';
import type { Project } from '../../project/project';
import type { CoreAction } from '../core-rules';
import { only, type Look, type Part } from './look';
import type { Pace } from './pace';
import type { Page, Plan, Row } from './plan';
import { linesOf } from './row-parts';
import { hiddenName, is } from './terms';

/** The row that is to be edited. */
export interface Subject {
  project: Project;
  plan: Plan;
  row: Row;
  pace: Pace;
}

/** That row in one language. `looks` has the list in all of them. */
export interface Drawn {
  look: Look;
  looks: ReadonlyMap<string, Look>;
  page: Page;
  row: Row;
}

export interface Editor {
  /** Rows may share one, since only one row is edited at a time. */
  fields: Field[];
  begin: CoreAction[];
  /** One step on. A turn to the left reverses steps, so whatever must not be reversed is set. */
  turn(by: 1 | -1): CoreAction[];
  /** While these conditions hold, confirming does this and the editing goes on. */
  next?: { conditions: Condition[]; actions: CoreAction[] };
  keep: CoreAction[];
  undo: CoreAction[];
  /** What lies over the row while it is edited. */
  parts(drawn: Drawn): Part[];
}

/** A hidden field that holds the same values and shows them alike. */
export function draftOf<Like extends Field>(plan: Plan, field: Like, role = 'draft'): Like {
  const plain = { ...field, codeName: undefined, kept: undefined, clock: undefined, history: undefined };
  return { ...plain, ...hiddenName(`${plan.key} ${role} ${field.id}`) };
}

/** Parts of the first line, on whichever line the row is. */
export function inPlace(plan: Plan, { look, page, row }: Drawn, parts: readonly Part[]): Part[] {
  return linesOf(look, page, row).flatMap((line) =>
    only([is(plan.line, '=', line)], ...parts.map((part) => look.onLine(part, line))),
  );
}
