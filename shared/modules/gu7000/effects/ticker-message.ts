import type { Assets } from '../../../module-contract/effects';
import type { ElementOf } from '../../../project/elements';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, clamp } from '../../../raster/rect';
import { linesOf } from '../../noritake/text-cells';
import type { Gu7000Model } from '../models';
import { mostMagnifiedOf } from '../profile';
import { TextStyle } from './text-style';

export type Ticker = ElementOf<'ticker'>;

/** What a ticker scrolls. */
export interface Message {
  /** At most, since the real proportional widths are unknown. */
  widest: number;
  /** The height of its dots. */
  height: number;
  /** Its first `width` columns, as high as the box. */
  dots(width: number): Bitmap;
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

/** A picture taller than the box is shrunk. */
function pictureOf({ picture: id, height }: Ticker, assets: Assets): Bitmap | undefined {
  const picture = id === undefined ? undefined : assets.picture(id);
  if (id === undefined || !picture || picture.height <= height) return picture;
  return assets.picture(id, { width: Math.ceil((picture.width * height) / picture.height), height });
}

/** `undefined` if its picture is missing. */
export function messageOf(model: Gu7000Model, element: Ticker, assets: Assets): Message | undefined {
  const line = linesOf((element.content === 'text' ? assets.fillForFont : assets.fill)(element.text))
    .map((characters) => characters.join(''))
    .join(' ');
  if (element.content === 'moduleText') return textMessage(model, element, [...line], assets);
  const artwork =
    element.content === 'text' ? assets.textLine(line, element.font) : pictureOf(element, assets);
  if (!artwork) return undefined;
  const top = Math.floor((element.height - artwork.height) / 2);
  return {
    widest: artwork.width,
    height: artwork.inkBounds()?.height ?? 0,
    dots: (width) => new Bitmap(width, element.height).blit(artwork, 0, top),
    top,
  };
}
