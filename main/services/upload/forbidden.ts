import { equalBytes, indexOfBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { decodeStream } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';

/** Where the stream ends in the first bytes of `command`, outside any other, so that the next could finish it. */
function unfinishedAt(module: DisplayModule, stream: Uint8Array, command: Uint8Array): number {
  for (let length = Math.min(stream.length, command.length); length > 0; length--) {
    const at = stream.length - length;
    if (!equalBytes(stream.subarray(at), command.subarray(0, length))) continue;
    const { commands } = decodeStream(module, stream);
    return commands.some(({ offset, end }) => offset < at && at < end) ? -1 : at;
  }
  return -1;
}

/** Refuses bytes that hold the module's forbidden command. Image data counts too: one lost byte makes it a command. */
export function refuseForbidden(module: DisplayModule, stream: Uint8Array): void {
  const { forbidden } = module.conversation;
  if (!forbidden) return;
  const whole = indexOfBytes(stream, forbidden.bytes);
  const at = whole < 0 ? unfinishedAt(module, stream, forbidden.bytes) : whole;
  if (at < 0) return;
  throw new UserError(
    `Nothing was sent: the command at byte ${at} ${forbidden.harm}.`,
    "Take it out. Glowdot never sends it; that is a job for the maker's own tool.",
  );
}
