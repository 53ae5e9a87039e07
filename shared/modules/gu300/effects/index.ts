import { encodeCharacter } from '../../../fonts/code-pages';
import { standInGlyph } from '../../../fonts/stand-in';
import type { Assets, Effect, Effects, Printing } from '../../../module-contract/effects';
import type { Painter } from '../../../module-contract/painter';
import type { EffectElement, ElementOf } from '../../../project/elements';
import type { Step, Variable } from '../../../protocol/program';
import { textOfLine, withVariables } from '../../../protocol/variables';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect, type Rect } from '../../../raster/rect';
import { clippedText, missingCharacters, problemsOf, REPLACEMENT } from '../../noritake/findings';
import { fitText, type TextRun } from '../../noritake/text-cells';
import type { Commands } from '../commands';
import { addressesOf } from '../commands/addresses';
import { builtInCharacter, isAscii } from '../commands/character-tables';
import { CELL, type Gu300Model } from '../models';
import { GLYPH } from '../profile';

const SPACE = 0x20;

type ModuleText = ElementOf<'moduleText'>;

const textsIn = (elements: readonly EffectElement[]): ModuleText[] =>
  elements.filter((element) => element.kind === 'moduleText');

function codeOf(character: string): number | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  const code = isAscii(codePoint) ? codePoint : encodeCharacter('jis-x0201', codePoint);
  return code !== undefined && builtInCharacter(code, 'katakana') === codePoint ? code : undefined;
}

const printedCode = (character: string): number => codeOf(character) ?? REPLACEMENT.charCodeAt(0);
const hasCharacter = (character: string): boolean => codeOf(character) !== undefined;
const isKatakana = (character: string): boolean => !isAscii(codeOf(character) ?? SPACE);

/** Katakana are in another table, which is chosen before the text is sent. */
const PRINTING: Printing = {
  table: 'international',
  spell: (character) =>
    isKatakana(character) ? undefined : { bytes: Uint8Array.of(printedCode(character)), cells: 1 },
};

export function effectsOf(
  model: Gu300Model,
  { step }: Commands,
  painter: Painter,
  confirmed: { textAddress: boolean; katakana: boolean },
): Effects {
  const { bands, textColumns, lineCells, ofCell } = addressesOf(model);
  const layOut = (element: ModuleText, assets: Assets) =>
    fitText(assets.fill(element.text), element, CELL, model);

  const moduleText: Effect<ModuleText> = {
    label: 'Module text',
    hint: `Text in the module's own font, on its grid of ${textColumns}x${bands} cells. The preview is a stand-in of the same size.`,
    defaults: { width: 12 * CELL.width, height: CELL.height, text: 'Hello', reverse: false },
    grid: CELL,
    animated: () => false,
    draw(element, glass, assets) {
      for (const { area, characters } of layOut(element, assets).runs) {
        glass.fill(area, 0);
        characters.forEach((character, index) => {
          const glyph = standInGlyph(
            GLYPH,
            (hasCharacter(character) ? character : REPLACEMENT).charCodeAt(0),
          );
          if (glyph) glass.blit(glyph, area.x + index * CELL.width, area.y);
        });
        if (element.reverse) glass.invert(area);
      }
    },
    printing: () => PRINTING,
  };

  /** While the address of any cell but the first is in doubt, text starts there, padded with spaces that change nothing. */
  function printSteps(runs: readonly TextRun[], reverse: boolean): Step[] {
    const placed = runs.map(({ line, area, characters }) => ({
      line,
      cell: { x: area.x / CELL.width, y: area.y / CELL.height },
      codes: characters.map(printedCode),
    }));
    const padded: number[] = [];
    const inPadded = placed.map(({ line, cell, codes }) => {
      while (padded.length < cell.y * lineCells + cell.x) padded.push(SPACE);
      const start = padded.length;
      padded.push(...codes);
      return { line, start, length: codes.length };
    });
    if (padded.length === 0) return [];
    const print = (address: number, codes: number[], data: Variable): Step =>
      withVariables(step.text({ address, mix: reverse ? 'xor' : 'or', data: Uint8Array.from(codes) }), {
        data,
      });
    return [
      step.characterTable({ table: padded.every(isAscii) ? 'international' : 'katakana' }),
      ...(confirmed.textAddress
        ? placed.map(({ line, cell, codes }) => print(ofCell(cell), codes, textOfLine(line, codes.length)))
        : [print(0, padded, { kind: 'text', runs: inPadded })]),
    ];
  }

  /** Makes a run's cells dark, or lit for reverse text, unless they are known to be so. */
  function groundSteps(area: Rect, lit: boolean, drawn: Bitmap, isKnown: boolean): Step[] {
    const ground = drawn.clone().fill(area, lit);
    return isKnown && ground.equals(drawn) ? [] : painter.write(ground, area);
  }

  return {
    kinds: { moduleText },

    check: (elements, assets) =>
      textsIn(elements).flatMap((element) => {
        const { runs, clipped } = layOut(element, assets);
        const characters = runs.flatMap((run) => run.characters);
        return problemsOf(element, [
          (element.x % CELL.width !== 0 || element.y % CELL.height !== 0) && [
            'error',
            `The module prints in fixed cells. Move the text to a multiple of ${CELL.width} across and ${CELL.height} down.`,
          ],
          clipped && clippedText(element, assets),
          missingCharacters(characters, hasCharacter),
          !confirmed.katakana &&
            characters.some(isKatakana) && [
              'warning',
              "The codes of this module's katakana are assumed. Run the hardware check, or use a text element with a project font.",
            ],
        ]);
      }),

    compile(elements, drawn, assets, _, drawnChanges) {
      const start: Step[] = [];
      const stop: Step[] = [];
      const printed: Rect[] = [];
      const isKnown = (area: Rect): boolean =>
        !drawnChanges && !printed.some((earlier) => intersect(earlier, area));
      for (const element of textsIn(elements)) {
        const { runs } = layOut(element, assets);
        const credited = (steps: Step[]): Step[] => steps.map((each) => ({ ...each, sources: [element.id] }));
        const ground = runs.flatMap(({ area }) => groundSteps(area, element.reverse, drawn, isKnown(area)));
        start.push(...credited([...ground, ...printSteps(runs, element.reverse)]));
        // The real glyphs are unknown, so later differences can only be taken from the drawn dots.
        stop.push(...credited(runs.flatMap(({ area }) => painter.write(drawn, area))));
        printed.push(...runs.map(({ area }) => area));
      }
      return { start, stop, leaves: drawn, moving: [] };
    },
  };
}
