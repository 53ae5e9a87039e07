import { Bitmap, type Mix } from './bitmap';
import { intersect, type Point, type Rect } from './rect';
import { shifted } from './transform';

/** Selected or pasted dots. They float, so that moving them across other dots spoils none. */
interface Piece extends Point {
  dots: Bitmap;
  mix: Mix;
}

/** A bitmap being edited. Its functions act on the piece if there is one, and else on the whole. */
export interface Sheet {
  under: Bitmap;
  piece?: Piece;
}

export function flatten({ under, piece }: Sheet): Bitmap {
  return piece ? under.clone().blit(piece.dots, piece.x, piece.y, piece.mix) : under;
}

export function selectionOf({ piece }: Sheet): Rect | undefined {
  return piece && { ...piece.dots.bounds, x: piece.x, y: piece.y };
}

export function select(sheet: Sheet, rect?: Rect): Sheet {
  const whole = flatten(sheet);
  const area = rect && intersect(rect, whole.bounds);
  if (!area) return { under: whole };
  return {
    under: whole.clone().fill(area, 0),
    piece: { x: area.x, y: area.y, dots: whole.crop(area), mix: 'or' },
  };
}

export function move({ under, piece }: Sheet, by: Point, wrap = false): Sheet {
  return piece
    ? { under, piece: { ...piece, x: piece.x + by.x, y: piece.y + by.y } }
    : { under: shifted(under, by, wrap) };
}

/** A result of another size is centred where the original was. */
export function transform({ under, piece }: Sheet, change: (dots: Bitmap) => Bitmap): Sheet {
  const before = piece?.dots ?? under;
  const dots = change(before);
  const x = Math.trunc((before.width - dots.width) / 2);
  const y = Math.trunc((before.height - dots.height) / 2);
  if (piece) return { under, piece: { ...piece, dots, x: piece.x + x, y: piece.y + y } };
  return { under: new Bitmap(under.width, under.height).blit(dots, x, y) };
}

export function erase({ under, piece }: Sheet): Sheet {
  return { under: piece ? under : new Bitmap(under.width, under.height) };
}

export interface Clipping extends Point {
  dots: Bitmap;
}

export function copy({ under, piece }: Sheet): Clipping {
  return piece ?? { x: 0, y: 0, dots: under };
}

/** Goes where it was copied from, or as near as keeps it in view, and by default hides what is under it. */
export function paste(sheet: Sheet, { x, y, dots }: Clipping, mix: Mix = 'copy'): Sheet {
  const under = flatten(sheet);
  const within = (start: number, room: number) => Math.max(0, Math.min(start, room));
  return {
    under,
    piece: {
      dots,
      mix,
      x: within(x, under.width - dots.width),
      y: within(y, under.height - dots.height),
    },
  };
}
