import { holds } from '../project/conditions';
import { fieldValue, fillPlaces, formatField, type FieldValues } from '../project/fields';
import { inLanguage } from '../project/languages';
import { cursorRowOf } from '../project/lists';
import { moversOn, type Ages, type Mover } from '../project/motion';
import type { Project } from '../project/project';
import { textsOf } from '../project/texts';
import type { Subject } from './appearance';

/** What a mover is showing. It starts again whenever this changes. */
function contentOf(mover: Mover, project: Project, values: FieldValues): string | undefined {
  const { fields } = project;
  if (!mover.conditions.every((condition) => holds(condition, fields, values, project.sourceLanguage)))
    return undefined;
  if (mover.kind === 'frames') return '';
  const { element } = mover;
  const bound = element.kind === 'menu' && fields.find(({ id }) => id === element.field);
  if (bound && bound.type === 'list')
    return JSON.stringify([cursorRowOf(bound, fields, values), formatField(bound, values, project)]);
  const index = bound ? Number(fieldValue(bound, values)) : element.kind === 'menu' ? element.value : 0;
  return `${index} ${fillPlaces(textsOf(element)[index] ?? '', fields, values, project)}`;
}

/** When each mover of a running design started. */
export class MotionClocks {
  /** The ages at which the last screen left the glass, for a transition to move it out with. */
  leftAt: Ages | undefined;

  private shown = '';
  private movers: Mover[] = [];
  private starts = new Map<string, { content: string | undefined; atMs: number }>();

  constructor(private readonly project: Project) {}

  /** Notes what is on the glass now, and gives it with the ages of its movers. */
  aged(show: Subject, language: string, nowMs: number): Subject {
    const project = inLanguage(this.project, language);
    const shown = show.kind === 'screen' ? `${language} ${show.screen}` : '';
    if (shown !== this.shown) {
      const screen = project.screens.find(({ id }) => show.kind === 'screen' && id === show.screen);
      this.leftAt = this.agesAt(nowMs);
      [this.shown, this.movers, this.starts] = [shown, screen ? moversOn(project, screen) : [], new Map()];
    }
    if (show.kind !== 'screen' || !this.movers.length) return show;
    for (const mover of this.movers) {
      const [content, start] = [contentOf(mover, project, show.values), this.starts.get(mover.key)];
      if (!start || start.content !== content) this.starts.set(mover.key, { content, atMs: nowMs });
    }
    return { ...show, ages: this.agesAt(nowMs) };
  }

  private agesAt(nowMs: number): Ages | undefined {
    const ages = Array.from(this.starts, ([key, { atMs }]) => [key, nowMs - atMs] as const);
    return ages.length ? Object.fromEntries(ages) : undefined;
  }
}
