import { projectCharacters } from '../../compile/scene';
import { blankGlass } from '../../compile/target';
import { sendProgram } from '../../compile/timing';
import { Emulator } from '../../emulate/emulator';
import type { Assets, CompiledEffects } from '../../module-contract/effects';
import { isEffect } from '../../project/elements';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { BAND, intersect, toBands } from '../../raster/rect';
import { assetsOf } from '../../render/assets';
import { effectOf } from '../../render/screen';
import { effectScript, sideBySide, type DotSource, type MarkedLine, type Probed } from './effect-scripts';
import { fieldsOf } from './entries';
import { noise, topBitOf } from './lanes';
import { TAPE_TOP, type LiveEffect, type PlacedEffect, type Setting } from './live-effects';
import type { RomRecord } from './rom';
import { FILLER } from './spellings';

const MARKERS = 'ABCDEFGIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const TAPE = 'tape of a live ticker';

/** What stands in for a live text's line. */
type Line = (length: number, live: LiveEffect, line: number) => string;

interface Trial {
  line?: Line;
  drawn?: Bitmap;
  seed?: number;
  /** One live text is no longer than this. */
  rung?: { live: LiveEffect; length: number };
}

const filled: Line = (length) => FILLER.repeat(length);
/** A short value, made up with spaces or not. */
export const short =
  (padded: boolean): Line =>
  (length) =>
    'i'.slice(0, length).padEnd(padded ? length : 0);

/** Effects that show together, compiled with stand-ins for all that changes while they run. */
export class EffectTrials {
  /** The drawn dots, with all lit that may come to be. */
  readonly ground: Bitmap;
  private readonly lines: (MarkedLine & { live: LiveEffect })[];

  constructor(
    private readonly setting: Setting,
    readonly effects: readonly PlacedEffect[],
    readonly live: readonly LiveEffect[],
  ) {
    const { w, drawn, elements, project } = setting;
    this.ground = drawn.clone();
    for (const element of elements)
      if (!isEffect(element) && fieldsOf(element, w.values.fields).length) this.ground.fill(element);
    if (project.idle.shift)
      this.ground.blit(this.ground.clone(), 1, 0, 'or').blit(this.ground.clone(), 0, 1, 'or');
    this.lines = live
      .flatMap((each) =>
        each.lengths.flatMap((_, line) => (each.printed ? { ...each.printed, line, live: each } : [])),
      )
      .map((line, index) => ({ ...line, marker: MARKERS.charCodeAt(index % MARKERS.length) }));
  }

  /** Whether the drawn dots in the effects' bands can change. */
  get groundMoves(): boolean {
    const { drawn, project, elements, w } = this.setting;
    const live = elements.filter(
      (element) => !isEffect(element) && fieldsOf(element, w.values.fields).length,
    );
    return this.effects
      .map(toBands)
      .some(
        (box) =>
          live.some((element) => intersect(element, box)) ||
          (project.idle.shift && !this.ground.crop(box).equals(drawn.crop(box))),
      );
  }

  compile(trial: Trial, only = this.effects): CompiledEffects {
    const { w, project, drawn } = this.setting;
    const { module } = w.target;
    const { elements, assets } = this.standIns(trial, only);
    return module.effects.compile(elements, trial.drawn ?? drawn, assets, projectCharacters(project, module));
  }

  hasErrors(trial: Trial): boolean {
    const { elements, assets } = this.standIns(trial);
    return this.setting.w.target.module.effects
      .check(elements, assets)
      .some(({ severity }) => severity === 'error');
  }

  /** The still picture over the ground. */
  picture(line: Line): Bitmap {
    const { elements, assets } = this.standIns({ line });
    const glass = this.ground.clone();
    for (const element of elements)
      effectOf(this.setting.w.target.module, element)?.draw(element, glass, assets);
    return glass;
  }

  /** Whether the steps that `keeps` picks, sent again with a short text, leave nothing of a long one. */
  overwrites(live: LiveEffect, keeps: (step: Step) => boolean): boolean {
    const { module, link } = this.setting.w.target;
    const line: Line = (length, each, index) => (each === live ? short(true) : filled)(length, each, index);
    const [before, after] = [
      this.compile({ drawn: this.ground }),
      this.compile({ line, drawn: this.ground }),
    ];
    const program = [
      ...module.controls.open(link),
      ...module.painter.write(this.ground, this.ground.bounds),
      ...before.start,
      ...after.start.filter(keeps),
    ];
    const emulator = new Emulator(module, { link });
    sendProgram(emulator, link, program);
    const wrong = emulator.drain().glass().dots.blit(this.picture(line), 0, 0, 'xor');
    // What blinks or scrolls cannot be judged, and an effect that does only that is taken on trust.
    for (const area of after.moving) wrong.fill(area, 0);
    return !emulator.warnings.length && !wrong.inkBounds();
  }

  /** The steps of the start, beside the same with marked lines and with other dots. */
  probe(rung: Trial['rung'], followsGround: boolean): Probed[] | undefined {
    const drawn = (seed: number): Bitmap | undefined =>
      followsGround ? noise(this.ground, seed) : undefined;
    const marked: Line = (length, live, line) =>
      String.fromCharCode(
        this.lines.find((each) => each.live === live && each.line === line)?.marker ?? 0,
      ).repeat(length);
    const start = (trial: Trial): Step[] => this.compile({ rung, seed: 1, drawn: drawn(1), ...trial }).start;
    return sideBySide(start({}), start({ line: marked }), start({ seed: 2, drawn: drawn(2) }));
  }

  script(
    hint: string,
    probed: readonly Probed[],
    rung: Trial['rung'],
    padded: boolean,
  ): RomRecord | undefined {
    const { w } = this.setting;
    const bands = Array.from({ length: this.ground.height / BAND }, (_, band) => band * BAND);
    const corners = this.effects.flatMap(({ x }) => bands.map((y) => ({ x, y })));
    const tapes = this.live.flatMap<DotSource>((live) => {
      const around = Array.from({ length: 2 * TAPE_TOP }, (_, row) => ({ x: 0, y: row - TAPE_TOP }));
      return live.tape
        ? { dots: this.tape(live, { rung, seed: 1 }), scene: live.tape.scene, top: TAPE_TOP, corners: around }
        : [];
    });
    const sources = [...tapes, { dots: noise(blankGlass(w.target.module), 1), scene: null, top: 0, corners }];
    return effectScript(w, hint, probed, { lines: this.lines, sources, topBit: topBitOf(w.target), padded });
  }

  private lengthsOf(live: LiveEffect, { rung }: Trial): number[] {
    return live.lengths.map((length) => (rung?.live === live ? Math.min(length, rung.length) : length));
  }

  private tape(live: LiveEffect, trial: Trial): Bitmap {
    return noise(
      { width: Math.max(1, ...this.lengthsOf(live, trial)), height: live.tape?.height ?? 1 },
      10 + (trial.seed ?? 1),
    );
  }

  private standIns(trial: Trial, only = this.effects): { elements: PlacedEffect[]; assets: Assets } {
    const real = assetsOf(this.setting.project);
    const taped = this.live.find(({ tape }) => tape);
    const elements = only.map((element) => {
      const live = this.live.find((each) => each.element.id === element.id);
      if (!live) return element;
      const lines = this.lengthsOf(live, trial).map((length, line) =>
        (trial.line ?? filled)(length, live, line),
      );
      return { ...live.element, text: live.tape ? TAPE : lines.join('\n') };
    });
    const textLine: Assets['textLine'] = (text, font) =>
      taped && text === TAPE ? this.tape(taped, trial) : real.textLine(text, font);
    return { elements, assets: { ...real, textLine } };
  }
}
