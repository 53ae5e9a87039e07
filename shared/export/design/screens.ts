import { cIdentifier } from '../../base/identifiers';
import { sceneOf } from '../../compile/scene';
import { blankGlass } from '../../compile/target';
import { placedElements } from '../../project/components';
import { isEffect, type PlacedElement } from '../../project/elements';
import { inLanguage, languageCodes } from '../../project/languages';
import type { Project, Screen } from '../../project/project';
import { plainId } from '../../project/values';
import type { Bitmap } from '../../raster/bitmap';
import { intersect } from '../../raster/rect';
import { assetsOf } from '../../render/assets';
import { spriteOf } from '../../render/screen';
import { screenView } from '../../render/timeline';
import { effectSets } from './effects';
import { fixedDrawing, liveDrawing } from './elements';
import { fieldsOf, fixedEntry, liveEntry, sceneRecord } from './entries';
import type { Part, RomRecord } from './rom';
import { stillEntries } from './stills';
import type { Writer } from './writer';

/** The frames of an animation are stored in tiles, so that what stands still is stored once. */
const FRAME_TILE = { width: 64, height: 16 };

function entriesOf(
  w: Writer,
  project: Project,
  screenHint: string,
  element: PlacedElement,
  below: () => readonly PlacedElement[],
): Part[][] {
  const { profile } = w.target.module;
  const box = intersect(element, { x: 0, y: 0, width: profile.width, height: profile.height });
  if (!box || isEffect(element)) return [];
  const hint = `${screenHint}_${cIdentifier(plainId(element.id), 'element')}`;
  if (!fieldsOf(element, w.values.fields).length) {
    const sprite = spriteOf(element, assetsOf(project), profile);
    return sprite ? fixedEntry(w, hint, sprite.dots, sprite, element.blend) : [];
  }
  const place = { w, project, hint, seen: { ...box, x: box.x - element.x, y: box.y - element.y } };
  return [
    liveEntry(
      w,
      hint,
      element,
      box,
      liveDrawing(place, element) ?? fixedDrawing(place, element),
      below().some((other) => intersect(other, box)),
    ),
  ];
}

/** A screen's scene in each language. A screen with an error is refused. */
export function scenesOf(w: Writer, hint: string, screen: Screen): RomRecord[] {
  const index = w.project.screens.indexOf(screen);
  return languageCodes(w.project).map((code) => {
    const project = inLanguage(w.project, code);
    const shown = project.screens[index] ?? screen;
    const { module } = w.target;
    const view = screenView(project, module, shown);
    w.warnings.push(...sceneOf(project, module, view).warnings);
    const elements = placedElements(project, shown).filter(({ hidden }) => !hidden);
    const entries = elements.flatMap((element, at) =>
      entriesOf(w, project, hint, element, () => elements.slice(0, at)),
    );
    const setting = { w, project, screen: shown, hint, elements, drawn: view.drawn };
    return sceneRecord(w, `${hint}_scene`, [...entries, ...stillEntries(setting)], effectSets(setting));
  });
}

/** byte of brightness, link to its rules, links to its scene in each language. */
export function screenParts(
  brightness: number,
  rules: RomRecord | null,
  scenes: readonly RomRecord[],
): Part[] {
  return [Math.round(brightness), rules, ...scenes];
}

/** A picture's frame, as a screen of its own. */
export function frameRecord(w: Writer, hint: string, dots: Bitmap): RomRecord {
  const ink = dots.inkBounds() ?? { ...blankGlass(w.target.module).bounds, width: 0 };
  const entries: Part[][] = [];
  const small = ink.width * ink.height <= 2 * FRAME_TILE.width * FRAME_TILE.height;
  const tile = small ? dots.bounds : FRAME_TILE;
  for (let y = 0; y < dots.height; y += tile.height) {
    for (let x = 0; x < dots.width; x += tile.width)
      entries.push(...fixedEntry(w, hint, dots.crop({ ...tile, x, y }), { x, y }, 'set'));
  }
  const scene = sceneRecord(w, `${hint}_scene`, entries);
  return w.rom.add(
    hint,
    screenParts(
      100,
      null,
      languageCodes(w.project).map(() => scene),
    ),
  );
}
