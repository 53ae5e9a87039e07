import { concatBytes, equalBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import type { Settings } from '@shared/devices/settings';
import { Emulator } from '@shared/emulate/emulator';
import { decodeStream } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { TracedCommand, Warning } from '@shared/module-contract/machine';
import { wireBytes, type Frame, type Link } from '@shared/protocol/link';
import { hold, type Step } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { misfitOf } from '@shared/streams/misfit';
import { HID_WRITE_BYTES } from '../devices/hid';
import type { Delivery } from './delivery';
import { refuseForbidden } from './forbidden';

const NO_COMMAND = hold(0);
/** A packet's header, length, sum and footer. */
const PACKET_OVERHEAD = 4;
/** No opening of ours is longer. */
const OPENING_BYTES = 16;

/** A stream as the emulator took it on one link. Offsets count from the stream's start. */
interface Reading {
  link: Link;
  /** It was read as an update, by a module that an earlier stream of ours had opened. */
  opened: boolean;
  emulator: Emulator;
  commands: TracedCommand[];
  warning: Warning | undefined;
}

function read(module: DisplayModule, link: Link, opened: boolean, stream: Uint8Array): Reading {
  const opening = opened ? wireBytes(link, module.controls.open(link)) : new Uint8Array();
  const emulator = new Emulator(module, { link, trace: true }).write(opening).drain();
  const { length: traced } = emulator.commands;
  const warning = emulator
    .write(stream)
    .finish()
    .warnings.find(({ kind }) => kind !== 'assumed');
  return {
    link,
    opened,
    emulator,
    commands: emulator.commands
      .slice(traced)
      .map((command) => ({ ...command, end: command.end - opening.length })),
    warning: warning && { ...warning, offset: warning.offset - opening.length },
  };
}

/** Links that wrap bytes are read as such only from a whole number of reports or packets. */
function unitEnds(stream: Uint8Array, { bus, signalling }: Link): number[] | undefined {
  const { packet, addressed } = signalling ?? {};
  if (!packet && !addressed && bus !== 'hid') return undefined;
  // An address comes ahead of the length.
  const lead = Number(Boolean(addressed));
  const ends: number[] = [];
  for (let at = 0; at < stream.length; ends.push(at))
    at += packet || addressed ? (stream[at + lead + 1] ?? 0) + lead + PACKET_OVERHEAD : HID_WRITE_BYTES;
  return ends;
}

/**
 * A `.bin` does not say what link it was built for, so it is tried on each: the chosen one first among those
 * that wrap bytes, then among those that do not. If none takes it, the fault is told of the chosen link's kind.
 */
function bestReading(stream: Uint8Array, { module, link: chosen }: Settings): Reading {
  const links = [...new Set([chosen, ...module.links])].filter(
    ({ signalling }) => !signalling?.registerSelect && !signalling?.transactions,
  );
  const wrapping = links.filter((link) => unitEnds(stream, link)?.at(-1) === stream.length);
  const plain = links.filter((link) => !unitEnds(new Uint8Array(), link));
  for (const link of [...wrapping, ...plain]) {
    for (const opened of [true, false]) {
      const reading = read(module, link, opened, stream);
      if (!reading.warning) return reading;
    }
  }
  return read(module, wrapping.includes(chosen) ? chosen : (plain[0] ?? chosen), false, stream);
}

/** The link that a stream names in its opening commands, if any. The module's replies may depend on it. */
export function announcedLink(module: DisplayModule, stream: Uint8Array): Link | undefined {
  const { commands, warnings } = decodeStream(module, stream.subarray(0, OPENING_BYTES));
  const opening = commands.filter(({ offset }) => offset < (warnings[0]?.offset ?? Infinity));
  return module.links.find(({ announcedBy }) =>
    opening.some(({ offset, end }) => announcedBy && equalBytes(stream.subarray(offset, end), announcedBy)),
  );
}

/** The stream, cut after each report, packet or command, with the times of the commands that end there. */
function cutIntoFrames(stream: Uint8Array, { link, commands, emulator: { module } }: Reading): Frame[] {
  const question = module.conversation.confirmation(link)?.ask.at(-1);
  const stepOf = ({ name, params }: TracedCommand): Step => {
    try {
      const step = module.commands.encode({ name, params });
      return question && equalBytes(step.bytes, question.bytes) ? { ...step, reply: question.reply } : step;
    } catch {
      return NO_COMMAND;
    }
  };
  // What a macro carries out is traced too, but has no bytes of its own here.
  const sent = commands.filter(({ end }, at) => end > (commands[at - 1]?.end ?? 0));
  const units = unitEnds(stream, link);
  const packet = link.signalling?.packet;
  let [start, next] = [0, 0];
  return [...new Set([...(units ?? sent.map(({ end }) => end)), stream.length])].map((end) => {
    const completes: Step[] = [];
    for (let command; (command = sent[next]) && command.end <= end; next++) completes.push(stepOf(command));
    const bytes = stream.subarray(start, (start = end));
    return {
      bytes,
      completes: units || completes.length ? completes : [NO_COMMAND],
      acknowledgement: packet && { accepted: packet.accepted, refused: packet.refused },
    };
  });
}

/** Wire bytes of the default link as frames, so that they can be paced. */
export function framesOfStream(module: DisplayModule, stream: Uint8Array): Frame[] {
  return cutIntoFrames(stream, read(module, module.links[0], false, stream));
}

/** Whether a question would disturb the module once it has taken the stream. */
function leavesMacroRunning({ emulator, link }: Reading): boolean {
  const { module, warnings, replies } = emulator;
  const ask = module.conversation.confirmation(link)?.ask;
  if (!ask || !module.flash) return false;
  const before = { warnings: warnings.length, replies: replies.length, dots: emulator.glass().dots };
  emulator.write(wireBytes(link, ask)).drain();
  return (
    warnings.length > before.warnings ||
    replies.length === before.replies ||
    !emulator.glass().dots.equals(before.dots)
  );
}

/** What of the stream outlasts a power cut. */
function flashWrittenBy({ emulator }: Reading, stream: Uint8Array): Delivery['flash'] {
  const { module } = emulator;
  if (!module.flash) return undefined;
  const blank = new Emulator(module);
  const { stores } = emulator.powerCycle().memory();
  const isStored = Object.entries(blank.memory().stores).some(
    ([name, bytes]) => !equalBytes(bytes, stores[name] ?? bytes),
  );
  const showsItself = !emulator.settle().glass().dots.equals(blank.glass().dots);
  if (!isStored) return undefined;
  return showsItself
    ? { scope: 'everything', repairs: true, macro: stream }
    : { scope: 'pictures', repairs: true };
}

/** Whether the picture that the stream leaves depends on what the module showed, or was set up for, before it. */
function isUpdate({ emulator: { module }, link }: Reading, stream: Uint8Array): boolean {
  const lit = Bitmap.from(module.profile.width, module.profile.height, () => true);
  const lighting = wireBytes(link, [...module.controls.open(link), ...module.painter.write(lit, lit.bounds)]);
  const glassAfter = (before: Uint8Array): Bitmap =>
    new Emulator(module, { link }).write(before).write(stream).finish().glass().dots;
  return !glassAfter(lighting).equals(glassAfter(new Uint8Array()));
}

/** The stream's commands in another link's framing, if that is shown to give the same glass. */
function reframe(frames: readonly Frame[], expected: Reading, { module, link }: Settings): Frame[] {
  const reframed = link.frame(frames.flatMap(({ completes }) => completes));
  const bytes = concatBytes(reframed.map((frame) => frame.bytes));
  const { warning, emulator } = read(module, link, expected.opened, bytes);
  if (!warning && emulator.glass().dots.equals(expected.emulator.glass().dots)) return reframed;
  throw new UserError(
    `This stream cannot be carried over the ${link.id} link.`,
    `Upload its project or picture instead, or use the ${expected.link.id} link.`,
  );
}

/**
 * A `.bin`, decoded on the emulator for its link and its timing. With `verify` it must be faultless there; without,
 * nothing is added to it.
 */
export function deliveryOfStream(stream: Uint8Array, settings: Settings): Delivery {
  const { module, link, verify } = settings;
  if (!stream.length) return { frames: [], phase: 'Sending', isUpdate: true, bare: !verify };
  refuseForbidden(module, stream);
  const reading = bestReading(stream, settings);
  const { warning } = reading;
  if (warning && verify) {
    const misfit = misfitOf({ module, link: reading.link }, stream, reading.emulator.warnings);
    throw new UserError(
      misfit?.summary ??
        `The ${module.profile.name} would not take this stream, at byte ${warning.offset}: ${warning.message}`,
      'Check --module, or add --no-verify to send it as it is.',
    );
  }
  const frames = cutIntoFrames(stream, reading);
  return {
    frames: link === reading.link ? frames : reframe(frames, reading, settings),
    phase: 'Sending',
    startsMacro: leavesMacroRunning(reading),
    flash: flashWrittenBy(reading, stream),
    // It matters where a bridge tells of a restart, or where getting in step may mark the glass.
    isUpdate: (link.bridge ?? module.conversation.recovery) && isUpdate(reading, stream),
    bare: !verify,
  };
}
