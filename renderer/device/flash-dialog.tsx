import { useState, type ReactElement } from 'react';
import type { FlashOverwrite } from '@shared/api/devices';
import { hasSectors } from '@shared/module-contract/profile';
import { currentModule } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Checkbox } from '../ui/inputs';
import { Note } from '../ui/layout';

interface Question {
  /** The name of the power-up content; without it, only pictures and fonts are stored. */
  name?: string;
  /** Such as "for power-up". */
  purpose?: string;
  overwrite: FlashOverwrite;
  /** Without it, every sector must be written. */
  maySkip?: boolean;
}

const list = new Intl.ListFormat('en-GB');
const size = (bytes: number): string => `${bytes.toLocaleString('en')} bytes`;

function overwritten(
  { sectors, macroBytes, characters }: FlashOverwrite,
  skipped: readonly number[],
): string {
  const numbers = sectors.map(({ number }) => number).filter((number) => !skipped.includes(number));
  return list.format([
    ...numbers.map((number) => `sector ${number}`),
    ...(characters ? ['the stored user characters'] : []),
    ...(macroBytes ? [hasSectors(currentModule().profile) ? 'the macro' : 'all of its macros'] : []),
  ]);
}

function FlashDialog({
  name,
  purpose = 'for power-up',
  overwrite,
  maySkip,
  close,
}: Question & { close(skipSectors?: number[]): void }): ReactElement {
  const [skipSectors, setSkipSectors] = useState<number[]>([]);
  const skip = (sector: number, skipped: boolean): void =>
    setSkipSectors(skipped ? [...skipSectors, sector] : skipSectors.filter((other) => other !== sector));
  return (
    <Dialog
      title="Overwrite the module's flash?"
      onClose={() => close()}
      footer={
        <>
          <Button tone="quiet" onClick={() => close()}>
            Cancel
          </Button>
          <Button tone="primary" data-autofocus onClick={() => close(skipSectors)}>
            Write flash
          </Button>
        </>
      }
    >
      <div className="stack">
        <p>
          Storing {name === undefined ? 'the pictures and fonts' : `“${name}” ${purpose}`} replaces{' '}
          <strong>{overwritten(overwrite, skipSectors)}</strong>. What is there now cannot be read back or
          restored.
        </p>
        {overwrite.warnings.map((warning) => (
          <Note key={warning} kind="warning">
            {warning}
          </Note>
        ))}
        {maySkip &&
          overwrite.sectors.map(({ number, bytes, sentAt }) => (
            <div key={number} className="row">
              <Checkbox
                label={`Skip sector ${number}`}
                value={skipSectors.includes(number)}
                onChange={(skipped) => skip(number, skipped)}
              />
              <span className="spacer" />
              <span className="muted">
                {size(bytes)}
                {sentAt &&
                  `, same as sent at ${new Date(sentAt).toLocaleTimeString([], { timeStyle: 'short' })}`}
              </span>
            </div>
          ))}
        {skipSectors.length > 0 && (
          <Note kind="warning">Skip a sector only if you know that this very module holds it already.</Note>
        )}
      </div>
    </Dialog>
  );
}

/** Gives the sectors to skip, or nothing if the user cancelled. */
export function confirmFlash(question: Question): Promise<number[] | undefined> {
  return openDialog((close) => <FlashDialog {...question} close={close} />);
}
