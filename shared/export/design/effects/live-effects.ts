import { cIdentifier } from '../../../base/identifiers';
import { ownerOf } from '../../../project/components';
import { elementName } from '../../../project/element-names';
import {
  elementSchema,
  isEffect,
  type EffectElement,
  type ElementOf,
  type PlacedElement,
} from '../../../project/elements';
import { splitPlaces } from '../../../project/fields';
import type { Project, Screen } from '../../../project/project';
import { plainId } from '../../../project/values';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { effectOf } from '../../../render/screen';
import type { RomRecord } from '../../format/parts';
import { MEASURE } from '../../format/scripts';
import { textDrawing } from '../drawing/elements';
import { fieldsOf, liveEntry, sceneRecord } from '../drawing/entries';
import type { Lowered, Motion } from '../drawing/motion';
import { spellingsRecord } from './spellings';
import { letteringOf, widestStep } from '../drawing/fonts';
import { liveText } from '../drawing/texts';
import type { Writer } from '../writer';

/** A screen in one language, whose effects are being written. */
export interface Setting {
  w: Writer;
  project: Project;
  screen: Screen;
  hint: string;
  /** All that it can show, effects included. */
  elements: readonly Lowered[];
  motion: Motion;
  /** With the fields' samples. */
  drawn: Bitmap;
}

export type PlacedEffect = EffectElement & PlacedElement;

/** What stands for each character of a text with fields, while its effect is compiled. */
export const FILLER = 'H';
/** How far down its own scene a drawn line lies, so that a box may start above it. */
export const LINE_TOP = 64;
const LONGEST_DRAWN_LINE = 4096;
const LONGEST_PRINTED_LINE = 255;

/** An effect whose text has fields in it. The module prints it, or else the runtime draws it as one line of dots. */
export interface LiveEffect {
  element: PlacedEffect;
  /** The longest that each line can be: in cells if it is printed, and in dots if it is drawn. */
  lengths: number[];
  /** What the runtime measures it by. */
  measure: RomRecord;
  printed?: { text: RomRecord; spellings: RomRecord };
  drawn?: { scene: RomRecord; height: number };
}

export function warn({ w, screen }: Setting, element: PlacedElement, what: string): void {
  const message = `"${elementName(element)}" on "${screen.name}" ${what}`;
  w.warnings.push({ severity: 'warning', screen: screen.id, element: ownerOf(element), message });
}

function drawnText(
  { w, project }: Setting,
  hint: string,
  element: ElementOf<'ticker'>,
): LiveEffect | undefined {
  const typeface = assetsOf(project).typeface(element.font);
  const oneLine = element.text.replaceAll('\n', ' ');
  const text = typeface && liveText(w, hint, oneLine, project, { typeface });
  if (!text) return undefined;
  const { height } = typeface;
  const box = { x: 0, y: LINE_TOP, width: LONGEST_DRAWN_LINE, height };
  const line = elementSchema.parse({ kind: 'text', id: 'line', ...box, text: oneLine, font: element.font });
  const drawing = line.kind === 'text' && textDrawing({ w, project, hint }, line);
  if (!drawing) return undefined;
  w.uses('OFF_SCREEN', 'SLICES');
  const dots = text.lines
    .flat()
    .reduce((total, part) => total + part.length * widestStep(typeface, part.characters), 0);
  return {
    element,
    lengths: [Math.min(dots, LONGEST_DRAWN_LINE)],
    measure: w.rom.add(
      `${hint}_length`,
      MEASURE.pack({ inDots: true, lettering: letteringOf(w, text, { id: element.font, typeface }) }),
    ),
    drawn: { scene: sceneRecord(w, `${hint}_line`, [liveEntry(w, hint, line, box, drawing)]), height },
  };
}

function printedText(
  setting: Setting,
  hint: string,
  given: PlacedEffect & { text: string },
): LiveEffect | undefined {
  const { w, project } = setting;
  const printing = effectOf(w.target.module, given)?.printing?.(given, assetsOf(project));
  const text = liveText(w, hint, printing?.oneLine ? given.text.replaceAll('\n', ' ') : given.text, project);
  if (!text || !printing) return undefined;
  const element = given.kind === 'characterScreen' ? { ...given, font: undefined } : given;
  if (given.kind === 'characterScreen' && given.font !== undefined)
    warn(
      setting,
      given,
      'has a field in it, so exported code takes from your font only the characters under "Also send". Put those that it needs there.',
    );
  const characters = text.characters.filter((character) => character !== '\n');
  const lost = characters.filter((character) => !printing.spell(character));
  if (lost.length)
    warn(
      setting,
      given,
      `has a field in it, so exported code prints "?" for "${lost.join('')}". Use a text element for those.`,
    );
  const spellings = spellingsRecord(w, printing, characters);
  const cellsOf = (part: { length: number; characters: string }): number =>
    part.length *
    Math.max(1, ...[...new Set(part.characters)].map((character) => printing.spell(character)?.cells ?? 1));
  return {
    element,
    lengths: text.lines.map((parts) =>
      Math.min(
        LONGEST_PRINTED_LINE,
        parts.reduce((total, part) => total + cellsOf(part), 0),
      ),
    ),
    measure: w.rom.add(
      `${hint}_length`,
      MEASURE.pack({
        inDots: false,
        lettering: { text: text.record, style: { font: spellings, spacing: 0 } },
      }),
    ),
    printed: { text: text.record, spellings },
  };
}

const isPrinted = (effect: PlacedEffect): effect is PlacedEffect & { text: string } =>
  'text' in effect && (effect.kind !== 'ticker' || effect.content === 'moduleText');

function hasUnprintableField({ w, project }: Setting, effect: PlacedEffect): boolean {
  const hasField =
    isPrinted(effect) && splitPlaces(effect.text, project.fields).some((part) => typeof part !== 'string');
  return hasField && !effectOf(w.target.module, effect)?.printing?.(effect, assetsOf(project));
}

/** Whether starting it would undo a change to the dots near it. */
function undoesChanges(setting: Setting, effect: PlacedEffect): boolean {
  const { w, project, elements } = setting;
  const area = effectOf(w.target.module, effect)?.repaints?.(effect);
  const changes = (other: PlacedElement): boolean =>
    isEffect(other)
      ? hasUnprintableField(setting, other)
      : Boolean(project.idle.shift ?? fieldsOf(other, w.values.fields).length);
  return elements.some((other) => area && intersect(other, area) && changes(other));
}

/** Whether the runtime draws its still picture instead of having the module run it. */
export function isStill(setting: Setting, effect: PlacedEffect): boolean {
  return (
    setting.w.target.module.plain || hasUnprintableField(setting, effect) || undoesChanges(setting, effect)
  );
}

/** Nothing for an effect that shows no field. */
export function liveEffect(setting: Setting, effect: PlacedEffect): LiveEffect | undefined {
  const hint = `${setting.hint}_${cIdentifier(plainId(effect.id), 'element')}`;
  if (effect.kind === 'ticker' && effect.content === 'text') return drawnText(setting, hint, effect);
  return isPrinted(effect) ? printedText(setting, hint, effect) : undefined;
}
