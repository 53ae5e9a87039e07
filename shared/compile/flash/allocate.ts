import { toBase64 } from '../../base/bytes';
import { UserError } from '../../base/errors';
import type { FlashPlan, StoredPicture } from '../../module-contract/flash';
import { sectorSize, type FlashCapacity as Capacity } from '../../module-contract/profile';

/** A picture that wants a place in flash. */
export interface Request extends Pick<StoredPicture, 'keys' | 'names' | 'width' | 'bands'> {
  bytes: Uint8Array;
  /** Firmware knows its address, which should therefore not move. */
  recalled: boolean;
}

export interface Place {
  sector: number;
  address: number;
}

export interface Allocation {
  sectors: FlashPlan['sectors'];
  places: ReadonlyMap<Request, Place>;
}

/** Requests for the same bytes. The first stands for all. */
type Group = [Request, ...Request[]];

interface Bin {
  number: number;
  size: number;
  used: number;
  groups: { group: Group; address: number }[];
}

const sizeOf = ([{ bytes }]: Group): number => bytes.length;

function groupIdentical(requests: readonly Request[]): Group[] {
  const groups = new Map<string, Group>();
  for (const request of requests) {
    const key = `${request.bands} ${toBase64(request.bytes)}`;
    const group = groups.get(key);
    if (group) group.push(request);
    else groups.set(key, [request]);
  }
  return [...groups.values()];
}

/** Puts each group in the first bin with room, and gives the bytes that found none. */
function firstFit(groups: readonly Group[], bins: readonly Bin[]): number {
  let unplaced = 0;
  for (const group of groups) {
    const bin = bins.find(({ size, used }) => used + sizeOf(group) <= size);
    if (!bin) {
      unplaced += sizeOf(group);
      continue;
    }
    bin.groups.push({ group, address: bin.used });
    bin.used += sizeOf(group);
  }
  return unplaced;
}

/**
 * Firmware's pictures go first and in their own order, so neither a new one nor any change to an animation
 * moves them. Frames prefer empty sectors, so that the two can be rewritten apart.
 */
function packStably(groups: readonly Group[], bins: readonly Bin[]): number {
  const recalled = groups.filter(([first]) => first.recalled);
  const frames = groups.filter(([first]) => !first.recalled);
  const unplaced = firstFit(recalled, bins);
  return (
    unplaced + firstFit(frames, [...bins.filter(({ used }) => !used), ...bins.filter(({ used }) => used)])
  );
}

function packTightly(groups: readonly Group[], bins: readonly Bin[]): number {
  return firstFit(
    [...groups].sort((a, b) => sizeOf(b) - sizeOf(a)),
    bins,
  );
}

function pack(capacity: Capacity, groups: readonly Group[], free: readonly number[]): Bin[] {
  let unplaced = Infinity;
  for (const strategy of [packStably, packTightly]) {
    const bins = free.map((number): Bin => ({
      number,
      size: sectorSize(capacity, number),
      used: 0,
      groups: [],
    }));
    unplaced = Math.min(unplaced, strategy(groups, bins));
    if (!unplaced) return bins;
  }
  const needed = groups.reduce((total, group) => total + sizeOf(group), 0);
  const room = free.reduce((total, number) => total + sectorSize(capacity, number), 0);
  const shortfall =
    needed > room
      ? `${needed - room} more than the ${room} of its free sectors`
      : `and ${unplaced} of them find no place, since no picture may cross the end of a sector`;
  throw new UserError(
    `The pictures do not fit the flash: they need ${needed} bytes, ${shortfall}.`,
    `Remove frames or stored pictures${free.length < capacity.sectors ? ', or release a reserved sector' : ''}.`,
  );
}

export function allocate(
  capacity: Capacity,
  requests: readonly Request[],
  reserved: readonly number[],
): Allocation {
  const numbers = Array.from({ length: capacity.sectors }, (_, index) => index + 1);
  const free = numbers.filter((number) => !reserved.includes(number));
  const bins = pack(capacity, groupIdentical(requests), free);
  const places = new Map<Request, Place>();
  const sectors = numbers.map((number) => {
    const bin = bins.find((candidate) => candidate.number === number);
    const image = new Uint8Array(bin?.used ?? 0);
    const pictures = (bin?.groups ?? []).map(({ group, address }): StoredPicture => {
      const [{ bytes, width, bands }] = group;
      image.set(bytes, address);
      for (const request of group) places.set(request, { sector: number, address });
      const keys = [...new Set(group.flatMap((request) => request.keys))];
      const names = [...new Set(group.flatMap((request) => request.names))];
      return { keys, names, address, length: bytes.length, width, bands };
    });
    return { number, reserved: !bin, image, pictures };
  });
  return { sectors, places };
}
