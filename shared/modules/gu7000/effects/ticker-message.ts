import type { Assets } from '../../../module-contract/effects';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, clamp } from '../../../raster/rect';
import { artworkOf, oneLine, type Artwork, type Ticker } from '../../noritake/gu-series/ticker-artwork';
import type { Gu7000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { TextStyle } from './text-style';

/** What a ticker scrolls. Its width is an upper limit, since the real proportional widths are unknown. */
export interface Message extends Omit<Artwork, 'top'> {
  /** A picture or a project font: the row of the box in which it starts. */
  top?: number;
  /** Module text: the characters that fit in `room` columns whatever their real widths, and the row of the box that they start in. */
  text?: { style: TextStyle; top: number; within(room: number): string[] };
}

/** Module text grows with the box. */
function textMessage(model: Gu7000Model, element: Ticker, characters: string[], assets: Assets): Message {
  const look = { ...element, magnifyX: 1, magnifyY: 1 };
  const times = clamp(
    Math.floor(element.height / new TextStyle(model, look, assets).cell.height),
    1,
    mostMagnifiedOf(model).y,
  );
  const style = new TextStyle(model, { ...look, magnifyX: times, magnifyY: times }, assets);
  const top = Math.max(0, Math.floor((element.height - style.cell.height) / 2 / BAND) * BAND);
  const widest = characters.reduce((sum, character) => sum + style.widestOf(character), 0);
  const within = (room: number): string[] => {
    let left = room;
    return characters.filter((character) => (left -= style.widestOf(character)) >= 0);
  };
  const dots = (width: number): Bitmap => {
    const tape = new Bitmap(width, element.height);
    let x = 0;
    for (const character of within(model.memoryWidth - element.x)) {
      const cell = style.dots(character, element.y + top);
      tape.blit(cell, x, top);
      x += cell.width;
    }
    return tape;
  };
  return { widest, height: style.cell.height, dots, text: { style, top, within } };
}

/** `undefined` if its picture is missing. */
export function messageOf(model: Gu7000Model, element: Ticker, assets: Assets): Message | undefined {
  if (element.content !== 'moduleText') return artworkOf(element, assets);
  return textMessage(model, element, [...oneLine(assets.fill(element.text))], assets);
}
