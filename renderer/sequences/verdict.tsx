import type { ReactElement } from 'react';
import type { PreviewSummary } from '@shared/compile/preview';
import type { Offer, Uncarried } from '@shared/compile/uncarried';
import { changeConnection } from '../state/connection';
import { Button } from '../ui/buttons';
import { Note } from '../ui/layout';
import { changeSequence } from './commands';
import { usePreview } from './preview';
import { NOTICEABLE_MS, seconds } from './step-block';

function accept(stepId: string, offer: Offer): void {
  if ('baud' in offer) return changeConnection({ baud: offer.baud });
  changeSequence('Change transition', ({ steps }) => {
    for (const step of steps) if (step.id === stepId) step.transition = offer.transition;
  });
}

function UncarriedNote({ step, reason, offers }: Uncarried): ReactElement {
  return (
    <Note kind="warning">
      {reason}
      <span className="row sequence-offers" role="group" aria-label="What can be carried">
        {offers.map((offer) => (
          <Button key={offer.label} onClick={() => accept(step, offer)}>
            {offer.label}
          </Button>
        ))}
      </span>
    </Note>
  );
}

function timingOf({ lateMs, uncarried: { length: spoilt } }: PreviewSummary): string {
  const late = Object.values(lateMs).filter((ms) => ms > NOTICEABLE_MS);
  const faults = [
    spoilt > 0 && `${spoilt} ${spoilt === 1 ? 'transition' : 'transitions'} cannot be carried`,
    late.length > 0 && `${late.length} of the steps late, by up to ${seconds(Math.max(...late))}`,
  ].filter(Boolean);
  return faults.join(' · ') || 'every step on time';
}

/** What the emulator made of the sequence. */
export function Verdict(): ReactElement {
  const summary = usePreview((state) => state.summary);
  const failure = usePreview((state) => state.failure);
  if (failure) return <Note kind="error">{`${failure.reason} ${failure.remedy}`}</Note>;
  if (!summary) return <p className="muted">Compiling…</p>;
  const { bytes, moments, uncarried, warnings } = summary;
  const startMs = moments[0]?.realMs ?? 0;
  return (
    <>
      <p className="muted" role="status">
        {bytes.toLocaleString('en')} bytes ·{' '}
        {startMs > NOTICEABLE_MS && `starts after ${seconds(startMs)} · `}
        {timingOf(summary)}
      </p>
      {uncarried.map((each) => each.offers.length > 0 && <UncarriedNote key={each.step} {...each} />)}
      {[...new Set(warnings)].map((warning) => (
        <Note key={warning} kind="warning">
          {warning}
        </Note>
      ))}
    </>
  );
}
