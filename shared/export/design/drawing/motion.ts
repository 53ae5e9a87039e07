// Motion is lowered to hidden fields, one for each mover of a screen. The runtime moves them on, and all else follows them.
import { fieldSchema, type Field } from '../../../project/assets';
import { blinksOf, placedElements } from '../../../project/components';
import type { PlacedElement } from '../../../project/elements';
import { inLanguage, languageCodes } from '../../../project/languages';
import { blinkMover, moversOn, ownKey, type Frames, type Mover } from '../../../project/motion';
import type { Project, Screen } from '../../../project/project';
import { fieldsUsedBy } from '../../../project/texts';
import { assetsOf } from '../../../render/assets';
import { positionOf } from '../../../render/motion';
import { FRAMES, MOVER } from '../../format/motion';
import { long, type Part, type RomRecord } from '../../format/parts';
import type { Writer } from '../writer';

/** An element whose motion has become hidden fields. One that scrolls names the field of its position. */
export type Lowered = PlacedElement & { scrolledBy?: Field };

const positionId = (index: number): string => `\nposition ${index}`;

export const isPosition = ({ id }: Field): boolean => id.startsWith('\nposition');

const fieldsShownBy = (element: PlacedElement, fields: readonly Field[]): Field[] =>
  fieldsUsedBy({ ...element, visibleWhen: undefined, blinking: undefined }, fields);

/** The movers of a screen in one language. A fixed text that fits its box is not one. */
function moversOf(project: Project, screen: Screen): Mover[] {
  return moversOn(project, screen).filter(
    (mover) =>
      mover.kind === 'frames' ||
      fieldsShownBy(mover.element, project.fields).length ||
      positionOf({ ...mover, conditions: [] }, assetsOf(project)).restMs < Infinity,
  );
}

/** As many as the busiest screen needs, since one screen shows at a time. */
export function positionFields(design: Project, screens: readonly Screen[]): Field[] {
  const counts = languageCodes(design).flatMap((code) => {
    const project = inLanguage(design, code);
    return project.screens.map((screen) =>
      screens.some(({ id }) => id === screen.id) ? moversOf(project, screen).length : 0,
    );
  });
  return Array.from({ length: Math.max(0, ...counts) }, (_, index) =>
    fieldSchema.parse({ id: positionId(index), name: `{${index}}`, type: 'number' }),
  );
}

/** One screen in one language. */
export class Motion {
  private readonly movers: Mover[];
  /** By their movers' keys, as the elements are written. */
  private readonly scrolls = new Map<string, RomRecord>();

  constructor(
    private readonly w: Writer,
    private readonly project: Project,
    private readonly screen: Screen,
  ) {
    this.movers = moversOf(project, screen);
  }

  /** All that it can show. A blink has become a condition, and a picture that plays follows a field. */
  elements(): Lowered[] {
    return placedElements(this.project, this.screen).flatMap((element) => {
      if (element.hidden) return [];
      const [blinks, position] = [blinksOf(element), this.fieldOf(ownKey(element))];
      if (!blinks.length && !position) return element;
      const lit = blinks.map((blink) => ({
        field: this.fieldOf(blinkMover(blink).key)?.id ?? '',
        is: false,
      }));
      const { within, onlyWhen = [] } = element;
      return {
        ...element,
        blinking: undefined,
        within: within && { ...within, blinks: undefined },
        onlyWhen: [...onlyWhen, ...lit],
        ...(position &&
          (element.kind === 'image' ? { field: position.id, play: undefined } : { scrolledBy: position })),
      };
    });
  }

  noteScroll(element: PlacedElement, record: RomRecord): void {
    this.scrolls.set(ownKey(element), record);
  }

  /** Call this once the elements are written. What lies off the glass has no record, and is left out. */
  moverParts(hint: string): Part[][] {
    const { values } = this.w;
    return this.movers.flatMap((mover) => {
      const scrolls = mover.kind === 'scroll';
      const content = scrolls ? this.scrolls.get(mover.key) : this.framesRecord(hint, mover);
      const field = this.fieldOf(mover.key);
      if (!content || !field) return [];
      const conditions = values.conditions(mover.conditions);
      const spans = values.spans(scrolls ? fieldsShownBy(mover.element, values.fields) : []);
      return [MOVER.pack({ position: values.offset(field), scrolls, conditions, spans, content })];
    });
  }

  private fieldOf(key: string): Field | undefined {
    return this.w.values.field(positionId(this.movers.findIndex((mover) => mover.key === key)));
  }

  private framesRecord(hint: string, { durationsMs, loops }: Frames): RomRecord {
    let endMs = 0;
    this.w.uses('FRAMES');
    return this.w.rom.add(`${hint}_frames`, [
      ...FRAMES.pack({ loops, count: durationsMs.length }),
      ...durationsMs.flatMap((ms) => long(Math.min((endMs += ms), 2 ** 31))),
    ]);
  }
}
