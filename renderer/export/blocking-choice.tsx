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
    about: 'Sends the fewest bytes, as long as no other code draws on the glass.',
  },
  {
    value: 'redraw',
    label: 'Clear and redraw',
    about:
      'As in version 0.1: a show clears the glass, a setter draws its whole element, and sequences play with samples.',
  },
];

/** The project's own setting, so it is saved with it. */
export function BlockingChoice(): ReactElement {
  const blocking = useStudio((state) => state.project.firmware.blocking);
  const choose = (value: Blocking): void =>
    edit('Change blocking calls', (draft) => void (draft.firmware.blocking = value));
  return (
    <>
      <Property name="Blocking calls">
        <Select label="Blocking calls" value={blocking} options={CHOICES} onChange={choose} />
      </Property>
      <p className="muted">{CHOICES.find(({ value }) => value === blocking)?.about}</p>
    </>
  );
}
