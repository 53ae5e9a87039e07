import type { Step } from '../../../protocol/program';
import { variablesOf } from '../../../protocol/variables';
import type { Part, RomRecord } from '../../format/parts';
import { OP, PRINT, PRINT_PAUSE } from '../../format/scripts';
import type { EffectSet } from './effect-set';
import { LINE_TOP, type LiveEffect } from './live-effects';
import { imageParts, pauseMicroseconds, Script, type Blank } from '../scripts/script';
import type { Writer } from '../writer';

type Printed = NonNullable<LiveEffect['printed']>;

function print(
  { text, spellings }: Printed,
  line: number,
  padded: boolean,
  cells: number,
  pauseUs = 0,
): Part[] {
  return [OP.print, ...PRINT.pack({ text, spellings, line, padded, room: cells, pauseUs })];
}

/** A line's last character may make the module slide all the others along, so each gets as long as that one. */
function printPause(w: Writer, step: Step): number {
  const us = Math.ceil(pauseMicroseconds(step, w.target) + step.waitMs * 1000);
  if (us < PRINT_PAUSE.slow) return us;
  w.uses('SLOW_PRINTS');
  return PRINT_PAUSE.slow + Math.ceil(us / 1000);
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
    if (of === 'glass')
      return set.ground.changes ? { at, length, parts: imageParts(null, area, 'columns') } : [];
    return drawn
      ? { at, length, parts: imageParts(drawn.scene, { ...area, y: LINE_TOP + area.y }, 'columns') }
      : [];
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
    script.add(...print(live.printed, line, padded, cells, printPause(w, step)));
    cells = 0;
  });
  return script.record(hint);
}
