import { Download, Trash2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { formatDuration, VERDICTS } from '@shared/devices/outcome';
import { isProgrammed, productionCsv, type LoggedUnit } from '@shared/devices/production';
import { deliver } from '../state/deliver';
import { ask } from '../ui/ask';
import { Button } from '../ui/buttons';
import { attempt } from '../ui/toasts';
import { portName } from './port-picker';
import { clearLog, readLog, useProductionLog } from './production-store';

const ROWS_SHOWN = 200;

export function ResultBadge({ result }: Pick<LoggedUnit, 'result'>): ReactElement {
  const title =
    result === 'failed' ? 'Failed' : result === 'cancelled' ? 'Cancelled' : VERDICTS[result].title;
  return <span className={`badge result-${result}`}>{title}</span>;
}

async function askToClear(): Promise<void> {
  const choice = await ask({
    title: 'Clear the production log?',
    message: 'Whatever has not been exported is lost, and units are counted from 1 again.',
    choices: [{ id: 'clear', label: 'Clear', tone: 'danger' }],
  });
  if (choice) await clearLog();
}

export function ProductionLog(): ReactElement {
  const units = useProductionLog((log) => log.units);
  useEffect(() => void attempt(readLog), []);
  const failed = units.filter((unit) => !isProgrammed(unit)).length;
  const exportLog = (): unknown => deliver({ name: 'production-log.csv', bytes: productionCsv(units) });
  return (
    <section className="device-card wide" aria-label="Production log">
      <div className="row">
        <h2>Log</h2>
        <span className="muted" role="status">
          {units.length - failed} programmed, {failed} failed
        </span>
        <span className="spacer" />
        <Button tone="quiet" icon={Trash2} disabled={!units.length} onClick={() => void attempt(askToClear)}>
          Clear
        </Button>
        <Button icon={Download} disabled={!units.length} onClick={() => void attempt(exportLog)}>
          Export CSV
        </Button>
      </div>
      <table className="table production-log">
        <thead>
          <tr>
            {['Unit', 'Serial number', 'Time', 'Project', 'Job', 'Port', 'Result', 'Took', 'Detail'].map(
              (title) => (
                <th key={title}>{title}</th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {units
            .slice(-ROWS_SHOWN)
            .reverse()
            .map(
              ({ unit, serial, repeats, time, project, job, port, result, durationMs, message, content }) => (
                <tr key={unit}>
                  <td>{unit}</td>
                  <td title={serial}>
                    {repeats && <span className="badge repeated">Repeats unit {repeats}</span>} {serial}
                  </td>
                  <td>{new Date(time).toLocaleTimeString()}</td>
                  <td title={project}>{project}</td>
                  <td>{job}</td>
                  <td title={port}>{portName(port).replace(/^\/.*\//, '')}</td>
                  <td>
                    <ResultBadge result={result} />
                  </td>
                  <td>{formatDuration(durationMs)}</td>
                  <td className="muted">{message || content}</td>
                </tr>
              ),
            )}
        </tbody>
      </table>
      {units.length > ROWS_SHOWN && (
        <p className="muted">The export also holds the {units.length - ROWS_SHOWN} earlier units.</p>
      )}
    </section>
  );
}
