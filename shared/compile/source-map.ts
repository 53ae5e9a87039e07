import { wireBytes, type Link } from '../protocol/link';
import { hold, type Program, type Step } from '../protocol/program';
import { BAND, intersect, type Rect } from '../raster/rect';

/** Wire bytes from `start` up to `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/** A range runs on over this many bytes of framing: an escape, a prefix or a report's header. */
const FRAMING_GAP = 2;

/** The dots that one payload byte of an image stands for. */
function dotsOf(area: Rect, { order, skipped = 0 }: NonNullable<Step['layout']>, index: number): Rect {
  const place = index + skipped;
  const bands = Math.ceil(area.height / BAND);
  const [column, band] =
    order === 'columns'
      ? [Math.floor(place / bands), place % bands]
      : [place % area.width, Math.floor(place / area.width)];
  return { x: area.x + column, y: area.y + band * BAND, width: 1, height: BAND };
}

function belongs({ area, layout, bytes, dataLength }: Step, index: number, element: Rect): boolean {
  if (!area || !layout) return true;
  const payloadIndex = index - (bytes.length - dataLength);
  return payloadIndex >= 0 && intersect(dotsOf(area, layout, payloadIndex), element) !== undefined;
}

/** For each byte value, another that the link frames in as many bytes; the same if there is none. */
function standInsOn(link: Link): Uint8Array {
  const lengthOf = (byte: number): number | undefined => {
    try {
      return wireBytes(link, [{ ...hold(0), bytes: Uint8Array.of(byte) }]).length;
    } catch {
      // The link cannot carry this value.
      return undefined;
    }
  };
  return Uint8Array.from(
    { length: 0x100 },
    (_, byte) => [byte ^ 0x80, byte ^ 0x40].find((other) => lengthOf(other) === lengthOf(byte)) ?? byte,
  );
}

/**
 * The wire bytes that an element causes: of an image, the payload under its box; of any other step, all.
 * They are found by changing those bytes and framing the program again, which works on any link.
 */
export function elementRanges(program: Program, link: Link, element: Rect & { id: string }): ByteRange[] {
  const standIns = standInsOn(link);
  const marked = program.map((step) =>
    step.sources?.some((id) => id === element.id || id.startsWith(`${element.id}/`))
      ? {
          ...step,
          bytes: step.bytes.map((byte, index) =>
            belongs(step, index, element) ? (standIns[byte] ?? byte) : byte,
          ),
        }
      : step,
  );
  const changed = wireBytes(link, marked);
  const ranges: ByteRange[] = [];
  wireBytes(link, program).forEach((byte, offset) => {
    if (byte === changed[offset]) return;
    const last = ranges.at(-1);
    if (last && offset - last.end <= FRAMING_GAP) last.end = offset + 1;
    else ranges.push({ start: offset, end: offset + 1 });
  });
  return ranges;
}
