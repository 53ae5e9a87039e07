import type { UserCharacter } from '../module-contract/controls';
import type { Project } from '../project/project';
import { checked, type Step } from '../protocol/program';
import type { Moment } from '../render/appearance';
import { compileBatch } from './batch';
import { withClockSetOnce, withoutClockSetting, type ClockSetting } from './clock';
import { flipPages } from './pages';
import {
  besideEffects,
  changeBrightness,
  checkpointOf,
  defineCharacters,
  FULL_BRIGHTNESS,
  openingSteps,
  projectCharacters,
  redrawBeside,
  sceneOf,
  type Scene,
} from './scene';
import { blankGlass, type Target } from './target';

/** What the glass has been given. */
export interface Shown {
  project: Project;
  scene: Scene;
  brightness: number;
  characters: readonly UserCharacter[];
  /** The tube has been switched off. */
  off?: boolean;
}

/** Follows a design as it is edited or run. Every program that `showMoment` gives must be sent, whole and in order. */
export class Mirror {
  shown: Shown | undefined;

  /** The design's time in each clock that has been shown, by screen and element. */
  private readonly clocks = new Map<string, string>();

  /** `clockSetting` is asked when a clock first shows; it gives the design's time unless it says otherwise. */
  constructor(
    private readonly target: Target,
    private readonly clockSetting: () => ClockSetting = () => undefined,
  ) {}

  /**
   * The steps from the previous moment to this one, empty if nothing changed; the first also opens the module.
   * A screen with an error throws a `UserError`, and the mirror stays where it was.
   */
  showMoment(moment: Moment): Step[] {
    const { power } = this.target.module.controls;
    const { shown } = this;
    if (!power || !moment.off) return this.draw(moment, shown?.off ? undefined : shown);
    if (shown?.off) return [];
    const blanking = this.draw(moment, shown);
    if (this.shown) this.shown = { ...this.shown, off: true };
    // Opening a module would switch its tube on.
    return [...(shown ? blanking : []), ...power.off];
  }

  /** Without `shown`, the module is opened first. */
  private draw({ project, view, brightness }: Moment, shown: Shown | undefined): Step[] {
    const { module } = this.target;
    const scene = sceneOf(project, module, view);
    const characters = projectCharacters(project, module);
    const fresh = characters.filter(
      ({ code, dots }) => !shown?.characters.some((old) => old.code === code && old.dots.equals(dots)),
    );
    const beside = shown && !fresh.length && redrawBeside(this.target, shown.scene, scene);
    const changes = [
      ...(shown ? [] : openingSteps(project, this.target)),
      ...this.setClock(scene),
      ...changeBrightness(module, shown?.brightness ?? FULL_BRIGHTNESS, brightness),
      ...withoutClockSetting(beside || this.redraw(shown?.scene, scene, characters, fresh)),
    ];
    const steps = beside ? besideEffects(scene, changes) : changes;
    this.shown = { project, scene, brightness, characters };
    return steps.length ? checked(steps, checkpointOf(scene, brightness)) : [];
  }

  /** The clock is set when the first one shows, and again only if the designer changes the time that it starts from. */
  private setClock({ screen, effects }: Scene): Step[] {
    const step = effects?.start.find(({ clock }) => clock);
    if (!step) return [];
    const [key, time] = [JSON.stringify([screen?.id, step.sources]), step.bytes.join()];
    const isFirst = !this.clocks.size;
    const isEdited = (this.clocks.get(key) ?? time) !== time;
    this.clocks.set(key, time);
    const setting = this.clockSetting();
    return isFirst || (isEdited && !setting) ? withClockSetOnce([step], this.target, setting) : [];
  }

  private redraw(
    old: Scene | undefined,
    scene: Scene,
    characters: readonly UserCharacter[],
    fresh: readonly UserCharacter[],
  ): Step[] {
    const { module } = this.target;
    const from = old?.effects ? old.effects.leaves : (old?.drawn ?? blankGlass(module));
    const updates = compileBatch(this.target, [{ from, to: scene.drawn, times: 1 }], {
      characters,
      spare: false,
    });
    const drawing = updates.flatMap(({ show }) => show);
    const { pages } = module.painter;
    const isAnotherScreen = old && scene.screen && old.screen?.id !== scene.screen.id;
    return [
      ...(old?.effects?.stop ?? []),
      ...defineCharacters(module, fresh),
      ...(pages && isAnotherScreen ? flipPages(pages, scene.drawn, drawing) : drawing),
      ...(scene.effects?.start ?? []),
    ];
  }
}
