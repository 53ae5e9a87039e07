// What the call that draws an array says about it.
import type { Size } from '../../raster/rect';
import type { Constants } from './constants';
import type { Packing } from './options';

export type Arrangement = Partial<Pick<Packing, 'order' | 'firstBit' | 'holds'>>;

export interface Use {
  sizes: Size[];
  arrangement?: Arrangement;
}

export const XBM: Arrangement = { order: 'rows', firstBit: 'low' };
export const ROWS: Arrangement = { order: 'rows', firstBit: 'high' };
const PAGES: Arrangement = { order: 'bands', firstBit: 'low' };

/** By the text of the call, the first that matches. */
const LIBRARIES: readonly [RegExp, Arrangement][] = [
  [/xbm\w*\s*\(|xbitmap\w*\s*\(|MONO_HMSB/i, XBM],
  [/MONO_HLSB/, ROWS],
  [/MONO_VLSB|MVLSB|arduboy|sprites\w?(::|\.)draw/i, PAGES],
  [/drawFastImage/, { order: 'columns', firstBit: 'low' }],
  [/GU\d+_drawImage/, { order: 'columns', firstBit: 'high' }],
  [/loadFrame/, { order: 'unpadded', firstBit: 'high' }],
  [/RGB565|RGBBitmap|pushImage/, { holds: 'rgb565' }],
  [/GrayscaleBitmap|GS8|renderBitmap/, { holds: 'shade' }],
];
/** Libraries whose `drawBitmap` has Adafruit's arguments, but other bytes. */
const PAGED_LIBRARIES = /#\s*include\s*[<"]Arduboy/i;
const UNO_R4_MATRIX = { width: 12, height: 8 };
const REACH = 300;
const MOST_USES = 32;

/** The list in brackets that `at` lies in: what stands before it, and its items either side. */
function listAround(
  code: string,
  start: number,
  end: number,
): { head: string; before: string[]; after: string[] } | undefined {
  const items = (from: number, step: 1 | -1): { found: string[]; stop: number } | undefined => {
    const [inward, outward] = step > 0 ? ['([{', ')]}'] : [')]}', '([{'];
    const found: string[] = [];
    let [depth, edge] = [0, from];
    for (let at = from; Math.abs(at - from) < REACH && code[at] && code[at] !== ';'; at += step) {
      const character = code.charAt(at);
      if (inward.includes(character)) depth++;
      else if (outward.includes(character) && depth > 0) depth--;
      else if (depth === 0 && (character === ',' || outward.includes(character))) {
        found.push(step > 0 ? code.slice(edge, at) : code.slice(at + 1, edge + 1));
        edge = at + step;
        if (character !== ',') return { found: found.slice(1), stop: at };
      }
    }
    return undefined;
  };
  const [left, right] = [items(start - 1, -1), items(end, 1)];
  if (!left || !right) return undefined;
  // A wrapper with one argument, such as bytearray(logo), is stepped out of.
  if (!left.found.length && !right.found.length) {
    const outer = listAround(code, left.stop, right.stop + 1);
    if (outer && /\w\($/.test(code.slice(left.stop - 1, left.stop + 1))) return outer;
  }
  const head = /[\w.:>-]*\s*.$/.exec(code.slice(Math.max(0, left.stop - 60), left.stop + 1))?.[0] ?? '';
  return { head, before: left.found.reverse(), after: right.found };
}

/** What the call around `start` to `end` says, if there is one. */
export function useAt(
  code: string,
  start: number,
  end: number,
  constants: Constants,
  source: string,
): Use | undefined {
  const list = listAround(code, start, end);
  if (!list || /\b(sizeof|if|for|while|memcpy\w*|pgm_read\w*|print\w*)\s*\($/.test(list.head))
    return undefined;
  const { head, before, after } = list;
  const sizeFrom = (pair: string[]): Size[] => {
    const [width, height] = pair.map((item) => constants.number(item));
    return width && height ? [{ width, height }] : [];
  };
  const text = `${head}${after.join()}`;
  const known = LIBRARIES.find(([sign]) => sign.test(text))?.[1];
  // After x and y alone come no sizes.
  const leading = before.length === 2 && !/GU\d+_|\{$/.test(head) ? [] : sizeFrom(before.slice(-2));
  const sizes = [...sizeFrom(after.slice(0, 2)), ...leading];
  if (/loadFrame/.test(head)) return { sizes: [UNO_R4_MATRIX], arrangement: known };
  if (/renderBitmap/.test(head))
    return {
      sizes: sizes.map(({ width, height }) => ({ width: height, height: width })),
      arrangement: known,
    };
  if (known || !/drawBitmapP?\s*\($/i.test(head)) return { sizes, arrangement: known };
  // U8g2 counts the width in bytes.
  if (/u8g/i.test(head) && !after.length)
    return { sizes: sizes.map(({ width, height }) => ({ width: width * 8, height })), arrangement: ROWS };
  const likeAdafruit = before.length >= 2 && after.length >= 3;
  return { sizes, arrangement: PAGED_LIBRARIES.test(source) ? PAGES : likeAdafruit ? ROWS : undefined };
}

/** Every call that is handed `name`, or an element of it. */
export function usesOf(name: string, code: string, constants: Constants, source: string): Use[] {
  if (!/^\w+$/.test(name)) return [];
  const uses: Use[] = [];
  let looked = 0;
  for (const { index } of code.matchAll(new RegExp(String.raw`\b${name}\b`, 'g'))) {
    if (++looked > MOST_USES) break;
    const use = useAt(code, index, index + name.length, constants, source);
    if (use) uses.push(use);
  }
  return uses;
}
