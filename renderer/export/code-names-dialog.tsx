import type { ReactElement } from 'react';
import { UserError } from '@shared/base/errors';
import { codeNamed, keepCodeNames } from '@shared/edits/code-names';
import { codeName } from '@shared/project/values';
import { edit, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { NameInput } from '../ui/name-input';
import { VirtualList } from '../ui/virtual-list';

const ROW_HEIGHT = 34;

function CodeNamesDialog({ onClose }: { onClose(): void }): ReactElement {
  const all = codeNamed(useStudio((state) => state.project));
  const rename = (at: number, typed: string): void => {
    if (!codeName.safeParse(typed).success)
      throw new UserError(
        `"${typed}" cannot be a name in code.`,
        'Start with a small letter, and use small letters, digits and "_".',
      );
    const rival = all.find(({ kind, present }) => kind === all[at]?.kind && present === typed);
    if (rival)
      throw new UserError(
        `"${rival.thing.name}" is already called ${typed} in code.`,
        'Choose another name.',
      );
    edit('Change code name', (draft) =>
      Object.assign(codeNamed(draft)[at]?.thing ?? {}, { codeName: typed }),
    );
  };
  const footer = (
    <>
      <Button
        disabled={all.every(({ thing }) => thing.codeName)}
        onClick={() => edit('Keep code names', keepCodeNames)}
      >
        Keep them all
      </Button>
      <Button tone="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Code names" size="medium" footer={footer} onClose={onClose}>
      <div className="stack code-names">
        <p className="muted">
          What exported C and Python call things. One that is kept stays when its thing is renamed, so that
          firmware goes on building.
        </p>
        <VirtualList label="Code names" count={all.length} rowHeight={ROW_HEIGHT}>
          {(at) => {
            const { kind, thing, present = '' } = all[at] ?? {};
            return (
              <div className="code-name">
                <span className="muted ellipsis">{kind}</span>
                <span className="ellipsis">{thing?.name}</span>
                <NameInput
                  label={`Code name of ${thing?.name}`}
                  name={present}
                  onRename={(typed) => rename(at, typed)}
                />
                <span className="muted">{thing?.codeName ? 'Kept' : 'Follows'}</span>
              </div>
            );
          }}
        </VirtualList>
      </div>
    </Dialog>
  );
}

export async function openCodeNames(): Promise<void> {
  await openDialog((close) => <CodeNamesDialog onClose={() => close()} />);
}
