import { characterSteps, printedSize } from '../../../compile/moves';
import type { GlyphFormat, GlyphRun, Glyphs } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { BAND, type Point } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { restingSetOf, selectSet, setOf } from '../commands/download-steps';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { FULL_GLYPH, GLYPH, glyphRowOf, narrowDownloadOf } from '../profile';

const ORIGIN = { x: 0, y: 0 };
const UNMAGNIFIED = { x: 1, y: 1 };
/** Those that scaled text and large solids have a use for. */
const MAGNIFICATIONS = [
  { x: 2, y: 2 },
  { x: 3, y: 2 },
  { x: 4, y: 1 },
  { x: 4, y: 2 },
];

function formatsFor(model: Gu7000Model, uses: Uses, width: number, magnify: Point): GlyphFormat[] {
  const common = { cell: { width, height: BAND }, magnify, xor: false };
  const narrow = (y: number) => ({
    ...common,
    glyph: narrowDownloadOf(model),
    offset: { x: width - GLYPH.width - 1, y },
  });
  const lowerRow = glyphRowOf(model, 1);
  const narrows = lowerRow
    ? [{ ...narrow(0), y: 0 }, ...(magnify.y === 1 ? [{ ...narrow(lowerRow), y: BAND }] : [])]
    : [narrow(0)];
  return [
    ...(uses.fullDownloads ? [{ ...common, glyph: FULL_GLYPH, offset: ORIGIN }] : []),
    ...(uses.narrowDownloads ? narrows : []),
  ];
}

/** With a solid glyph, it inverts an area. */
const flipping = (magnify: Point): GlyphFormat => ({
  glyph: FULL_GLYPH,
  cell: FULL_GLYPH,
  offset: ORIGIN,
  magnify,
  xor: true,
});

/** At rest the cursor is on the glass, so the first two lines begin a byte or two away. */
export function moveCursor(model: Gu7000Model, { x, y }: Point, mayHome = true): Step[] {
  const { step } = commandsOf(model);
  if (x > 0 || y > BAND || !mayHome) return [step.setCursor({ x, band: y / BAND })];
  return y ? [step.home(), step.lineFeed()] : [step.home()];
}

/** Defining download characters turns them on, and nothing leaves them off. */
function print(model: Gu7000Model, formats: readonly GlyphFormat[], runs: readonly GlyphRun[]): Step[] {
  const { step } = commandsOf(model);
  const steps: Step[] = [];
  let current = { magnify: UNMAGNIFIED, xor: false };
  let currentSet = restingSetOf(model);
  // A run that fills its line leaves the cursor in the first hidden column, where Home and Clear are not to be trusted.
  let pastEdge = false;
  const switchTo = ({ magnify, xor }: typeof current): void => {
    if (magnify.x !== current.magnify.x || magnify.y !== current.magnify.y) steps.push(step.magnify(magnify));
    if (xor !== current.xor) steps.push(step.writeMode({ mix: xor ? 'xor' : 'copy' }));
    current = { magnify, xor };
  };
  const switchSet = (set: number): void => {
    if (set !== currentSet) steps.push(selectSet(model, set));
    currentSet = set;
  };
  const rank = ({ format }: GlyphRun): number => formats.indexOf(format);
  for (const run of [...runs].sort((a, b) => rank(a) - rank(b))) {
    const { format, codes } = run;
    switchTo(format);
    steps.push(
      step.characterWidth({ width: format.cell.width === FULL_GLYPH.width ? 'fixed2' : 'fixed1' }),
      // A line feed is as high as the characters.
      ...moveCursor(model, run, !pastEdge && (run.y === 0 || format.magnify.y === 1)),
    );
    characterSteps(run, (code) => step.character({ code })).forEach((character, index) => {
      switchSet(setOf(model, codes[index] ?? 0));
      steps.push(character);
    });
    pastEdge = run.x + codes.length * printedSize(format).width >= model.width;
  }
  switchSet(restingSetOf(model));
  switchTo({ magnify: UNMAGNIFIED, xor: false });
  return pastEdge ? [...steps, ...moveCursor(model, ORIGIN, false)] : steps;
}

export function glyphsOf(model: Gu7000Model, uses: Uses): Glyphs {
  const magnified = uses.magnifiedDownloads ? MAGNIFICATIONS : [];
  const formats = [
    // In the order of printing, which spares a change of width on the way into magnified text.
    ...[7, 6].flatMap((width) => formatsFor(model, uses, width, UNMAGNIFIED)),
    ...magnified.flatMap((magnify) => [6, 7].flatMap((width) => formatsFor(model, uses, width, magnify))),
    ...(uses.flipping && uses.fullDownloads ? [UNMAGNIFIED, ...magnified.slice(-1)].map(flipping) : []),
  ];
  return { formats, print: (runs) => print(model, formats, runs) };
}
