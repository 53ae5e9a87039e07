import { namedOtherwise, otherModel } from './faults';
import type { Session } from './session';

/** Long enough for the late half of an earlier answer, which would make the next look like another model's. */
const SETTLE_MS = 250;
const FLASH_CHECK_MS = 1000;
const FLASH_CHECK_QUIET_MS = 50;

/** Throws if the form of the last answer, and of a fresh one, belongs to another model; warns if it only may. */
export async function checkModel(session: Session, writesFlash = false): Promise<void> {
  const { confirmation, settings, line } = session;
  const suspect = (): string | undefined =>
    session.lastAnswer && settings.module.conversation.identity?.sisterBy(session.lastAnswer);
  if (!confirmation || !suspect()) return;
  await line.waitForQuiet(SETTLE_MS, 4 * SETTLE_MS);
  await session.play(confirmation.ask);
  const sister = suspect();
  if (!sister) return;
  const mismatch = otherModel(settings, sister);
  if (writesFlash || !settings.module.conversation.identity?.canSoundAlike) throw mismatch;
  session.warnings.push(`${mismatch.reason} Check the model that is printed on its board.`);
}

/** Throws if the module gives another name or size. One that does not know the questions passes. */
export async function checkNameplate(session: Session): Promise<void> {
  const { confirmation, settings, line } = session;
  const { nameplate } = settings.module.conversation;
  if (!confirmation || !nameplate) return;
  const answers: Uint8Array[] = [];
  for (const question of nameplate.questions) {
    line.take();
    for (const burst of session.plan([question])) await session.transmit(burst);
    await line.waitFor((heard) => nameplate.isWhole(heard, question), SETTLE_MS + session.backlogMs);
    answers.push(line.received);
  }
  session.caughtUp();
  const other = nameplate.otherModel(answers);
  if (other) throw namedOtherwise(settings, other);
}

/** Throws if the module shows that it has no flash, where the usual answers do not tell. */
export async function checkHasFlash(session: Session): Promise<void> {
  const { confirmation, settings, line } = session;
  const check = settings.module.conversation.identity?.flashCheck;
  if (!confirmation || !check) return;
  line.take();
  await session.play([check.request]);
  const answered = await line.waitFor(({ length }) => length > 0, FLASH_CHECK_MS + session.backlogMs);
  await line.waitForQuiet(FLASH_CHECK_QUIET_MS, FLASH_CHECK_MS);
  // A right checksum shows that the request arrived, so that silence was the module's choice.
  await session.play(confirmation.ask);
  if (!answered) throw otherModel(settings, check.silentSister);
}
