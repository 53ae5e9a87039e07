import { concatBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import type { Settings } from '@shared/devices/settings';
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { wireBytes, type Frame } from '@shared/protocol/link';
import { hold, type Step } from '@shared/protocol/program';
import type { Delivery } from './delivery';
import { refuseForbidden } from './forbidden';

const NO_COMMAND = hold(0);

function emulate(module: DisplayModule, stream: Uint8Array): Emulator {
  return new Emulator(module, { trace: true }).write(stream).finish();
}

/** The stream, cut after each command that the emulator found in it, with that command's times. */
function cutIntoFrames(stream: Uint8Array, { module, commands }: Emulator): Frame[] {
  const question = module.conversation.confirmation(module.links[0])?.ask.at(-1);
  const frames: Frame[] = [];
  let start = 0;
  for (const { name, params, end } of commands) {
    // What a macro carries out is traced too, but has no bytes of its own here.
    if (end <= start) continue;
    let step: Step;
    try {
      step = module.commands.encode({ name, params });
    } catch {
      step = NO_COMMAND;
    }
    const reply = name === question?.command ? question.reply : undefined;
    frames.push({ bytes: stream.subarray(start, end), completes: [{ ...step, reply }] });
    start = end;
  }
  if (start < stream.length) frames.push({ bytes: stream.subarray(start), completes: [NO_COMMAND] });
  return frames;
}

/** Wire bytes of the default link as frames, so that they can be paced. */
export function framesOfStream(module: DisplayModule, stream: Uint8Array): Frame[] {
  return cutIntoFrames(stream, emulate(module, stream));
}

/** Whether a question would disturb the module once it has taken the stream. */
function leavesMacroRunning(emulator: Emulator): boolean {
  const { module, warnings, replies } = emulator;
  const [link] = module.links;
  const ask = module.conversation.confirmation(link)?.ask;
  if (!ask) return false;
  const before = { warnings: warnings.length, replies: replies.length };
  emulator.write(wireBytes(link, ask)).drain();
  return warnings.length > before.warnings || replies.length === before.replies;
}

/** The stream's commands in another link's framing, if that is shown to give the same glass. */
function reframe(frames: readonly Frame[], expected: Emulator, { module, link }: Settings): Frame[] {
  const reframed = link.frame(frames.flatMap(({ completes }) => completes));
  const emulator = new Emulator(module, { link })
    .write(concatBytes(reframed.map(({ bytes }) => bytes)))
    .finish();
  if (!emulator.warnings.length && emulator.glass().dots.equals(expected.glass().dots)) return reframed;
  throw new UserError(
    `This stream cannot be carried over the ${link.id} link.`,
    `Upload its project or picture instead, or use the ${module.links[0].id} link.`,
  );
}

/**
 * A `.bin`, decoded on the emulator for its timing. With `verify` it must be faultless there; without, it goes
 * out exactly as it is.
 */
export function deliveryOfStream(stream: Uint8Array, settings: Settings): Delivery {
  const { module, link, verify } = settings;
  if (!stream.length) throw new UserError('The stream is empty.', 'Build it again with glowdot build.');
  refuseForbidden(module, stream);
  const emulator = emulate(module, stream);
  const [warning] = emulator.warnings;
  if (warning && verify) {
    throw new UserError(
      `The ${module.profile.name} would not take this stream, at byte ${warning.offset}: ${warning.message}`,
      'Check --module, or add --no-verify to send it as it is.',
    );
  }
  const frames = cutIntoFrames(stream, emulator);
  return {
    frames: link === module.links[0] ? frames : reframe(frames, emulator, settings),
    phase: 'Sending',
    startsMacro: leavesMacroRunning(emulator),
    bare: !verify,
  };
}
