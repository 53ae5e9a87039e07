import type { ReactElement } from 'react';
import type { Use } from '@shared/edits/pictures';
import { goTo } from '../state/store';
import { Section } from '../ui/layout';

function visit(use: Use): void {
  if ('sequenceId' in use) goTo({ workspace: 'sequences', sequenceId: use.sequenceId });
  else goTo({ workspace: 'screens', screenId: use.screenId, selection: [use.elementId] });
}

export function WhereUsed({ uses }: { uses: readonly Use[] }): ReactElement {
  return (
    <Section title="Used by" grow>
      {uses.length === 0 && <p className="muted">Nothing shows it yet.</p>}
      {uses.map((use, index) => (
        <button key={index} type="button" className="list-item" onClick={() => visit(use)}>
          <span className="ellipsis">{use.label}</span>
        </button>
      ))}
    </Section>
  );
}
