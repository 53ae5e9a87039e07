import { cIdentifier } from '../../base/identifiers';
import { elementName } from '../../project/element-names';
import { ownerOf } from '../../project/components';
import {
  elementSchema,
  type EffectElement,
  type ElementOf,
  type PlacedElement,
} from '../../project/elements';
import type { Project, Screen } from '../../project/project';
import type { Bitmap } from '../../raster/bitmap';
import { assetsOf } from '../../render/assets';
import { textDrawing } from './elements';
import { liveEntry, sceneRecord } from './entries';
import type { RomRecord } from './rom';
import { spellerOf, spellingParts } from './spellings';
import { liveText, styleParts, widestStep } from './texts';
import type { Writer } from './writer';

/** A screen in one language, whose effects are being written. */
export interface Setting {
  w: Writer;
  project: Project;
  screen: Screen;
  hint: string;
  /** All that it can show, effects included. */
  elements: readonly PlacedElement[];
  /** With the fields' samples. */
  drawn: Bitmap;
}

export type PlacedEffect = EffectElement & PlacedElement;

/** How far down its own scene a tape lies, so that a box may start above it. */
export const TAPE_TOP = 64;
const LONGEST_TAPE = 4096;
const LONGEST_LINE = 255;

/** An effect whose text has fields in it. The module prints it, or else it scrolls as a tape of our own dots. */
export interface LiveEffect {
  element: PlacedEffect;
  /** The longest that each line can be: in cells, or for a tape in dots. */
  lengths: number[];
  /** byte 1 for a tape, link to the text, then a style or a link to the spellings. */
  gauge: RomRecord;
  printed?: { text: RomRecord; spellings: RomRecord };
  tape?: { scene: RomRecord; height: number };
}

export function warn({ w, screen }: Setting, element: PlacedElement, what: string): void {
  const message = `"${elementName(element)}" on "${screen.name}" ${what}`;
  w.warnings.push({ severity: 'warning', screen: screen.id, element: ownerOf(element), message });
}

function tapeOf({ w, project }: Setting, hint: string, element: ElementOf<'ticker'>): LiveEffect | undefined {
  const typeface = assetsOf(project).typeface(element.font);
  const oneLine = element.text.replaceAll('\n', ' ');
  const text = typeface && liveText(w, hint, oneLine, project.fields, { typeface });
  if (!text) return undefined;
  const { height } = typeface;
  const box = { x: 0, y: TAPE_TOP, width: LONGEST_TAPE, height };
  const line = elementSchema.parse({ kind: 'text', id: 'tape', ...box, text: oneLine, font: element.font });
  const drawing = line.kind === 'text' && textDrawing({ w, project, hint }, line);
  if (!drawing) return undefined;
  w.uses('TAPES', 'SLICES');
  const dots = text.lines
    .flat()
    .reduce((total, part) => total + part.length * widestStep(typeface, part.characters), 0);
  return {
    element,
    lengths: [Math.min(dots, LONGEST_TAPE)],
    gauge: w.rom.add(`${hint}_length`, [
      1,
      text.record,
      ...styleParts(w, text, { id: element.font, typeface }),
    ]),
    tape: { scene: sceneRecord(w, `${hint}_tape`, [liveEntry(w, hint, line, box, drawing)]), height },
  };
}

export function liveEffect(setting: Setting, given: PlacedEffect): LiveEffect | undefined {
  const { w, project, drawn } = setting;
  const hint = `${setting.hint}_${cIdentifier(given.id, 'element')}`;
  if (!('text' in given) || (given.kind === 'ticker' && given.content === 'picture')) return undefined;
  if (given.kind === 'ticker' && given.content === 'text') return tapeOf(setting, hint, given);
  const text = liveText(w, hint, given.text, project.fields);
  if (!text) return undefined;
  const element = given.kind === 'characterScreen' ? { ...given, font: undefined } : given;
  if (given.kind === 'characterScreen' && given.font !== undefined)
    warn(
      setting,
      given,
      "has a field in it, so exported code prints it all in the module's own font. Use a text element for your font.",
    );
  const { speller, wanted, record } = w.once(`spellings ${element.kind} ${element.romFont}`, () => {
    const roomy = { ...element, x: 0, width: drawn.width };
    const spell = spellerOf(
      (line) => w.target.module.effects.compile([{ ...roomy, text: line }], drawn, assetsOf(project)).start,
    );
    const characters = new Set([' ']);
    return {
      speller: spell,
      wanted: characters,
      record: w.late('spellings', () => spellingParts(w, spell, characters)),
    };
  });
  const characters = text.characters.filter((character) => character !== '\n');
  for (const character of characters) wanted.add(character);
  w.alphabet.spell(characters.join(''));
  const lost = characters.filter((character) => !speller(character));
  if (lost.length)
    warn(
      setting,
      given,
      `has a field in it, so exported code prints "?" for "${lost.join('')}". Use a text element for those.`,
    );
  w.uses('PRINTS');
  const cellsOf = (part: { length: number; characters: string }): number =>
    part.length *
    Math.max(1, ...[...new Set(part.characters)].map((character) => speller(character)?.cells ?? 1));
  return {
    element,
    lengths: text.lines.map((parts) =>
      Math.min(
        LONGEST_LINE,
        parts.reduce((total, part) => total + cellsOf(part), 0),
      ),
    ),
    gauge: w.rom.add(`${hint}_length`, [0, text.record, record]),
    printed: { text: text.record, spellings: record },
  };
}
