import type { ReactElement } from 'react';
import { explain, formatDuration, summarise, VERDICTS, type Progress } from '@shared/devices/outcome';
import { getListing } from '@shared/modules/registry';
import { runAction } from '../state/actions';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Note } from '../ui/layout';
import type { DeviceJob } from './jobs';

export function ProgressLine({ progress }: { progress: Progress }): ReactElement {
  const { phase, fraction, remainingMs } = progress;
  return (
    <div className="progress-line">
      <div className="row">
        <span className="ellipsis">{phase}</span>
        <span className="spacer" />
        {Boolean(remainingMs) && <span className="muted">{formatDuration(remainingMs ?? 0)} left</span>}
      </div>
      <progress aria-label={phase} value={fraction} />
    </div>
  );
}

function ModuleOffer({ id }: { id: string }): ReactElement {
  const isChosen = useStudio(({ project }) => project.module === id);
  const { name } = getListing(id).model;
  return (
    <p>
      {isChosen ? (
        `The project is now for the ${name}.`
      ) : (
        <Button onClick={() => runAction('device.useModule')}>Use the {name}</Button>
      )}
    </p>
  );
}

export function JobStatus({ job }: { job: DeviceJob }): ReactElement {
  const { progress, outcome, failure, stopping } = job;
  if (progress) return <ProgressLine progress={progress} />;
  if (!outcome) {
    return (
      <Note kind={stopping ? 'info' : 'error'}>
        <strong>{failure?.reason}</strong> <span className="muted">{failure?.remedy}</span>
        {failure?.suitableModule && <ModuleOffer id={failure.suitableModule} />}
      </Note>
    );
  }
  const { title } = VERDICTS[outcome.verdict];
  return (
    <Note kind={outcome.warnings ? 'warning' : outcome.verdict === 'sent' ? 'info' : 'success'}>
      <p>
        <strong data-verdict={outcome.verdict}>{title}</strong> · {summarise(outcome)}
      </p>
      <p className="muted">{explain(outcome)}</p>
      {outcome.warnings?.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </Note>
  );
}
