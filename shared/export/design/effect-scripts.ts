import type { Step } from '../../protocol/program';
import { variablesOf } from '../../protocol/variables';
import type { Rect } from '../../raster/rect';
import type { EffectSet } from './effect-set';
import { LINE_TOP, type LiveEffect } from './live-effects';
import { word, type Part, type RomRecord } from './rom';
import { OPERATIONS, pauseMicroseconds, Script, type Blank } from './script';
import type { Writer } from './writer';

type Printed = NonNullable<LiveEffect['printed']>;

function print(
  { text, spellings }: Printed,
  line: number,
  padded: boolean,
  cells: number,
  pause = 0,
): Part[] {
  return [
    OPERATIONS.print,
    text,
    spellings,
    line,
    Number(padded),
    ...word(cells),
    ...word(Math.min(pause, 0xffff)),
  ];
}

/** Without a scene, the dots are the glass's. */
function image(scene: RomRecord | null, { x, y, width, height }: Rect): Part[] {
  return [OPERATIONS.place, ...word(x), ...word(width), OPERATIONS.image, scene, y, height, 1];
}

/** What the runtime fills in of a step. A variable that follows nothing in this design keeps its bytes. */
function blanksOf(w: Writer, set: EffectSet, step: Step): Blank[] {
  const { printed, drawn } = set.liveOf(step) ?? {};
  return variablesOf(w.target.module.commands, step).flatMap(({ variable, at, length }) => {
    if (variable.kind === 'text' && printed)
      return variable.runs
        .filter((run) => run.length)
        .map((run) => ({
          at: at + run.start,
          length: run.length,
          parts: print(printed, run.line, true, run.length),
        }));
    if (variable.kind !== 'dots') return [];
    const { of, area } = variable;
    if (of === 'glass') return set.ground.changes ? { at, length, parts: image(null, area) } : [];
    return drawn ? { at, length, parts: image(drawn.scene, { ...area, y: LINE_TOP + area.y }) } : [];
  });
}

/** The line of which a step is one character and nothing more. */
function lineOf(step: Step | undefined): number | undefined {
  const [variable] = step?.bytes.length === 1 ? Object.values(step.variables ?? {}) : [];
  return variable?.kind === 'text' ? variable.runs[0]?.line : undefined;
}

/** A text in a payload is always filled up with spaces; one that goes a character at a time only if `padded`. */
export function effectScript(
  w: Writer,
  hint: string,
  set: EffectSet,
  steps: readonly Step[],
  padded: boolean,
): RomRecord {
  const script = new Script(w);
  let cells = 0;
  steps.forEach((step, index) => {
    // The runtime sets the clock itself, once.
    if (step.clock) return;
    const [live, line, next] = [set.liveOf(step), lineOf(step), steps[index + 1]];
    if (!live?.printed || line === undefined) {
      script.step(step, blanksOf(w, set, step));
      return;
    }
    cells++;
    if (next && set.liveOf(next) === live && lineOf(next) === line) return;
    script.add(...print(live.printed, line, padded, cells, pauseMicroseconds(step, w.target)));
    cells = 0;
  });
  return script.record(hint);
}
