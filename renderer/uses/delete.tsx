import { useMemo, useState, type ReactElement } from 'react';
import { toFailure } from '@shared/base/errors';
import { consequencesOf, type Consequence } from '@shared/edits/consequences';
import { deleteThing, nameOf, replacementsFor } from '@shared/edits/deletion';
import { replaceFont } from '@shared/edits/replace-font';
import type { Project } from '@shared/project/project';
import { usesOf, withId, type Named, type Thing } from '@shared/project/references';
import { changeProject } from '../state/screen-changes';
import { currentModule, studio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { UseList } from './use-list';

const NOTHING = '';

/** Nothing is deleted if that cannot be done, and `summary` then says why. */
interface Plan {
  after?: Project;
  uses: Consequence[];
  summary: string;
}

function planFor(project: Project, thing: Thing, replacement: Named | undefined): Plan {
  try {
    const refitted =
      thing.kind === 'font' && replacement
        ? replaceFont(project, currentModule(), thing.id, replacement.id)
        : project;
    const after = deleteThing(refitted, thing, replacement?.id);
    const uses = consequencesOf(project, after, thing, replacement?.name);
    const lost = uses.filter(({ isLost }) => isLost).length;
    const count = uses.length === 1 ? 'One thing depends' : `${uses.length} things depend`;
    return { after, uses, summary: `${count} on it${lost ? `, and ${lost} will be lost` : ''}.` };
  } catch (error) {
    const { reason, remedy } = toFailure(error);
    const uses = usesOf(project, thing).map((site) => ({ site, isLost: false, outcome: '' }));
    return { uses, summary: `${reason} ${remedy}` };
  }
}

function DeleteDialog({ thing, onClose }: { thing: Thing; onClose(after?: Project): void }): ReactElement {
  const [{ project }] = useState(studio);
  const others = useMemo(() => replacementsFor(project, thing), [project, thing]);
  const [replacement, setReplacement] = useState<Named>();
  const { after, uses, summary } = useMemo(
    () => planFor(project, thing, replacement),
    [project, thing, replacement],
  );
  const footer = (
    <>
      <Button tone="quiet" data-autofocus onClick={() => onClose()}>
        Cancel
      </Button>
      <Button tone={replacement ? 'primary' : 'danger'} disabled={!after} onClick={() => onClose(after)}>
        {replacement ? 'Replace and delete' : 'Delete'}
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Delete ${nameOf(project, thing)}?`}
      size="medium"
      footer={footer}
      onClose={() => onClose()}
    >
      <div className="stack">
        <p role="status">{summary}</p>
        <UseList project={project} uses={uses} onLeave={() => onClose()} />
        {others.length > 0 && (
          <Property name="Replace with">
            <Select
              label="Replace with"
              value={replacement?.id ?? NOTHING}
              options={[
                { value: NOTHING, label: 'Nothing' },
                ...others.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              onChange={(id) => setReplacement(withId(others, id))}
            />
          </Property>
        )}
      </div>
    </Dialog>
  );
}

/** What nothing uses goes at once. Otherwise the user sees what depends on it, and may choose another for its place. */
export async function askToDelete(thing: Thing): Promise<void> {
  await attempt(async () => {
    const { project } = studio();
    const after = usesOf(project, thing).length
      ? await openDialog<Project>((close) => <DeleteDialog thing={thing} onClose={close} />)
      : deleteThing(project, thing);
    if (after) changeProject(`Delete ${thing.kind}`, after);
  });
}
