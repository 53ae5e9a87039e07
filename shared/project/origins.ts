/** For each place in a list, the place that its item had before; nothing for a new item. */
export type Origins = readonly (number | undefined)[];

/** How many characters two lines share at their two ends. */
function likeness(one: string, other: string): number {
  const most = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && one[start] === other[start]) start++;
  while (start + end < most && one.at(-1 - end) === other.at(-1 - end)) end++;
  return start + end;
}

/** The places that have no match, by the matched line that they follow. `lineAt` gives that line's place of before. */
function gapsOf(count: number, lineAt: (place: number) => number | undefined): Map<number, number[]> {
  const gaps = new Map<number, number[]>();
  let follows = -1;
  for (let place = 0; place < count; place++) {
    const line = lineAt(place);
    if (line === undefined) gaps.set(follows, [...(gaps.get(follows) ?? []), place]);
    else follows = line;
  }
  return gaps;
}

/**
 * Which line is which after a list was typed over. A line that reads the same is the same, wherever it now stands. One
 * that stands where another went missing is that one, rewritten.
 */
export function originsOf(before: readonly string[], after: readonly string[]): Origins {
  const origins: (number | undefined)[] = after.map(() => undefined);
  const taken = new Set<number>();
  const pair = (place: number, was: number): void => {
    if (was < 0 || origins[place] !== undefined || taken.has(was)) return;
    origins[place] = was;
    taken.add(was);
  };
  // The unchanged ends come first, which tells lines that read alike apart.
  for (let at = 0; at < after.length && after[at] === before[at]; at++) pair(at, at);
  for (let back = 1; back <= after.length && after.at(-back) === before.at(-back); back++)
    pair(after.length - back, before.length - back);
  after.forEach((line, place) =>
    pair(
      place,
      before.findIndex((old, was) => old === line && !taken.has(was)),
    ),
  );

  const missing = gapsOf(before.length, (was) => (taken.has(was) ? was : undefined));
  for (const [follows, places] of gapsOf(after.length, (place) => origins[place])) {
    const olds = missing.get(follows) ?? [];
    if (olds.length === places.length) places.forEach((place, at) => pair(place, olds[at] ?? -1));
    const candidates = places.flatMap((place) =>
      olds.map((was) => ({ place, was, score: likeness(before[was] ?? '', after[place] ?? '') })),
    );
    for (const { place, was } of candidates.sort((a, b) => b.score - a.score)) pair(place, was);
  }
  return origins;
}

/** Whether every item that was there stands where it stood, with any new ones after them. */
export function keepsPlaces(origins: Origins, count: number): boolean {
  return origins.length >= count && origins.slice(0, count).every((was, place) => was === place);
}
