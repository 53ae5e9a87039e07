import { characterSteps } from '../../../compile/moves';
import type { GlyphFormat, GlyphRun, Glyphs } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { BAND, type Point } from '../../../raster/rect';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { GLYPH } from '../profile';

const FULL_GLYPH = { width: 7, height: BAND };
const ORIGIN = { x: 0, y: 0 };
const UNMAGNIFIED = { x: 1, y: 1 };
/** Those that scaled text and large solids have a use for. */
const MAGNIFICATIONS = [UNMAGNIFIED, { x: 2, y: 2 }, { x: 3, y: 2 }, { x: 4, y: 1 }, { x: 4, y: 2 }];

function formatsFor(width: number, magnify: Point): GlyphFormat[] {
  const common = { cell: { width, height: BAND }, magnify, xor: false };
  const x = width - GLYPH.width - 1;
  return [
    { ...common, glyph: FULL_GLYPH, offset: ORIGIN },
    // A 5x7 glyph keeps to the top of the upper line and the bottom of the lower one.
    { ...common, glyph: GLYPH, offset: { x, y: 0 }, y: 0 },
    ...(magnify.y === 1 ? [{ ...common, glyph: GLYPH, offset: { x, y: 1 }, y: BAND }] : []),
  ];
}

/** With a solid glyph, these invert an area. */
const flipping = [UNMAGNIFIED, { x: 4, y: 2 }].map((magnify) => ({
  glyph: FULL_GLYPH,
  cell: FULL_GLYPH,
  offset: ORIGIN,
  magnify,
  xor: true,
}));

/** The cursor is on the glass at rest, so the left edge is a byte or two away. */
export function moveCursor(model: Gu7000Model, { x, y }: Point): Step[] {
  const { step } = commandsOf(model);
  if (x > 0) return [step.setCursor({ x, band: y / BAND })];
  return y ? [step.home(), step.lineFeed()] : [step.home()];
}

/** Defining download characters turns them on, and nothing leaves them off. */
function print(model: Gu7000Model, formats: readonly GlyphFormat[], runs: readonly GlyphRun[]): Step[] {
  const { step } = commandsOf(model);
  const steps: Step[] = [];
  let current = { magnify: UNMAGNIFIED, xor: false };
  const switchTo = ({ magnify, xor }: typeof current): void => {
    if (magnify.x !== current.magnify.x || magnify.y !== current.magnify.y) steps.push(step.magnify(magnify));
    if (xor !== current.xor) steps.push(step.writeMode({ mix: xor ? 'xor' : 'copy' }));
    current = { magnify, xor };
  };
  const rank = ({ format }: GlyphRun): number => formats.indexOf(format);
  for (const run of [...runs].sort((a, b) => rank(a) - rank(b))) {
    switchTo(run.format);
    steps.push(
      step.characterWidth({ width: run.format.cell.width === FULL_GLYPH.width ? 'fixed2' : 'fixed1' }),
      ...moveCursor(model, run),
      ...characterSteps(run, (code) => step.character({ code })),
    );
  }
  switchTo({ magnify: UNMAGNIFIED, xor: false });
  return steps;
}

export function glyphsOf(model: Gu7000Model): Glyphs {
  const formats = [
    // In the order of printing, which spares a change of width on the way into magnified text.
    ...MAGNIFICATIONS.flatMap((magnify) =>
      (magnify === UNMAGNIFIED ? [7, 6] : [6, 7]).flatMap((width) => formatsFor(width, magnify)),
    ),
    ...flipping,
  ];
  return { formats, print: (runs) => print(model, formats, runs) };
}
