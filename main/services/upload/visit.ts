import type { UserError } from '@shared/base/errors';
import type { FlashDoubt, FlashScope } from '@shared/devices/flash-doubt';
import { meetBridge } from './bridge';
import type { Delivery } from './delivery';
import { answeredLate, updatedWiped, updateOntoWiped } from './faults';
import { checkHasFlash, checkModel, checkNameplate } from './identity';
import { getInStep, isStillInStep, recover } from './in-step';
import { blindWaitMs, isInterrupt, waitOutMacro } from './macro-wait';
import type { Meter } from './meter';
import type { Past, PortRecords } from './port-records';
import type { Session } from './session';

/** One job's use of a port: it starts from what the records know, and keeps them up to date. */
export class Visit {
  /** Whether the module has been left in step. */
  endedCleanly = false;
  private past: Past;
  private underWay = false;

  constructor(
    private readonly session: Session,
    private readonly meter: Meter,
    private readonly records: PortRecords,
  ) {
    this.past = records.takePast(session.settings);
  }

  get doubt(): FlashDoubt | undefined {
    return this.records.doubtOf(this.session.settings);
  }

  /**
   * Brings the module in step. With `onTrust`, one that was left in step is not even asked: the job's verdict
   * will tell, and the job must then be safe to do again.
   */
  async begin({ onTrust = false, writesFlash = false, isUpdate = false } = {}): Promise<void> {
    const { session, past } = this;
    const { settings } = session;
    const mayRunMacro = settings.module.conversation.interrupt.length > 0;
    // A sketch that does not answer gives no sign of whether it has restarted.
    const wasInStep = past.kind === 'clean' && past.answered;
    session.trusted = wasInStep;
    session.trusted &&= (onTrust && !mayRunMacro) || (await isStillInStep(session));
    if (!session.trusted) {
      const deafMs = this.deafMs(writesFlash);
      const arrival = await getInStep(session, this.meter, wasInStep ? { kind: 'unknown' } : past, deafMs);
      // A command that we know to have cut short ourselves is on record if it wrote to flash.
      const isExplained = past.kind === 'stopped' || past.kind === 'faulted';
      if (!isExplained && settings.module.flash) {
        if (arrival === 'filled') this.raiseDoubt('filler', 'everything');
        // A macro of ours, stored whole, accounts for a dropped question.
        if (arrival === 'late' && this.records.macroWaitOf(settings) === undefined)
          session.warnings.push(answeredLate(settings));
      }
      if (!isUpdate && past.kind !== 'clean') await recover(session, this.meter);
    }
    await checkNameplate(session);
    await checkModel(session, writesFlash);
    if (writesFlash) await checkHasFlash(session);
    const isLost = (session.takeRestart() || this.records.isWiped(settings)) && isUpdate;
    this.records.setWiped(settings, isLost);
    if (isLost) throw updateOntoWiped();
    this.past = { kind: 'faulted' };
    this.underWay = true;
    this.records.mark(settings, 'running');
  }

  /** For a delivery to which nothing may be added. Sends its own interrupt, if it opens with one, and gives the rest. */
  async beginBare(delivery: Delivery): Promise<Delivery> {
    const { session, meter } = this;
    await meetBridge(session, meter);
    if (session.takeRestart() && delivery.isUpdate) session.warnings.push(updatedWiped());
    this.records.setWiped(session.settings, false);
    const [first, ...frames] = delivery.frames;
    if (!first || !isInterrupt(session.settings, first.bytes)) return delivery;
    for (const burst of session.planFrames([first])) await session.deliver(burst);
    await waitOutMacro(session, meter, this.deafMs(Boolean(delivery.flash)));
    return { ...delivery, frames };
  }

  /** The module was trusted, and did not answer as it should. */
  trustFailed(): void {
    this.session.trusted = false;
    this.records.distrust(this.session.settings.port);
  }

  /** Runs a write to flash, which is in doubt until it has ended. `repairs` unless it leaves part of `scope` out. */
  async writingFlash<T>(
    { scope, repairs, macro }: NonNullable<Delivery['flash']>,
    write: () => Promise<T>,
  ): Promise<T> {
    const earlier = this.doubt;
    this.raiseDoubt('cut short', scope);
    const result = await write();
    if (macro) this.records.setMacro(this.session.settings, macro);
    const isRepaired = repairs && (scope === 'everything' || earlier?.scope === scope);
    this.records.setDoubt(this.session.settings, isRepaired ? undefined : earlier);
    return result;
  }

  /** The module's macro has been deleted. */
  forgetMacro(): void {
    this.records.setMacro(this.session.settings, new Uint8Array());
  }

  /** The bridge has restarted in the middle of an update, which cannot be sent again. */
  lostPicture(): UserError {
    this.records.setWiped(this.session.settings, true);
    return updateOntoWiped();
  }

  /** All that was sent has been carried out. Bytes that are not ours may have left the module anywhere. */
  end({ ownBytes = true } = {}): void {
    if (this.underWay) this.records.mark(this.session.settings, 'over');
    this.endedCleanly = this.underWay && ownBytes;
    this.underWay = false;
  }

  faulted(): void {
    if (this.underWay) this.records.mark(this.session.settings, 'faulted');
  }

  private deafMs(writesFlash: boolean): number {
    const { settings } = this.session;
    const storedWaitMs = this.records.macroWaitOf(settings);
    // Without a macro of ours, nothing has started one since the last job's interrupt.
    if (this.past.kind === 'clean' && storedWaitMs === undefined && !writesFlash) return 0;
    return blindWaitMs(settings, storedWaitMs, writesFlash);
  }

  private raiseDoubt(cause: FlashDoubt['cause'], scope: FlashScope): void {
    const widest = this.doubt?.scope === 'everything' ? 'everything' : scope;
    this.records.setDoubt(this.session.settings, { cause, scope: widest, since: new Date().toISOString() });
  }
}
