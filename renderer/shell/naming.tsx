import { useState, type ReactElement } from 'react';
import { isUntitled, type Project } from '@shared/project/project';
import { studio, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { TextInput } from '../ui/inputs';
import { Property } from '../ui/layout';

/** Gives the open project, and the untitled states that undo leads back to, a name. Gives `saved` under that name. */
export function takeName(name: string, saved: Project): Project {
  const named = (project: Project): Project => (isUntitled(project) ? { ...project, name } : project);
  const result = named(saved);
  const follow = (project: Project): Project => (project === saved ? result : named(project));
  const { project, past, future } = studio();
  useStudio.setState({
    project: follow(project),
    past: past.map((entry) => ({ ...entry, project: follow(entry.project) })),
    future: future.map((entry) => ({ ...entry, project: follow(entry.project) })),
  });
  return result;
}

function NameDialog({ onClose }: { onClose(name?: string): void }): ReactElement {
  const [name, setName] = useState('');
  const footer = (
    <>
      <Button tone="quiet" onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone="primary" type="submit" form="project-name" disabled={!name.trim()}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Save to your downloads" footer={footer} onClose={() => onClose()}>
      <form
        id="project-name"
        onSubmit={(event) => {
          event.preventDefault();
          onClose(name.trim());
        }}
      >
        <Property name="Name">
          <TextInput label="Name" placeholder="Such as Oven panel" value={name} onChange={setName} />
        </Property>
      </form>
    </Dialog>
  );
}

/** A browser has no save dialog in which to name a file. */
export function askForName(): Promise<string | undefined> {
  return openDialog<string>((close) => <NameDialog onClose={close} />);
}
