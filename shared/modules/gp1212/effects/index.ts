import type { Assets, CompiledEffects, Effects } from '../../../module-contract/effects';
import { perModel } from '../../../module-contract/family';
import { elementName } from '../../../project/element-names';
import type { EffectElement } from '../../../project/elements';
import type { Problem } from '../../../project/problem';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { intersect, toBands, type Rect } from '../../../raster/rect';
import type { Fault } from '../../../render/element-problems';
import { commandsOf } from '../commands';
import { BOXES, placeOf, SPARE_BOX } from '../commands/layout';
import type { Gp1212Model } from '../models';
import { clock } from './clock';
import type { NativeEffect } from './native-effect';
import { blink, periodOf, pictureBox } from './pictures';
import { moduleTextOf, textBoxOf } from './texts';
import { tickerOf } from './ticker';

/**
 * In the order in which they start: text before any picture box is selected, and the ticker after the boxes that
 * pass through the data memory.
 */
const kindsOf = perModel((model: Gp1212Model) => ({
  moduleText: moduleTextOf(model),
  textBox: textBoxOf(model),
  clock,
  pictureBox,
  blink,
  ticker: tickerOf(model),
}));
const AVAILABLE = { 'text box': BOXES, 'picture box': BOXES, 'scroll box': 1, clock: 1 };

interface Placed {
  element: EffectElement;
  effect: NativeEffect<EffectElement>;
  area: Rect;
  /** Its number among those that use the same thing, from 1. */
  box: number;
}

function place(model: Gp1212Model, elements: readonly EffectElement[], assets: Assets): Placed[] {
  const counts = new Map<string | undefined, number>();
  return elements.flatMap((element) => {
    const effect = (kindsOf(model) as Effects['kinds'])[element.kind] as
      NativeEffect<EffectElement> | undefined;
    if (!effect) return [];
    const box = (counts.get(effect.uses) ?? 0) + 1;
    counts.set(effect.uses, box);
    return { element, effect, area: effect.area(element, assets), box };
  });
}

function blinks({ element }: Placed): boolean {
  return element.kind === 'blink' || ('style' in element && element.style === 'blink');
}

/** The first blink element sets the pace for all that blinks. */
function screenPeriod(all: readonly Placed[]): ReturnType<typeof periodOf> {
  const first = all.find(({ element }) => element.kind === 'blink')?.element;
  return first?.kind === 'blink' ? periodOf(first) : '1 s';
}

function* faultsAmong({ element, effect, area, box }: Placed, below: readonly Placed[]): Generator<Fault> {
  if (effect.uses && box > AVAILABLE[effect.uses]) {
    const most = AVAILABLE[effect.uses];
    yield ['error', `needs a ${effect.uses}, and the module has only ${most}. Move it to another screen.`];
  }
  const covered = below.find((other) => intersect(other.area, area));
  if (covered) {
    yield ['error', `overlaps "${elementName(covered.element)}", another effect. Move them apart.`];
  }
  const hasLeader = below.some((other) => other.element.kind === 'blink');
  if (element.kind === 'blink' && hasLeader && periodOf(element) !== screenPeriod(below)) {
    yield [
      'warning',
      'will blink at the pace of the first, as the module has only one. Give them the same time.',
    ];
  }
}

function check(model: Gp1212Model, elements: readonly EffectElement[], assets: Assets): Problem[] {
  return place(model, elements, assets).flatMap((placed, index, all) => {
    const { element, effect } = placed;
    return [...effect.faults(element, assets), ...faultsAmong(placed, all.slice(0, index))].map(
      ([severity, predicate]) => ({
        severity,
        message: `"${elementName(element)}" ${predicate}`,
        element: element.id,
      }),
    );
  });
}

/** The real shapes of module text are unknown, so each effect's bands are blanked rather than trusted. */
function ending(
  model: Gp1212Model,
  all: readonly Placed[],
  drawn: Bitmap,
): Pick<CompiledEffects, 'stop' | 'leaves'> {
  const { step } = commandsOf(model);
  const areas = all.map(({ area }) => toBands(area));
  const uses = new Set(all.map(({ effect }) => effect.uses));
  const leaves = areas.reduce((dots, area) => dots.fill(area, 0), drawn.clone());
  const deselect = step.selectBmpBox({ box: 0 });
  // Only a clear is documented to end a blink.
  if (all.some(blinks) || !leaves.inkBounds()) {
    return { stop: [step.clear(), deselect], leaves: new Bitmap(drawn.width, drawn.height) };
  }
  const stop = [
    ...(uses.has('scroll box') ? [step.stopScroll()] : []),
    ...(uses.has('clock') ? [step.hideClock()] : []),
    ...(uses.has('picture box') ? [deselect] : []),
    ...areas.flatMap((area) => [
      step.defineBmpBox({ box: SPARE_BOX, ...placeOf(model, area) }),
      step.selectBmpBox({ box: SPARE_BOX }),
      step.clearBmpBox(),
    ]),
    deselect,
  ];
  return { stop, leaves };
}

function compile(
  model: Gp1212Model,
  elements: readonly EffectElement[],
  drawn: Bitmap,
  assets: Assets,
): CompiledEffects {
  const { step } = commandsOf(model);
  const all = place(model, elements, assets).filter(({ area }) => area.width && area.height);
  const rank = ({ element }: Placed): number => Object.keys(kindsOf(model)).indexOf(element.kind);
  // picture boxes keep their order, so that the spare one is the one left selected.
  const inOrder = [...all].sort((a, b) => (a.effect.uses === b.effect.uses ? 0 : rank(a) - rank(b)));
  const start: Step[] = [
    ...(all.some(blinks) ? [step.blinkPeriod({ period: screenPeriod(all) })] : []),
    ...inOrder.flatMap(({ element, effect, area, box }) =>
      effect
        .start(element, { model, step, assets, drawn, box })
        .map((each) => ({ ...each, sources: [element.id], area })),
    ),
  ];
  const moving = all.filter(({ element, effect }) => effect.animated(element)).map(({ area }) => area);
  const [flashPicture] = all.flatMap(({ element, effect }) => {
    const dots = effect.flashPicture?.(element, assets);
    return dots ? { key: element.id, name: elementName(element), dots } : [];
  });
  return { start, moving, flashPicture, ...ending(model, all, drawn) };
}

export function effectsOf(model: Gp1212Model): Effects {
  return {
    kinds: kindsOf(model),
    check: (elements, assets) => check(model, elements, assets),
    compile: (elements, drawn, assets) => compile(model, elements, drawn, assets),
  };
}
