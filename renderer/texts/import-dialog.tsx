import { useMemo, useState, type ReactElement } from 'react';
import { languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { translationOf } from '@shared/project/text-entries';
import { languagesAdded, type ImportedText, type ImportPlan } from '@shared/texts/import';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Note } from '../ui/layout';
import { VirtualList } from '../ui/virtual-list';

const ROW_HEIGHT = 44;
const MOST_ROWS_IN_VIEW = 8;

type Effect = 'Adds' | 'Replaces' | 'Confirms';

function effectOf({ entry, language, translation }: ImportedText): Effect {
  const old = translationOf(entry, language);
  return old ? (old.text === translation.text ? 'Confirms' : 'Replaces') : 'Adds';
}

/** "Adds 3 · Replaces 1 · New language: French (fr)" */
function summaryOf(project: Project, changes: readonly ImportedText[]): string {
  const effects = changes.map(effectOf);
  const counts = [...new Set(effects)]
    .sort()
    .map((effect) => `${effect} ${effects.filter((each) => each === effect).length}`);
  const added = languagesAdded(project, changes).map((code) => `New language: ${languageLabel(code)}`);
  return [...counts, ...added].join(' · ') || 'Nothing is chosen';
}

interface RowProps {
  change: ImportedText;
  isTaken: boolean;
  onToggle(): void;
}

function ChangeRow({ change, isTaken, onToggle }: RowProps): ReactElement {
  const { entry, language, translation } = change;
  const effect = effectOf(change);
  return (
    <label className={`checkbox texts-change ${isTaken ? '' : 'left-out'}`}>
      <input
        type="checkbox"
        aria-label={`Take “${entry.source}” in ${language}`}
        checked={isTaken}
        onChange={onToggle}
      />
      <span>
        <span dir="auto">{entry.source}</span>
        <span className="muted texts-change-where">{entry.where}</span>
      </span>
      <span className="muted">{language}</span>
      <span lang={language.replaceAll('_', '-')}>
        <span dir="auto">{translation.text}</span>
        {effect === 'Replaces' && (
          <del className="muted" dir="auto">
            {translationOf(entry, language)?.text}
          </del>
        )}
      </span>
      <span className="badge">{isTaken ? effect : 'Left out'}</span>
    </label>
  );
}

interface ImportDialogProps {
  fileName: string;
  project: Project;
  plan: ImportPlan;
  onClose(chosen?: ImportedText[]): void;
}

/** Shows what an import would do, before it changes anything. */
export function ImportDialog({
  fileName,
  project,
  plan: { changes, notes },
  onClose,
}: ImportDialogProps): ReactElement {
  const [leftOut, setLeftOut] = useState<ReadonlySet<ImportedText>>(new Set());
  const chosen = useMemo(() => changes.filter((change) => !leftOut.has(change)), [changes, leftOut]);
  const toggle = (change: ImportedText): void => {
    const next = new Set(leftOut);
    if (!next.delete(change)) next.add(change);
    setLeftOut(next);
  };
  const footer = (
    <>
      <Button tone="quiet" onClick={() => onClose()}>
        {changes.length ? 'Cancel' : 'Close'}
      </Button>
      {changes.length > 0 && (
        <Button tone="primary" data-autofocus disabled={!chosen.length} onClick={() => onClose(chosen)}>
          Import {chosen.length} {chosen.length === 1 ? 'translation' : 'translations'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={`Import ${fileName}`} size="medium" footer={footer} onClose={() => onClose()}>
      <div className="stack">
        {changes.length ? (
          <>
            <div className="row">
              <p className="spacer" role="status">
                {summaryOf(project, chosen)}
              </p>
              <Button tone="quiet" onClick={() => setLeftOut(new Set(leftOut.size ? [] : changes))}>
                {leftOut.size ? 'Take all' : 'Leave all out'}
              </Button>
            </div>
            <div
              className="texts-changes"
              style={{ height: ROW_HEIGHT * Math.min(changes.length + 0.5, MOST_ROWS_IN_VIEW) }}
            >
              <VirtualList label="Changes" count={changes.length} rowHeight={ROW_HEIGHT}>
                {(index) => {
                  const change = changes[index];
                  return (
                    change && (
                      <ChangeRow
                        change={change}
                        isTaken={!leftOut.has(change)}
                        onToggle={() => toggle(change)}
                      />
                    )
                  );
                }}
              </VirtualList>
            </div>
          </>
        ) : (
          <p>The file has no new or changed translation.</p>
        )}
        {notes.map((note, at) => (
          <Note key={at} kind="warning">
            {note}
          </Note>
        ))}
      </div>
    </Dialog>
  );
}
