// The pictures that the import dialog has open. It runs in a worker, since decoding one can take seconds.
import type { OpenedPicture, PictureChoices } from '@shared/api/pictures';
import { concatBytes, type NamedBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { fileTooLarge, LIMITS } from '@shared/base/limits';
import { convertPicture } from '@shared/pictures/convert';
import type { DecodedPicture, PictureNote } from '@shared/pictures/decoded';
import { subjectOf, type Subject } from '@shared/pictures/figure/subject';
import { sizeOnPanel } from '@shared/pictures/fit';
import { readingsOf } from '@shared/pictures/readings';
import { sized, type Panel } from '@shared/pictures/sizing';
import { suggest } from '@shared/pictures/suggest';
import { resample } from '@shared/pictures/tones';
import type { Adjustments, Picture } from '@shared/project/assets';
import type { Rows } from '@shared/raster/bitmap';
import { decodePicture } from './decode';

const PREVIEW_SIZE = { width: 1320, height: 280 };
/** A window that is reloaded never closes its picture, so the oldest make way. */
const MOST_KEPT = 4;
const MOST_READINGS = 6;

const CONTROLS: Partial<Record<NonNullable<PictureNote['setting']>, string>> = {
  array: 'Choose another under Array.',
  page: 'For the whole page, untick "Crop the page to the drawing".',
  image: 'Choose another under Image.',
  lit: 'For its shades, set Lit to Bright parts, or choose Dithering.',
  pixelSize: 'To fit it as it is, set Pixel size to 1.',
  sheet: 'Check Frame and Gap.',
};

interface Kept {
  file: NamedBytes;
  panel: Panel;
  subject: Subject;
  /** The last conversion, which the window fetches in parts. */
  converted?: { key: string; frames: Picture['frames'] };
}

export type PictureService = {
  receive(bytes: Uint8Array, first: boolean): undefined;
  open(file: NamedBytes, continued: boolean, panel: Panel, choices: PictureChoices): Promise<OpenedPicture>;
  reopen(handle: number, choices: PictureChoices): Promise<OpenedPicture>;
  convert(handle: number, adjustments: Adjustments, range?: [number, number]): Picture['frames'];
  close(handle: number): undefined;
};

function firstFrame(subject: Subject, adjustments: Adjustments, panel: Panel): Rows {
  const toned = subject.toned(adjustments);
  const fitted = sized(subject, adjustments, 'automatic', panel);
  return convertPicture({ ...toned, frames: [toned.frames[0]] }, fitted, panel.dotPitch)[0]?.rows ?? [];
}

function distinct<Item extends { rows: Rows }>(items: readonly Item[]): Item[] {
  const dots = items.map(({ rows }) => rows.join());
  return items.filter((_, at) => dots.indexOf(dots[at] ?? '') === at);
}

async function layoutsOf(
  file: NamedBytes,
  { array }: DecodedPicture,
  panel: Panel,
): Promise<OpenedPicture['layouts']> {
  const layouts = [];
  for (const layout of array?.others.length ? [array.layout, ...array.others] : []) {
    const decoded = await decodePicture(file, { layout: { ...layout, frames: undefined } }).catch(
      () => undefined,
    );
    if (!decoded) continue;
    const subject = subjectOf({ ...decoded, frames: [decoded.frames[0]] });
    layouts.push({ layout, rows: firstFrame(subject, suggest(subject, panel).adjustments, panel) });
  }
  return distinct(layouts);
}

export function createPictureService(): PictureService {
  const kept = new Map<number, Kept>();
  let received: Uint8Array[] = [];
  let lastHandle = 0;

  function find(handle: number): Kept {
    const opened = kept.get(handle);
    if (!opened) throw new UserError('That picture is no longer open.', 'Import it again.');
    // The one in use is the newest.
    kept.delete(handle);
    kept.set(handle, opened);
    return opened;
  }

  async function open(file: NamedBytes, panel: Panel, choices: PictureChoices): Promise<OpenedPicture> {
    const decoded = await decodePicture(file, { ...choices, panel });
    const subject = subjectOf(decoded);
    const suggestion = suggest(subject, panel);
    const readings = readingsOf(subject, suggestion, panel).map((reading) => ({
      ...reading,
      rows: firstFrame(subject, reading.adjustments, panel),
    }));
    const [{ tones, durationMs }] = subject.toned(suggestion.adjustments).frames;
    const layouts = await layoutsOf(file, decoded, panel);
    kept.set(++lastHandle, { file, panel, subject });
    for (const handle of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(handle);
    return {
      handle: lastHandle,
      width: subject.width,
      height: subject.height,
      preview: resample(tones, { ...tones, x: 0, y: 0 }, sizeOnPanel(tones, PREVIEW_SIZE)),
      frameCount: decoded.frames.length,
      frameMs: durationMs,
      plays: decoded.plays ?? 0,
      notes: [...(decoded.notes ?? []), ...suggestion.notes].map(({ text, setting }) =>
        [text, setting && CONTROLS[setting]].filter(Boolean).join(' '),
      ),
      transparent: subject.transparent,
      decoding: { ...choices.decoding, ...decoded.chosen },
      images: decoded.images,
      array: decoded.array,
      suggested: readings[0]?.adjustments ?? suggestion.adjustments,
      readings: distinct(readings).slice(0, MOST_READINGS),
      layouts,
    };
  }

  return {
    receive(bytes, first) {
      received = first ? [bytes] : [...received, bytes];
      if (received.reduce((sum, { length }) => sum + length, 0) <= LIMITS.pictureBytes) return;
      received = [];
      throw fileTooLarge('The picture', LIMITS.pictureBytes);
    },
    open: ({ name, bytes }, continued, panel, choices) =>
      open({ name, bytes: continued ? concatBytes([...received.splice(0), bytes]) : bytes }, panel, choices),
    reopen(handle, choices) {
      const { file, panel } = find(handle);
      return open(file, panel, choices);
    },
    convert(handle, adjustments, range) {
      const opened = find(handle);
      const key = JSON.stringify(adjustments);
      if (opened.converted?.key !== key)
        opened.converted = {
          key,
          frames: convertPicture(opened.subject.toned(adjustments), adjustments, opened.panel.dotPitch),
        };
      return opened.converted.frames.slice(...(range ?? []));
    },
    close: (handle) => void kept.delete(handle),
  };
}
