import { compileFor, provenDelivery, type Delivery } from '@main/services/upload/delivery';
import { PortRecords } from '@main/services/upload/port-records';
import { upload } from '@main/services/upload/upload';
import { equalBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import type { Outcome } from '@shared/devices/outcome';
import { linksFor, settingsOf, type Settings } from '@shared/devices/settings';
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { createProject, type Connection } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { FarEnd, type Cable, type Fault } from './far-end';
import { MODULES } from './modules';

export const SCREEN = { kind: 'screen', id: 'screen-1' } as const;

/** Where no reply is awaited, an upload begins with filler zeros, which some emulators remark on. */
export const isAboutFiller = (warning: string) => warning.endsWith('Unknown command 00.');

export const serialSettings = (module: DisplayModule, connection: Partial<Connection> = {}) =>
  settingsOf(module, { port: '/dev/ttyTEST', ...connection });

/** Every module on every link that a serial port can carry. */
export const SERIAL_LINKS = MODULES.flatMap((module) =>
  linksFor(module, '/dev/ttyTEST').map(({ id }) => ({
    name: `${module.profile.id} ${id}`,
    module,
    link: id,
  })),
);

/** Dots that no compiler can shorten. */
export function noise({ profile }: DisplayModule, seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return Bitmap.from(profile.width, profile.height, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state < 0;
  }).toRows();
}

export function dotsScreen({ profile: { width, height } }: DisplayModule, rows: string[], id = 'screen-1') {
  return { id, name: id, elements: [{ kind: 'dots' as const, id: 'dots', x: 0, y: 0, width, height, rows }] };
}

/** A screen of noise, and `stored` more pictures of noise that are kept in flash. */
export function noiseProject(module: DisplayModule, seed: number, stored = 0) {
  const frames = Array.from({ length: stored }, (_, index) => ({ rows: noise(module, seed * 1000 + index) }));
  return createProject(module.profile.id, {
    screens: [dotsScreen(module, noise(module, seed))],
    pictures: stored ? [{ id: 'stored', name: 'Stored', storeInFlash: true, frames }] : [],
  });
}

export interface Design {
  rows: string[];
  delivery: Delivery;
  /** The image of each flash sector that it writes. */
  sectors: Uint8Array[];
}

export function noiseDesign(settings: Settings, seed: number, { boot = false, stored = 0 } = {}): Design {
  const compiled = compileFor(
    noiseProject(settings.module, seed, stored),
    { content: SCREEN, boot },
    settings,
  );
  const sectors = compiled.flash?.sectors.map(({ image }) => image).filter(({ length }) => length) ?? [];
  return { rows: noise(settings.module, seed), delivery: provenDelivery(compiled), sectors };
}

export const lengthOf = ({ delivery }: Design) =>
  delivery.frames.reduce((sum, { bytes }) => sum + bytes.length, 0);

/** To the records, every cable is the port of `settings`, as an adapter is that is plugged in again. */
export function uploadOver(
  cable: Cable,
  settings: Settings,
  delivery: Delivery,
  signal = new AbortController().signal,
  records?: PortRecords,
) {
  const open: Cable['open'] = (given, receiver) => cable.open({ ...given, port: cable.port }, receiver);
  return upload(delivery, { open, settings, signal, records });
}

/** Whether the module shows the design, and for one in flash, holds it and shows it after a power cut. */
export function holds(far: FarEnd, { rows, sectors }: Design) {
  const shows = () => far.glass().join() === rows.join();
  if (!sectors.length) return shows();
  const stores = Object.values(far.unit.now().drain().memory().stores).map((store) => Buffer.from(store));
  far.unit.powerCycle();
  far.unit.now().runTo(3000);
  return (
    shows() && sectors.every((image) => stores.some((store) => store.subarray(0, image.length).equals(image)))
  );
}

/** Whether, after a power cut, the module holds and shows what a new one does. */
function isAsNew(far: FarEnd) {
  far.unit.now().drain();
  far.unit.powerCycle();
  const own = far.unit.now().runTo(3000);
  const fresh = new Emulator(far.settings.module).runTo(own.nowMs);
  const { stores } = own.memory();
  const holdsNothing = Object.entries(fresh.memory().stores).every(([name, store]) =>
    equalBytes(stores[name]!, store),
  );
  return holdsNothing && own.glass().dots.equals(fresh.glass().dots);
}

const plainDesigns = new WeakMap<Settings, Design>();

/** After a faulty flash write, a plain upload must not keep quiet about a power-up that is broken. */
async function hidesDamage(far: FarEnd, cable: Cable, first: Design, records: PortRecords) {
  const { settings } = far;
  if (!plainDesigns.has(settings)) plainDesigns.set(settings, noiseDesign(settings, 3));
  const { flashDoubt } = await uploadOver(
    cable,
    settings,
    plainDesigns.get(settings)!.delivery,
    undefined,
    records,
  );
  return !flashDoubt && !isAsNew(far) && !holds(far, first);
}

/** Programs `first` into a fault, then `second` over a sound cable. Gives what went wrong, if anything did:
 * with the verdict, the glass, the flash or the next power-up. */
export async function faultTrial(
  connect: (far: FarEnd) => Promise<Cable>,
  settings: Settings,
  [first, second]: readonly [Design, Design],
  fault: Fault,
) {
  const far = new FarEnd(settings);
  const records = new PortRecords();
  const wrongs: string[] = [];
  const controller = new AbortController();
  far.arm(fault, () => controller.abort());
  const faulty = await connect(far);
  const ending: Outcome | Error = await uploadOver(
    faulty,
    settings,
    first.delivery,
    controller.signal,
    records,
  ).catch((error) => error);
  if (!(await faulty.released())) wrongs.push('the port was not released');
  await faulty.unplug();

  const cutOff = ['pull', 'silent', 'baud', 'cancel'].includes(fault.kind) && far.heard.length > fault.at;
  if (ending instanceof Error) {
    const named = ending instanceof UserError && /^(\w[\w ]+ failed: |Cancelled while )/.test(ending.reason);
    if (!named || /unexpected fault/.test(ending.message)) wrongs.push(`unclear message: ${ending.message}`);
    if (fault.kind === 'split') wrongs.push(`a split reply was not put together: ${ending.message}`);
  } else if (
    ending.verdict === 'verified' ||
    (ending.verdict === 'acknowledged' && cutOff && !first.delivery.startsMacro)
  ) {
    if (!holds(far, first)) wrongs.push(`${ending.verdict}, but the glass is wrong`);
  }

  far.arm();
  const sound = await connect(far);
  try {
    // A byte of a sector that is damaged on the wire cannot be seen, and the verdict says so.
    const isUnseen = fault.kind === 'corrupt' && !(ending instanceof Error);
    if (first.sectors.length && !isUnseen && (await hidesDamage(far, sound, first, records)))
      wrongs.push('the next plain upload did not mention the broken flash');
    const { flashDoubt } = await uploadOver(sound, settings, second.delivery, undefined, records);
    if (flashDoubt) wrongs.push('sound flash was called into doubt');
    // Where no reply marks the end, the last bytes may still be in socat.
    for (let tries = 0; tries < 100 && !second.sectors.length && !holds(far, second); tries++)
      await new Promise((resolve) => setTimeout(resolve, 20));
    if (second.sectors.length) await new Promise((resolve) => setTimeout(resolve, 50));
    if (!holds(far, second)) wrongs.push('the next upload left the wrong glass or flash');
    if (!second.sectors.length && !isAsNew(far)) wrongs.push('the next power-up is not that of a new module');
  } catch (error) {
    wrongs.push(`the next upload failed: ${String(error)}`);
  }
  await sound.unplug();
  return { ending, wrongs: wrongs.map((wrong) => `${fault.kind} at byte ${fault.at}: ${wrong}`) };
}
