import { useMemo, useState } from 'react';
import { bitmapOf, type Bitmap, type Rows } from '@shared/raster/bitmap';
import { applyMirrored, type MirrorLines } from '@shared/raster/mirror';
import type { Point, Rect } from '@shared/raster/rect';
import { flatten, select, selectionOf, type Sheet } from '@shared/raster/sheet';
import type { Stroke } from '@shared/raster/strokes';
import type { Command } from './commands';
import { TOOLS, useToolbox } from './tools';

export interface Editing {
  /** With the stroke under way drawn in. */
  dots: Bitmap;
  selection: Rect | undefined;
  stroke: Stroke | undefined;
  begin(stroke: Stroke): void;
  extend(to: Point): void;
  finish(at: Point): void;
  /** Carries out a whole stroke at once. */
  draw(stroke: Stroke): void;
  /** Drops the stroke under way or else the selection, and says whether there was either. */
  cancel(): boolean;
  run(command: Pick<Command, 'label' | 'run'>): void;
}

function extended(stroke: Stroke, to: Point): Stroke {
  const last = stroke.path.at(-1);
  return last?.x === to.x && last.y === to.y ? stroke : { ...stroke, path: [...stroke.path, to] };
}

export function useEditing(
  rows: Rows,
  onChange: (rows: string[], label: string) => void,
  wrap: boolean,
  mirrors: MirrorLines,
): Editing {
  const [held, setHeld] = useState<Sheet>();
  const [stroke, setStroke] = useState<Stroke>();
  const brush = useToolbox((toolbox) => toolbox.brush);
  const stored = bitmapOf(rows);
  // The selection lapses when the rows change from outside, as by undo.
  const sheet = useMemo(
    () => (held && flatten(held).equals(stored) ? held : { under: stored }),
    [held, stored],
  );
  const shown = useMemo(
    () => (stroke ? applyMirrored(sheet, { ...stroke, brush }, mirrors, wrap) : sheet),
    [sheet, stroke, brush, mirrors, wrap],
  );
  const dots = useMemo(() => flatten(shown), [shown]);

  function commit(next: Sheet, label: string): void {
    setStroke(undefined);
    setHeld(next);
    const result = flatten(next);
    if (!result.equals(stored)) onChange(result.toRows(), label);
  }

  function draw(done: Stroke): void {
    commit(
      applyMirrored(sheet, { ...done, brush }, mirrors, wrap),
      TOOLS.find(({ tool }) => tool === done.tool)?.label ?? 'Draw',
    );
  }

  return {
    dots,
    selection: selectionOf(shown),
    stroke,
    begin: setStroke,
    extend: (to) => setStroke((current) => current && extended(current, to)),
    finish: (at) => stroke && draw(extended(stroke, at)),
    draw,
    cancel: () => {
      if (stroke) setStroke(undefined);
      else setHeld(select(sheet));
      return Boolean(stroke ?? sheet.piece);
    },
    run: (command) => commit(command.run(sheet, wrap), command.label),
  };
}
