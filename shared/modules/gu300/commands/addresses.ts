import { BAND, type Point } from '../../../raster/rect';
import { CELL, type Gu300Model } from '../models';

/** How a model numbers its bytes and its text cells. */
export interface Addresses {
  bands: number;
  /** A byte's address is `x * bands + band`. */
  ramBytes: number;
  /** The cells that are wholly on the glass, and those that text runs through, in each line. */
  textColumns: number;
  lineCells: number;
  /** The address of a cell, given in cells from the top left. */
  ofCell(cell: Point): number;
}

export function addressesOf({ width, height, textAddress }: Gu300Model): Addresses {
  const bands = height / BAND;
  const textColumns = Math.floor(width / CELL.width);
  return {
    bands,
    ramBytes: width * bands,
    textColumns,
    lineCells: textAddress.across === 1 ? textAddress.down : textColumns,
    ofCell: ({ x, y }) => x * textAddress.across + y * textAddress.down,
  };
}
