import { toBase64 } from '../../base/bytes';
import { UserError } from '../../base/errors';
import type { FlashContent, FlashPlan } from '../../module-contract/flash';
import type { Bitmap } from '../../raster/bitmap';
import { packArea } from '../../raster/packing';
import { BAND, toBands, union, type Rect } from '../../raster/rect';
import { allocate, type Place, type Request } from './allocate';
import type { FlashCapacity } from '../../module-contract/profile';

export type NamedDots = FlashContent['pictures'][number];

/** One distinct picture, and the part of it that anything reads. */
interface Exhibit {
  dots: Bitmap;
  users: Set<NamedDots>;
  part: Rect;
  recalled: boolean;
}

export interface Stored {
  sectors: FlashPlan['sectors'];
  /** Where a part that was asked for can be read. */
  find(dots: Bitmap, part: Rect): Place & { stride: number };
}

/** Collects what is wanted of each picture, so that it is stored once and no larger than that. */
export class Gallery {
  private readonly byContent = new Map<string, Exhibit>();
  private readonly contentKeys = new Map<Bitmap, string>();

  /** `padded` may add bytes to a picture's, to part it from the next. */
  constructor(
    private readonly model: { height: number; flash: FlashCapacity },
    private readonly padded = (bytes: Uint8Array) => bytes,
  ) {}

  /** For firmware to recall, so the whole of it. */
  keep(picture: NamedDots): void {
    const { name, dots } = picture;
    if (dots.height > this.model.height || !dots.dots.length) {
      throw new UserError(
        `The picture "${name}" is ${dots.width} × ${dots.height} dots, and flash holds pictures from 1 to ${this.model.height} dots high.`,
        'Resize it, or do not store it in flash.',
      );
    }
    this.need(picture, toBands(dots.bounds)).recalled = true;
  }

  /** `part` is whole bands. */
  need(picture: NamedDots, part: Rect): Exhibit {
    const key = this.keyOf(picture.dots);
    const exhibit = this.byContent.get(key) ?? {
      dots: picture.dots,
      users: new Set(),
      part,
      recalled: false,
    };
    this.byContent.set(key, exhibit);
    exhibit.users.add(picture);
    exhibit.part = union(exhibit.part, part);
    return exhibit;
  }

  store(reservedSectors: readonly number[]): Stored {
    const requests = new Map<Exhibit, Request>();
    for (const exhibit of this.byContent.values()) {
      const { dots, part, users, recalled } = exhibit;
      requests.set(exhibit, {
        keys: Array.from(users, ({ key }) => key),
        names: Array.from(users, ({ name }) => name),
        width: part.width,
        bands: part.height / BAND,
        bytes: this.padded(packArea(dots, part, 'columns')),
        recalled,
      });
    }
    const { sectors, places } = allocate(this.model.flash, [...requests.values()], reservedSectors);
    const find: Stored['find'] = (dots, { x, y }) => {
      const exhibit = this.byContent.get(this.keyOf(dots));
      const request = exhibit && requests.get(exhibit);
      const place = request && places.get(request);
      if (!place) throw new Error('A picture was read from flash without being stored.');
      const offset = (x - exhibit.part.x) * request.bands + (y - exhibit.part.y) / BAND;
      return { sector: place.sector, address: place.address + offset, stride: request.bands };
    };
    return { sectors, find };
  }

  private keyOf(dots: Bitmap): string {
    const key =
      this.contentKeys.get(dots) ?? `${dots.width} ${toBase64(packArea(dots, dots.bounds, 'columns'))}`;
    this.contentKeys.set(dots, key);
    return key;
  }
}
