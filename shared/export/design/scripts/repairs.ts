// What the C's periodic repair sends while a screen's effects run. Only that call links these records.
import type { Step } from '../../../protocol/program';
import { toBands } from '../../../raster/rect';
import { effectOf } from '../../../render/screen';
import { bitsOf, counted } from '../../format/notation';
import type { Part, RomRecord } from '../../format/parts';
import { REPAIR, REPAIR_FLAG } from '../../format/scripts';
import { setUpSteps } from './controls';
import { effectScript } from '../effects/effect-scripts';
import type { EffectSet } from '../effects/effect-set';
import type { PlacedEffect } from '../effects/live-effects';
import { Script } from './script';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

/** The effects whose dots pass through the memory that a scroll reads from. */
const SHARE_SCROLL_MEMORY: readonly PlacedEffect['kind'][] = ['pictureBox', 'blink'];

const rowsOf = (w: Writer): Map<RomRecord, Part[]> => w.once('repairs', () => new Map<RomRecord, Part[]>());

/** Notes how to mend a set of effects. `sized` is the one whose commands depend on the length of its text. */
export function noteRepair(
  w: Writer,
  running: RomRecord,
  set: EffectSet,
  { start, stop, stopBlanks }: { start: readonly Step[]; stop: readonly Step[]; stopBlanks?: boolean },
  sized?: PlacedEffect,
): void {
  const ownerOf = ({ sources }: Step): PlacedEffect | undefined =>
    set.effects.find(({ id }) => sources?.includes(id));
  const scrolls = start.some(({ scrollMs }) => scrollMs);
  const runsOnce = (effect: PlacedEffect): boolean =>
    effect.kind === 'wipe' ||
    ('repeat' in effect && effect.repeat > 0) ||
    start.some((step) => step.waitMs && ownerOf(step) === effect);
  const wouldJump = ({ kind }: PlacedEffect): boolean =>
    kind === 'ticker' || (scrolls && SHARE_SCROLL_MEMORY.includes(kind));
  const unseen = start.filter((step) => {
    const effect = ownerOf(step);
    if (!effect) return true;
    if (runsOnce(effect) || wouldJump(effect) || effect.id === sized?.id) return false;
    return !effectOf(w.target.module, effect)?.clearedBy?.includes(step.command);
  });
  const stopping = new Set(stop.map(({ command }) => command));
  const covers = set.effects.some((effect) => effect.kind === 'screenSaver' && effect.saver !== 'alternate');
  const hidesDots = set.effects.some(
    (effect) => effect.kind !== 'blink' && set.ground.lit.crop(toBands(effect)).inkBounds(),
  );
  // Restarting the effects repairs more, so they are left running only where stopping would blank the whole glass.
  const staysRunning = stopBlanks && !hidesDots && !sized;
  rowsOf(w).set(
    running,
    REPAIR.pack({
      running,
      flags: bitsOf(REPAIR_FLAG, { covers, mayRestart: !covers && !set.effects.some(runsOnce) }),
      setUp: new Script(w).steps(setUpSteps(w, stopping)).record('set_up'),
      effects: effectScript(w, 'repair', set, unseen, false),
      restart: staysRunning ? effectScript(w, 'restart', set, start, false) : null,
    }),
  );
}

export function repairSettings(w: Writer): Settings {
  const rows = [...rowsOf(w).values()];
  return rows.length ? { REPAIRS: w.rom.add('repairs', counted(rows)) } : {};
}
