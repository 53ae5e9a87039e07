import type { ReactElement } from 'react';
import type { Project } from '@shared/project/project';
import { fontOptions } from '../state/content-options';
import { edit, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';

/** Whether following fallbacks from one font comes to another. */
function leadsTo({ fallbackFonts }: Project, from: string, to: string): boolean {
  const chain = new Set([from]);
  for (const id of chain) if (Object.hasOwn(fallbackFonts, id)) chain.add(fallbackFonts[id] ?? id);
  return chain.has(to);
}

export function FallbackSelect({ fontId, label }: { fontId: string; label: string }): ReactElement {
  const project = useStudio((state) => state.project);
  const chosen = new Map(Object.entries(project.fallbackFonts)).get(fontId) ?? '';
  const offered = fontOptions(project).filter(
    ({ value }) => value === chosen || !leadsTo(project, value, fontId),
  );
  const choose = (id: string): void =>
    edit('Change fallback font', (draft) => {
      const others = Object.entries(draft.fallbackFonts).filter(([own]) => own !== fontId);
      draft.fallbackFonts = Object.fromEntries(id ? [...others, [fontId, id]] : others);
    });
  return (
    <Select
      label={label}
      options={[{ value: '', label: 'None' }, ...offered]}
      value={chosen}
      onChange={choose}
    />
  );
}

/** The bundled fonts have no properties panel of their own. */
export function FallbackDialog({ onClose }: { onClose(): void }): ReactElement {
  const project = useStudio((state) => state.project);
  return (
    <Dialog title="Fallback fonts" footer={<Button onClick={onClose}>Done</Button>} onClose={onClose}>
      <div className="stack">
        <p className="muted">
          A character that a font lacks is taken from its fallback, and set on the same baseline.
        </p>
        {fontOptions(project).map(({ value, label }) => (
          <Property key={value} name={label}>
            <FallbackSelect fontId={value} label={`Fallback for ${label}`} />
          </Property>
        ))}
      </div>
    </Dialog>
  );
}
