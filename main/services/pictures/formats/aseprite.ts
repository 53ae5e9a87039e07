import Aseprite from 'ase-parser';
import { paste, type Patch } from '@shared/pictures/canvas';
import { animation, checkSize, DEFAULT_FRAME_MS, type DecodedPicture } from '@shared/pictures/decoded';
import { checkedAseprite } from './aseprite-chunks';
import type { PictureFormat } from './format';

const MAGIC = '\xe0\xa5';
const LAYERS_HAVE_OPACITY = 1;

/** A layer shows if it and every group around it do. */
function shownLayers({ layers }: Aseprite): Set<Aseprite.Layer> {
  const showsAtLevel: boolean[] = [];
  return new Set(
    layers.filter(
      ({ flags, layerChildLevel: level }) =>
        (showsAtLevel[level] = flags.visible && !flags.reference && (showsAtLevel[level - 1] ?? true)),
    ),
  );
}

function rgbaOf(sprite: Aseprite, layer: Aseprite.Layer, pixels: Uint8Array): Uint8Array {
  if (sprite.colorDepth === 32) return pixels;
  const grey = sprite.colorDepth === 16;
  const rgba = new Uint8Array(pixels.length * (grey ? 2 : 4));
  for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
    const value = pixels[grey ? 2 * pixel : pixel] ?? 0;
    const colour = grey
      ? { red: value, green: value, blue: value, alpha: pixels[2 * pixel + 1] ?? 0 }
      : sprite.palette.colors[value];
    const isClear = !grey && value === sprite.paletteIndex && !layer.flags.background;
    if (colour && !isClear) rgba.set([colour.red, colour.green, colour.blue, colour.alpha], pixel * 4);
  }
  return rgba;
}

function patchOf(sprite: Aseprite, layer: Aseprite.Layer, cel: Aseprite.Cel): Patch | undefined {
  const { xpos: x, ypos: y, w, h, rawCelData, tilemapMetadata: masks } = cel;
  if (!masks) return { x, y, width: w, height: h, rgba: rgbaOf(sprite, layer, rawCelData) };
  const set = sprite.tilesets.find(({ id }) => id === layer.tilesetIndex);
  if (!set?.rawTilesetData) return undefined;
  const { tileWidth, tileHeight } = set;
  const size = { width: w * tileWidth, height: h * tileHeight };
  checkSize(size, sprite.frames.length);
  const tiles = rgbaOf(sprite, layer, set.rawTilesetData);
  const rgba = new Uint8Array(size.width * size.height * 4);
  for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
    const [column, row] = [pixel % size.width, Math.floor(pixel / size.width)];
    const tile = rawCelData.readUInt32LE(
      (Math.floor(row / tileHeight) * w + Math.floor(column / tileWidth)) * 4,
    );
    const across = tile & masks.bitmaskForXFlip ? tileWidth - 1 - (column % tileWidth) : column % tileWidth;
    const down = tile & masks.bitmaskForYFlip ? tileHeight - 1 - (row % tileHeight) : row % tileHeight;
    const within =
      tile & masks.bitmaskFor90CWRotation ? across * tileWidth + down : down * tileWidth + across;
    const from = ((tile & masks.bitmaskForTileId) * tileWidth * tileHeight + within) * 4;
    rgba.set(tiles.subarray(from, from + 4), pixel * 4);
  }
  return { x, y, ...size, rgba };
}

function decodeAseprite(file: Buffer, name: string): DecodedPicture {
  const sprite = new Aseprite(checkedAseprite(file), name);
  sprite.parse();
  const shown = shownLayers(sprite);
  const depth = ({ layerIndex, zIndex }: Aseprite.Cel): number => layerIndex + zIndex;
  const frames = sprite.frames.map(({ cels, frameDuration }) => {
    const rgba = new Uint8Array(sprite.width * sprite.height * 4);
    const oneEach = new Map(cels.map((cel) => [cel.layerIndex, cel]));
    for (const cel of [...oneEach.values()].sort((a, b) => depth(a) - depth(b) || a.zIndex - b.zIndex)) {
      const layer = sprite.layers[cel.layerIndex];
      const drawn =
        cel.link === undefined
          ? cel
          : sprite.frames[cel.link]?.cels.find(({ layerIndex }) => layerIndex === cel.layerIndex);
      const patch = layer && drawn && shown.has(layer) && patchOf(sprite, layer, drawn);
      if (patch)
        paste(
          rgba,
          sprite,
          patch,
          (drawn.opacity / 255) * (file.readUInt32LE(14) & LAYERS_HAVE_OPACITY ? layer.opacity / 255 : 1),
        );
    }
    return { rgba, durationMs: frameDuration || DEFAULT_FRAME_MS };
  });
  const blended = [...shown].filter(({ blendMode }) => blendMode !== 0).map((layer) => layer.name);
  const text = `The blend mode of ${blended.join(', ')} was taken as Normal. Flatten the layers in Aseprite to keep it.`;
  return { ...animation(sprite, frames), notes: blended.length ? [{ text }] : [] };
}

export const aseprite: PictureFormat = {
  name: 'Aseprite file',
  recognises: ({ raw }) => raw.slice(4, 6) === MAGIC && raw[13] === '\0',
  decode: decodeAseprite,
};
