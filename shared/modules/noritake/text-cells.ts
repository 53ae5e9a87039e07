import { contains, type Rect, type Size } from '../../raster/rect';

/** Characters in a row of cells, which together cover `area`. */
export interface TextRun {
  /** Which of the text's lines they are from. */
  line: number;
  area: Rect;
  characters: string[];
}

export function linesOf(text: string): string[][] {
  return text
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .map((line) => [...line]);
}

/** Sets text in cells from the top left of `box`. A module cannot print part of a cell, so those are left out. */
export function fitText(
  text: string,
  box: Rect,
  cell: Size,
  glass: Size,
  widthOf: (character: string) => number = () => cell.width,
): { runs: TextRun[]; clipped: boolean } {
  const bounds = { x: 0, y: 0, width: glass.width, height: glass.height };
  const runs: TextRun[] = [];
  let clipped = false;
  linesOf(text).forEach((line, row) => {
    let run: TextRun | undefined;
    let x = box.x;
    line.forEach((character) => {
      const area = { x, y: box.y + row * cell.height, width: widthOf(character), height: cell.height };
      x += area.width;
      if (!contains(box, area) || !contains(bounds, area)) {
        clipped ||= character !== ' ';
      } else if (run) {
        run.area.width += area.width;
        run.characters.push(character);
      } else {
        runs.push((run = { line: row, area, characters: [character] }));
      }
    });
  });
  return { runs, clipped };
}
