import { Waypoints } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { nameOf } from '@shared/edits/deletion';
import { usesOf, type Thing } from '@shared/project/references';
import type { Action } from '../state/actions';
import { studio, useStudio } from '../state/store';
import { IconButton } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { Section } from '../ui/layout';
import { UseList } from './use-list';

function Uses({ thing, onLeave }: { thing: Thing; onLeave?(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  const uses = useMemo(() => usesOf(project, thing).map((site) => ({ site })), [project, thing]);
  if (!uses.length) return <p className="muted">Nothing in the design uses it.</p>;
  return <UseList project={project} uses={uses} onLeave={onLeave} />;
}

async function showUses(thing: Thing): Promise<void> {
  await openDialog((close) => (
    <Dialog title={`Uses of ${nameOf(studio().project, thing)}`} size="medium" onClose={() => close()}>
      <Uses thing={thing} onLeave={() => close()} />
    </Dialog>
  ));
}

export function UsesButton({ thing, name }: { thing: Thing; name: string }): ReactElement {
  return <IconButton icon={Waypoints} label={`Show uses of ${name}`} onClick={() => void showUses(thing)} />;
}

/** For the thing of a kind that a workspace has open, whose id `shown` gives. */
export function usesAction(
  id: string,
  kind: Exclude<Thing['kind'], 'option'>,
  shown: () => string | undefined,
): Action {
  return {
    id,
    label: `Show uses of the ${kind}`,
    menu: 'Edit',
    section: kind,
    icon: Waypoints,
    enabled: () => shown() !== undefined,
    run: () => showUses({ kind, id: shown() ?? '' }),
  };
}

export function UsesSection({ kind, id }: { kind: 'picture' | 'pattern'; id: string }): ReactElement {
  const thing = useMemo(() => ({ kind, id }), [kind, id]);
  return (
    <Section title="Used by" grow>
      <Uses thing={thing} />
    </Section>
  );
}
