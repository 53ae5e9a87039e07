import { useState, type ReactElement } from 'react';
import { onModule, type Anchor } from '@shared/edits/change-module';
import { everyElement } from '@shared/edits/everywhere';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { checkProject } from '@shared/render/check';
import { effectOf, renderScreen } from '@shared/render/screen';
import { currentModule, currentScreen, edit, studio } from '../../state/store';
import { Button } from '../../ui/buttons';
import { Dialog, openDialog } from '../../ui/dialog';
import { GlassView } from '../../ui/glass-view';
import { notify } from '../../ui/toasts';
import { pickModule } from './picker';

const ANCHORS = [
  { anchor: 'centre', label: 'Centre' },
  { anchor: 'topLeft', label: 'Keep top left' },
] as const;

/** What the module's effects in this design demand, whichever way the rest goes. */
function exceptions(module: DisplayModule): string[] {
  const effects = everyElement(studio().project).flatMap((element) =>
    isEffect(element) ? (effectOf(module, element) ?? []) : [],
  );
  return [...new Set(effects)].flatMap(({ label, wholeGlass, endsAtRightEdge }) => {
    if (wholeGlass) return ` ${label} always covers the glass.`;
    return endsAtRightEdge
      ? ` ${label} stays at the right edge, as this module needs; pin it to stretch instead.`
      : [];
  });
}

/** Shows the current screen both ways, on the new glass. */
function AnchorDialog({
  module,
  close,
}: {
  module: DisplayModule;
  close(anchor?: Anchor): void;
}): ReactElement {
  const [from, to] = [currentModule().profile, module.profile];
  const [choices] = useState(() =>
    ANCHORS.map((choice) => {
      const project = onModule(studio().project, from, module, choice.anchor);
      return { ...choice, dots: renderScreen(project, module, currentScreen({ ...studio(), project })) };
    }),
  );
  const footer = (
    <Button tone="quiet" onClick={() => close()}>
      Cancel
    </Button>
  );
  return (
    <Dialog title={`Move the design to the ${to.name}`} size="medium" footer={footer} onClose={() => close()}>
      <p className="muted">
        The glass goes from {from.width}×{from.height} to {to.width}×{to.height} dots. Pinned elements follow
        their pins. The others move alike and keep their sizes, and nothing is deleted.
        {exceptions(module)}
      </p>
      <div className="anchor-choices">
        {choices.map(({ anchor, label, dots }, index) => (
          <button key={anchor} data-autofocus={index === 0 || undefined} onClick={() => close(anchor)}>
            <GlassView profile={to} dots={dots} />
            <strong>{label}</strong>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

/** Asks for another module unless it is `chosen`, and where the design goes on it if its size differs. */
export async function changeModule(chosen?: string): Promise<void> {
  const from = currentModule().profile;
  const id = chosen ?? (await pickModule(from.id));
  if (id === undefined || id === from.id) return;
  const module = moduleOf({ ...studio().project, module: id });
  const { width, height } = module.profile;
  const isEmpty = studio().project.screens.every(({ elements }) => elements.length === 0);
  const anchor =
    isEmpty || (width === from.width && height === from.height)
      ? 'topLeft'
      : await openDialog<Anchor>((close) => <AnchorDialog module={module} close={close} />);
  if (!anchor) return;
  const project = onModule(studio().project, from, module, anchor);
  edit('Change module', (draft) => Object.assign(draft, project));
  const count = checkProject(project, moduleOf(project)).length;
  if (!count) return;
  notify(`The design is kept, with ${count} ${count === 1 ? 'problem' : 'problems'} on this module.`, {
    detail: 'The problems list in Screens shows what no longer fits.',
  });
}
