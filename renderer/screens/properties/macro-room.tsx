import type { ReactNode } from 'react';
import type { Project } from '@shared/project/project';
import { useFlashLayout } from '../../state/flash-layout';
import { Note } from '../../ui/layout';

/** Where the power-up screen must fit in a small macro: what it takes, or by how much it is over. */
export function MacroRoom({ project, room }: { project: Project; room: number }): ReactNode {
  const { value, failure } = useFlashLayout(project);
  if (failure) return <Note kind="error">{`${failure.reason} ${failure.remedy}`}</Note>;
  return (
    value && (
      <>
        <p className="muted">
          It takes {value.macro.length} of the {room} bytes that the module keeps.
        </p>
        {value.warnings.map((warning) => (
          <Note key={warning} kind="warning">
            {warning}
          </Note>
        ))}
      </>
    )
  );
}
