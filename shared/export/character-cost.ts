import { UserError } from '../base/errors';
import { moduleOf } from '../modules/registry';
import type { PlacedElement } from '../project/elements';
import { isWorded, type TextField } from '../project/fields';
import { createProject, type Project } from '../project/project';
import { withTexts } from '../project/texts';
import { repertoireOf } from '../render/firmware-text';
import { flashOf } from './c/needs';
import { designOf } from './design/design';
import { planDriver } from './routines';

/** By each text field's id: bytes of flash, or why the export refuses what shows the field. */
export type CharacterCosts = Partial<Record<string, number | string>>;

/** The flash that exported C needs for a design of one field, and of a screen for each element that shows it. */
function flashFor(project: Project, field: TextField, elements: readonly PlacedElement[]): number {
  const screens = elements.map((element, at) => {
    const alone = {
      ...withTexts(element, [`{${field.name}}`]),
      visibleWhen: undefined,
      blinking: undefined,
      field: undefined,
    };
    return { id: `screen-${at}`, name: `Screen ${at}`, brightness: 100, groups: [], elements: [alone] };
  });
  const { module, fonts, fallbackFonts } = project;
  const probe = { ...createProject(module), fonts, fallbackFonts, fields: [field], screens };
  const link = moduleOf(project).links.find(({ bus }) => bus !== 'hid')?.id;
  const job = { content: { kind: 'screen', id: 'screen-0' }, link } as const;
  return flashOf(designOf(planDriver(probe, { format: 'c', job, only: false }), 'c'));
}

/**
 * What each text field's listed characters take, in every font and scale that shows it.
 * Each is measured by itself, though fields in one font share their glyphs.
 */
export function characterCosts(project: Project): CharacterCosts {
  const { places } = repertoireOf(project);
  const costs = project.fields.flatMap((field): [string, number | string][] => {
    if (!isWorded(field)) return [];
    const own = places.filter((place) => place.field === field.id);
    const elements = [...new Map(own.map(({ glyphs, element }) => [glyphs, element])).values()];
    const { id, name, maxLength } = field;
    const flashWith = (characters: string): number =>
      flashFor(project, { id, name, type: 'text', maxLength, sample: '', characters }, elements);
    try {
      return [[field.id, elements.length ? flashWith(field.characters) - flashWith(' ') : 0]];
    } catch (error) {
      if (error instanceof UserError) return [[field.id, error.reason]];
      throw error;
    }
  });
  return Object.fromEntries(costs);
}
