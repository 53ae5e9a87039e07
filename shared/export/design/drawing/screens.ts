import { cIdentifier } from '../../../base/identifiers';
import { sceneOf } from '../../../compile/scene';
import { blankGlass } from '../../../compile/target';
import { canShowIn } from '../../../project/components';
import { isEffect } from '../../../project/elements';
import { inLanguage, languageCodes } from '../../../project/languages';
import type { Screen } from '../../../project/project';
import { plainId } from '../../../project/values';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { spriteOf } from '../../../render/screen';
import { screenView } from '../../../render/timeline';
import { SCREEN } from '../../format/behaviour';
import type { RomRecord } from '../../format/parts';
import { effectSets } from '../effects/effects';
import { fixedDrawing, liveDrawing } from './elements';
import { fieldsOf, fixedEntry, liveEntry, sceneRecord, type Entry } from './entries';
import { guardedEntries } from './guards';
import type { Setting } from '../effects/live-effects';
import { Motion } from './motion';
import { stillEntries } from './stills';
import type { Writer } from '../writer';

/** The frames of an animation are stored in tiles, so that what stands still is stored once. */
const FRAME_TILE = { width: 64, height: 16 };

export function settingOf(w: Writer, hint: string, screen: Screen, language?: string): Setting {
  const project = inLanguage(w.project, language);
  const shown = project.screens[w.project.screens.indexOf(screen)] ?? screen;
  const { module } = w.target;
  const view = screenView(project, module, shown);
  w.warnings.push(...sceneOf(project, module, view).warnings);
  const motion = new Motion(w, project, shown);
  const elements = motion.elements().filter((element) => canShowIn(element, project.sourceLanguage));
  return { w, project, screen: shown, hint, elements, motion, drawn: view.drawn };
}

/** The entries of all but the effects. With `needed`, fixed dots are kept only where that is lit. */
export function drawnEntries(
  { w, project, hint: screenHint, elements, motion, drawn }: Setting,
  needed?: Bitmap,
): Entry[] {
  return guardedEntries(w, elements, (element, at) => {
    const box = intersect(element, drawn.bounds);
    if (!box || isEffect(element)) return [];
    const hint = `${screenHint}_${cIdentifier(plainId(element.id), 'element')}`;
    if (!fieldsOf(element, w.values.fields).length) {
      const sprite = spriteOf(element, assetsOf(project), w.target.module.profile);
      if (!sprite || (needed && !needed.crop(box).inkBounds())) return [];
      const dots = needed ? sprite.dots.clone().blit(needed, -sprite.x, -sprite.y, 'and') : sprite.dots;
      return fixedEntry(w, hint, dots, sprite, element.blend);
    }
    const place = { w, project, hint, motion, seen: { ...box, x: box.x - element.x, y: box.y - element.y } };
    const drawing = liveDrawing(place, element, element.scrolledBy) ?? fixedDrawing(place, element);
    return [
      liveEntry(
        w,
        hint,
        element,
        box,
        drawing,
        elements.slice(0, at).some((other) => intersect(other, box)),
      ),
    ];
  });
}

/** A screen's scene in each language. A screen with an error is refused. */
export function scenesOf(w: Writer, hint: string, screen: Screen): RomRecord[] {
  return languageCodes(w.project).map((code) => {
    const setting = settingOf(w, hint, screen, code);
    return sceneRecord(
      w,
      `${hint}_scene`,
      [...drawnEntries(setting), ...stillEntries(setting)],
      effectSets(setting),
      setting.motion.moverParts(hint),
    );
  });
}

/** A screen that is none of the design's, with one scene for all languages. */
export function bareScreen(w: Writer, hint: string, scene: RomRecord | null): RomRecord {
  const head = SCREEN.pack({ number: 0, percent: 100, timeouts: null });
  return w.rom.add(hint, [...head, ...languageCodes(w.project).map(() => scene)]);
}

/** A picture's frame, as a screen of its own. */
export function frameRecord(w: Writer, hint: string, dots: Bitmap): RomRecord {
  const ink = dots.inkBounds() ?? { ...blankGlass(w.target.module).bounds, width: 0 };
  const entries: Entry[] = [];
  const fitsTwoTiles = ink.width * ink.height <= 2 * FRAME_TILE.width * FRAME_TILE.height;
  const tile = fitsTwoTiles ? dots.bounds : FRAME_TILE;
  for (let y = 0; y < dots.height; y += tile.height) {
    for (let x = 0; x < dots.width; x += tile.width)
      entries.push(...fixedEntry(w, hint, dots.crop({ ...tile, x, y }), { x, y }, 'set'));
  }
  return bareScreen(w, hint, sceneRecord(w, `${hint}_scene`, entries));
}
