import type { ReactNode } from 'react';
import { policyOf, type Evidence, type Move } from '@shared/module-contract/evidence';
import type { HardwareCheck } from '@shared/module-contract/guide';
import { currentModule, useStudio } from '../../state/store';
import { Button } from '../../ui/buttons';

const EVIDENCE: Record<Evidence, string> = {
  datasheet: 'Datasheet',
  driver: 'Public driver',
  assumed: 'Assumed',
};

function reasonFor({ evidence, unavoidable }: Move, answer: number | undefined): string {
  if (answer === 0) return 'Your check confirmed it.';
  if (answer !== undefined)
    return unavoidable ? `Your check contradicts it. ${unavoidable}` : 'Your check contradicts it.';
  return unavoidable ?? (evidence === 'assumed' ? 'Until its check confirms it.' : '');
}

/** What Glowdot may do with this module, on what evidence, and what the owner's answers have changed. */
export function MovesTable({
  checks,
  onChoose,
}: {
  checks: readonly HardwareCheck[];
  onChoose(index: number): void;
}): ReactNode {
  const { profile, moves = [] } = useStudio(currentModule);
  const connection = useStudio(({ project }) => project.connection);
  if (!moves.length) return null;
  const policy = policyOf(profile.id, connection);
  return (
    <section className="device-card wide" aria-label="Moves">
      <div className="row">
        <h2>Moves</h2>
        <span className="muted">
          {policy.plain
            ? 'Plain drawing is on under Connection, so drawing uses only clears and plain image writes.'
            : 'What Glowdot may ask of this module. Your answers are saved with the project.'}
        </span>
      </div>
      <table className="table moves-table">
        <thead>
          <tr>
            {['Move', 'Evidence', 'Allowed', 'Check'].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {moves.map((move) => {
            const at = checks.findIndex(({ id }) => id === move.check);
            const answer = connection.answers?.[profile.id]?.[move.check ?? ''];
            const allowed = policy.allows(move);
            return (
              <tr key={move.name}>
                <th scope="row">{move.name}</th>
                <td>
                  {EVIDENCE[move.evidence]} <span className="muted">· {move.source}</span>
                </td>
                <td>
                  <span className={`badge ${allowed ? 'move-on' : ''}`}>{allowed ? 'On' : 'Off'}</span>{' '}
                  <span className="muted">{reasonFor(move, answer)}</span>
                </td>
                <td>
                  {at >= 0 && (
                    <Button tone="quiet" onClick={() => onChoose(at)}>
                      {checks[at]?.title}
                    </Button>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
