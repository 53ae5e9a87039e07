import type { ReactElement } from 'react';
import type { Project } from '@shared/project/project';
import { edit, useStudio } from '../state/store';
import { Select } from '../ui/inputs';
import { Property } from '../ui/layout';

type Blocking = Project['firmware']['blocking'];

const CHOICES: readonly { value: Blocking; label: string; about: string }[] = [
  {
    value: 'changes',
    label: 'Send changes',
    about: 'Blocking calls send the fewest bytes. No other code may draw on the glass.',
  },
  {
    value: 'redraw',
    label: 'Clear and redraw',
    about: 'As in version 0.1: a show clears the glass, and a setter draws its whole element.',
  },
];

/** The project's own setting, so it is saved with it. */
export function BlockingChoice(): ReactElement {
  const blocking = useStudio((state) => state.project.firmware.blocking);
  const choose = (value: Blocking): void =>
    edit('Change blocking calls', (draft) => void (draft.firmware.blocking = value));
  return (
    <>
      <Property name="Blocking">
        <Select label="Blocking calls" value={blocking} options={CHOICES} onChange={choose} />
      </Property>
      <p className="muted">{CHOICES.find(({ value }) => value === blocking)?.about}</p>
    </>
  );
}
