import { encodeCharacter } from '../../../fonts/code-pages';
import { keptFinder, keptTable, type FindKept } from '../../../fonts/kept-characters';
import type { Assets, KeptCharacter, Printing } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { concatBytes } from '../../../base/bytes';
import type { Bitmap } from '../../../raster/bitmap';
import { sameSize, type Point, type Size } from '../../../raster/rect';
import { REPLACEMENT } from '../../noritake/findings';
import {
  builtInCharacter,
  FIRST_PAGED_CODE,
  nationalCode,
  PAGES,
  RESTING_COUNTRY,
  RESTING_PAGE,
  romGlyph,
  type CodePage,
} from '../../noritake/gu-series/character-tables';
import { FIRST_CHARACTER } from '../../noritake/gu-series/commands';
import { LARGE_FONTS, type TwoByteSet } from '../../noritake/gu-series/large-fonts';
import { commandsOf, type Encoders } from '../commands';
import { FONTS, sizeName, spaced, USER_CODES, type FontSize } from '../commands/fonts';
import { AVOIDED } from '../commands/rewrite-guard';
import type { Gu3000Model } from '../models';
import { mostMagnifiedOf, profileOf } from '../profile';

export type ModuleText = ElementOf<'moduleText'>;

/** What must be set to print a character. */
interface Tables {
  page: CodePage;
  downloads: boolean;
  set?: TwoByteSet;
}

type Located = Tables & { code: number; kept?: KeptCharacter };

const AT_REST: Tables = { page: RESTING_PAGE, downloads: true };

/** One way of setting text in the built-in fonts. */
export class Lettering {
  readonly magnify: Point;
  private readonly size: FontSize;
  private readonly set: TwoByteSet | undefined;
  private readonly findKept: FindKept;
  private readonly step: Encoders;

  constructor(
    model: Gu3000Model,
    private readonly look: ModuleText,
    assets: Assets,
  ) {
    const profile = profileOf(model);
    const { id, cell } = profile.romFonts.find((font) => font.id === look.romFont) ??
      profile.romFonts[0] ?? { id: '', cell: FONTS['6x8'] };
    this.step = commandsOf(model).step;
    this.size = sizeName(cell);
    this.set = id === '16x32' ? 'shift-jis' : LARGE_FONTS.find((font) => font.id === id)?.set;
    this.magnify = { x: look.magnifyX, y: Math.min(look.magnifyY, mostMagnifiedOf(model).y) };
    this.findKept = keptFinder(
      assets.keptCharacters(profile).filter(({ dots }) => sameSize(dots, cell)),
      look,
    );
  }

  get cell(): Size {
    return { width: this.widest(' '), height: FONTS[this.size].height * this.magnify.y };
  }

  get printing(): Printing {
    const { romFont, internationalSet } = this.look;
    return {
      table: `${romFont}, ${internationalSet}${keptTable(this.look)}`,
      spell: (character) => ({
        bytes: concatBytes(this.characterSteps([character]).map(({ bytes }) => bytes)),
        cells: this.printed(character).set ? 2 : 1,
      }),
    };
  }

  has(character: string): boolean {
    return this.locate(character) !== undefined;
  }

  /** The most columns that a character takes, whatever its real glyph. */
  widest(character: string): number {
    const { width, blank } = FONTS[this.size];
    return (
      this.magnify.x * (width + (this.look.proportional ? blank : 0)) * (this.printed(character).set ? 2 : 1)
    );
  }

  dots(character: string): Bitmap {
    const { kept, set } = this.printed(character);
    const { width, height } = FONTS[this.size];
    const codePoint = (this.has(character) ? character : REPLACEMENT).codePointAt(0) ?? 0;
    const glyph = kept?.dots ?? romGlyph({ width: set ? 2 * width : width, height }, codePoint);
    const dots = spaced(glyph, this.size, this.look.proportional && !set ? 'proportional1' : 'fixed')
      .magnify(this.magnify.x, this.magnify.y)
      .clone();
    return this.look.reverse ? dots.invert() : dots;
  }

  /** `steps` between the settings of this look and those of the resting state. */
  around(steps: Step[]): Step[] {
    const { step, size, magnify } = this;
    const { proportional, reverse, internationalSet: set = RESTING_COUNTRY } = this.look;
    const changes: ([Step, Step] | false)[] = [
      size !== '6x8' && [step.fontSize({ size }), step.fontSize({ size: '6x8' })],
      magnify.x * magnify.y > 1 && [step.magnify(magnify), step.magnify({ x: 1, y: 1 })],
      proportional && [
        step.characterWidth({ width: 'proportional1' }),
        step.characterWidth({ width: 'fixed' }),
      ],
      reverse && [step.reverse({ on: true }), step.reverse({ on: false })],
      set !== RESTING_COUNTRY && [
        step.internationalSet({ set }),
        step.internationalSet({ set: RESTING_COUNTRY }),
      ],
    ];
    const made = changes.filter((change) => change !== false);
    return [...made.map(([on]) => on), ...steps, ...made.map(([, off]) => off)];
  }

  /** From and back to the tables of the resting state. `mark` is given each one-byte character's step. */
  characterSteps(characters: readonly string[], mark = (each: Step) => each): Step[] {
    const { step } = this;
    const steps: Step[] = [];
    let current = AT_REST;
    const switchTo = (wanted: Tables): void => {
      const { page, downloads, set } = wanted;
      if (page !== current.page) steps.push(step.codePage({ page }));
      if (downloads !== current.downloads) steps.push(step.useDownloads({ on: downloads }));
      if (set !== current.set)
        steps.push(step.twoByteCharacters({ on: Boolean(set) }), ...(set ? [step.twoByteSet({ set })] : []));
      current = wanted;
    };
    for (const located of characters.map((character) => this.printed(character))) {
      const { code, set } = located;
      switchTo(located);
      steps.push(
        ...(set
          ? [step.character({ code: code >> 8 }), step.character({ code: code & 0xff })]
          : [mark(step.character({ code }))]),
      );
    }
    switchTo(AT_REST);
    return steps;
  }

  private printed(character: string): Located {
    return this.locate(character) ?? { ...AT_REST, code: REPLACEMENT.charCodeAt(0) };
  }

  private locate(character: string): Located | undefined {
    const builtIn = this.locateBuiltIn(character);
    const kept = this.findKept(character, builtIn !== undefined);
    return kept ? { ...AT_REST, code: kept.code, kept } : builtIn;
  }

  private locateBuiltIn(character: string): Located | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    const { internationalSet: country = RESTING_COUNTRY } = this.look;
    const low = nationalCode(character, country) ?? codePoint;
    if (
      low >= FIRST_CHARACTER &&
      low < FIRST_PAGED_CODE - 1 &&
      builtInCharacter(low, RESTING_PAGE, country) === codePoint
    )
      return { ...AT_REST, code: low };
    for (const page of PAGES) {
      const code = encodeCharacter(page, codePoint) ?? 0;
      // A download may hide its code. Switching those off also keeps text from spelling the rewrite sequence.
      if (code >= FIRST_PAGED_CODE)
        return { page, code, downloads: !USER_CODES.includes(code) && !AVOIDED.includes(code) };
    }
    const code = this.set && encodeCharacter(this.set, codePoint);
    return code && code > 0xff ? { ...AT_REST, code, set: this.set } : undefined;
  }
}
