import { projectCharacters } from '../../../compile/scene';
import type { Assets, CompiledEffects } from '../../../module-contract/effects';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { assetsOf } from '../../../render/assets';
import { effectOf } from '../../../render/screen';
import { FILLER, liveEffect, type LiveEffect, type PlacedEffect, type Setting } from './live-effects';

/** The drawn dots under a screen's effects. */
export interface Ground {
  /** Every dot that any values of the fields could light. */
  lit: Bitmap;
  /** Whether they can change in the effects' bands. */
  changes: boolean;
}

/** One text with fields is no longer than this. */
export interface LengthLimit {
  live: LiveEffect;
  length: number;
}

const DRAWN_LINE = 'the line that the runtime draws';

/** Effects that show together, with placeholders for the texts that have fields in them. */
export class EffectSet {
  readonly live: readonly LiveEffect[];

  constructor(
    private readonly setting: Setting,
    readonly effects: readonly PlacedEffect[],
    readonly ground: Ground,
  ) {
    this.live = effects.flatMap((effect) => liveEffect(setting, effect) ?? []);
  }

  /** The text with fields that a step belongs to. */
  liveOf({ sources }: Step): LiveEffect | undefined {
    return this.live.find(({ element }) => sources?.includes(element.id));
  }

  /** With each text as long as it can be. */
  compile(limit?: LengthLimit, drawn = this.setting.drawn): CompiledEffects {
    const { w, project } = this.setting;
    const { module } = w.target;
    const { elements, assets } = this.withPlaceholders(limit);
    return module.effects.compile(
      elements,
      drawn,
      assets,
      projectCharacters(project, module),
      this.ground.changes,
    );
  }

  /** Whether the module can take a text of this length. */
  fits(limit: LengthLimit): boolean {
    const { elements, assets } = this.withPlaceholders(limit);
    return this.setting.w.target.module.effects
      .check(elements, assets)
      .every(({ severity }) => severity !== 'error');
  }

  /** Whether a text is sent inside one command, instead of a character at a time. */
  printsInPayload(live: LiveEffect): boolean {
    return this.compile().start.some(
      (step) => this.liveOf(step) === live && step.variables && step.bytes.length > 1,
    );
  }

  /** Whether spaces after a short text would change the picture, as they do in reverse or over drawn dots. */
  spacesShow(): boolean {
    const picture = (line: (length: number) => string): Bitmap => {
      const { elements, assets } = this.withPlaceholders(undefined, line);
      const glass = this.ground.lit.clone();
      for (const element of elements)
        effectOf(this.setting.w.target.module, element)?.draw(element, glass, assets);
      return glass;
    };
    const short = (length: number): string => FILLER.slice(0, length);
    return !picture(short).equals(picture((length) => short(length).padEnd(length)));
  }

  private withPlaceholders(
    limit?: LengthLimit,
    line = (length: number): string => FILLER.repeat(length),
  ): { elements: PlacedEffect[]; assets: Assets } {
    const drawnLines = new Map<string, Bitmap>();
    const elements = this.effects.map((element, index) => {
      const live = this.live.find((each) => each.element.id === element.id);
      if (!live) return element;
      const lengths = live.lengths.map((length) =>
        limit?.live === live ? Math.min(length, limit.length) : length,
      );
      const text = live.drawn ? `${DRAWN_LINE} ${index}` : lengths.map(line).join('\n');
      if (live.drawn) drawnLines.set(text, new Bitmap(Math.max(1, ...lengths), live.drawn.height));
      return { ...live.element, text };
    });
    const real = assetsOf(this.setting.project);
    const textLine: Assets['textLine'] = (text, font) => drawnLines.get(text) ?? real.textLine(text, font);
    return { elements, assets: { ...real, textLine } };
  }
}
