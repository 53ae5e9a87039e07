import { useMemo, useState, type ReactElement } from 'react';
import { replaceFont } from '@shared/edits/replace-font';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { fontOf } from '@shared/project/layouts';
import type { Project } from '@shared/project/project';
import { usesOf } from '@shared/project/references';
import { renderScreen } from '@shared/render/screen';
import { changeProject, selectedElements } from '../state/screen-changes';
import { currentModule, currentScreen, shownProject, studio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog, openDialog } from '../ui/dialog';
import { GlassView } from '../ui/glass-view';
import { Select, type Option } from '../ui/inputs';
import { Property } from '../ui/layout';
import { notify } from '../ui/toasts';

export function fontOptions({ fonts }: Project): Option<string>[] {
  return [
    ...fonts.map(({ id, name }) => ({ value: id, label: name })),
    ...[...BUNDLED_FONTS].map(([value, { name }]) => ({ value, label: name })),
  ];
}

const counted = (uses: number): string => `${uses} ${uses === 1 ? 'use' : 'uses'}`;

interface UsedFont extends Option<string> {
  uses: number;
}

function ReplaceFontDialog({ used, onClose }: { used: UsedFont[]; onClose(): void }): ReactElement {
  const [state] = useState(studio);
  const module = currentModule(state);
  const selected = selectedElements(state).map(fontOf);
  const [from, setFrom] = useState(
    (used.find(({ value }) => selected.includes(value)) ?? used[0])?.value ?? '',
  );
  const [wanted, setWanted] = useState<string>();
  const others = fontOptions(state.project).filter(({ value }) => value !== from);
  const to = (others.find(({ value }) => value === wanted) ?? others[0])?.value ?? from;
  const replaced = useMemo(() => replaceFont(state.project, module, from, to), [state, module, from, to]);
  const project = shownProject({ ...state, project: replaced });
  const replace = (): void => {
    changeProject('Replace font', replaced);
    notify(`Replaced ${counted(used.find(({ value }) => value === from)?.uses ?? 0)}.`, { kind: 'success' });
    onClose();
  };
  const footer = (
    <>
      <Button tone="quiet" onClick={onClose}>
        Cancel
      </Button>
      <Button tone="primary" onClick={replace}>
        Replace everywhere
      </Button>
    </>
  );
  return (
    <Dialog title="Replace a font" size="medium" footer={footer} onClose={onClose}>
      <div className="stack">
        <Property name="Replace">
          <Select
            label="Font to replace"
            value={from}
            options={used.map(({ value, label, uses }) => ({ value, label: `${label} (${counted(uses)})` }))}
            onChange={setFrom}
          />
        </Property>
        <Property name="With">
          <Select label="Replacement" value={to} options={others} onChange={setWanted} />
        </Property>
        <div className="bezel">
          <GlassView
            profile={module.profile}
            dots={renderScreen(project, module, currentScreen({ ...state, project }))}
            label="This screen afterwards"
          />
        </div>
        <p className="muted">On every screen, in every component and language. Boxes follow their texts.</p>
      </div>
    </Dialog>
  );
}

export async function openReplaceFont(): Promise<void> {
  const { project } = studio();
  const used = fontOptions(project)
    .map((option) => ({ ...option, uses: usesOf(project, { kind: 'font', id: option.value }).length }))
    .filter(({ uses }) => uses)
    .sort((a, b) => b.uses - a.uses);
  if (!used.length) return notify('Nothing in the design is set in a font yet.');
  await openDialog((close) => <ReplaceFontDialog used={used} onClose={() => close()} />);
}
