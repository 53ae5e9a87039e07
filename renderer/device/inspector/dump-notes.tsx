import { Fragment, type ReactElement } from 'react';
import type { DumpChoices } from '@shared/streams/formats/format';
import { Select } from '../../ui/inputs';
import { Note, Property } from '../../ui/layout';
import { attempt } from '../../ui/toasts';
import { useInspector } from './state';

const LABELS: Readonly<Record<keyof DumpChoices, string>> = {
  numbers: 'Numbers',
  words: 'First byte',
  channel: 'Channel',
  bits: 'First bit',
};

/** What was assumed about the dump, each with the control that changes it. */
export function DumpNotes(): ReactElement {
  const dump = useInspector((state) => state.dump);
  return (
    <>
      {dump?.notes.map(({ text, choice }) => (
        <Fragment key={choice?.name ?? text}>
          <Note kind="warning">{text}</Note>
          {choice && (
            <Property name={LABELS[choice.name]}>
              <Select
                label={LABELS[choice.name]}
                value={choice.taken}
                options={choice.among.map((value) => ({ value, label: value }))}
                onChange={(value) => void attempt(() => dump.choose({ [choice.name]: value }))}
              />
            </Property>
          )}
        </Fragment>
      ))}
    </>
  );
}
