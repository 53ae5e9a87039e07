import { CircleDot, Plus, RotateCw, Timer, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { UserError } from '@shared/base/errors';
import { mustReport } from '@shared/behaviour/core';
import type { Flow } from '@shared/behaviour/flow';
import { addEvent, addInput } from '@shared/edits/rules';
import type { Input } from '@shared/project/behaviour';
import { keysOf, spellKey } from '../prototype/keys';
import { edit, goTo, studio, useStudio } from '../state/store';
import { Button, IconButton } from '../ui/buttons';
import { Checkbox, optionsOf, Select } from '../ui/inputs';
import { Property, Section, Sidebar } from '../ui/layout';
import { NameInput } from '../ui/name-input';
import { askToDelete } from '../uses/delete';
import { UsesButton } from '../uses/show-uses';
import { ListInputs } from './list-parts';
import { setFlow } from './state';

const KINDS = {
  button: { noun: 'button', icon: CircleDot },
  longPress: { noun: 'long press', icon: Timer },
  knob: { noun: 'knob', icon: RotateCw },
} as const;
const KEYS = ['Enter', 'Backspace', ' ', ...'123456789abcdefghijklmnopqrstuvwxyz'];
const NONE = '';

/** Hosts give inputs and get events by name, so no two may share one. */
function rename(list: 'inputs' | 'events', id: string, name: string): void {
  if (
    studio().project[list].some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase())
  )
    throw new UserError(`Another of the ${list} is called "${name}".`, 'Choose another name.');
  edit('Rename', (draft) => Object.assign(draft[list].find((item) => item.id === id) ?? {}, { name }));
}

function InputRow({ input, inputs }: { input: Input; inputs: readonly Input[] }): ReactElement {
  const { id, name, kind, button } = input;
  const { icon: Icon, noun } = KINDS[kind];
  const change = (changes: Partial<Input>): void =>
    edit('Change input', (draft) =>
      Object.assign(draft.inputs.find((each) => each.id === id) ?? {}, changes),
    );
  const isFree = (key: string): boolean => !inputs.some((other) => other !== input && other.key === key);
  return (
    <div className="flow-part" role="group" aria-label={name}>
      <div className="row">
        <Icon size={14} className="muted" aria-label={noun} />
        <NameInput label="Input name" name={name} onRename={(renamed) => rename('inputs', id, renamed)} />
        <UsesButton thing={{ kind: 'input', id }} name={name} />
        <IconButton
          icon={Trash2}
          label={`Delete ${name}`}
          onClick={() => void askToDelete({ kind: 'input', id })}
        />
      </div>
      {kind === 'button' && (
        <Property name="Key">
          <Select
            label="Key that tries it"
            value={keysOf(inputs).get(id)?.[0] ?? NONE}
            options={KEYS.filter(isFree).map((key) => ({ value: key, label: spellKey(key) }))}
            onChange={(key) => change({ key })}
          />
        </Property>
      )}
      {kind === 'longPress' && (
        <Property name="Holds">
          <Select
            label="Button that is held"
            value={button ?? NONE}
            options={[
              { value: NONE, label: 'No button' },
              ...optionsOf(inputs.filter((each) => each.kind === 'button')),
            ]}
            onChange={(held) => change({ button: held || undefined })}
          />
        </Property>
      )}
    </div>
  );
}

function Findings({
  title,
  ids,
  hint,
}: {
  title: string;
  ids: readonly string[];
  hint: string;
}): ReactElement {
  const screens = useStudio(({ project }) => project.screens);
  const show = (id: string): void => {
    setFlow({ chosen: id });
    goTo({ screenId: id });
  };
  return (
    <Section title={title}>
      <p className="muted">{ids.length ? hint : 'None.'}</p>
      {screens
        .filter(({ id }) => ids.includes(id))
        .map(({ id, name }) => (
          <button key={id} type="button" className="list-item" onClick={() => show(id)}>
            <span className="ellipsis">{name}</span>
          </button>
        ))}
    </Section>
  );
}

/** A design that keeps or confirms a field always reports. */
function ReportsChanges(): ReactElement | null {
  const project = useStudio((state) => state.project);
  if (!project.fields.length || !project.rules.length || mustReport(project)) return null;
  const onChange = (reports: boolean): void =>
    edit('Change reporting', ({ firmware }) => (firmware.reportsChanges = reports || undefined));
  return (
    <Checkbox
      label="Tell which field a rule changed"
      value={project.firmware.reportsChanges ?? false}
      onChange={onChange}
    />
  );
}

export function PartsList({ flow }: { flow: Flow }): ReactElement {
  const { inputs, events, rules } = useStudio((state) => state.project);
  const kinds = Object.keys(KINDS) as Input['kind'][];
  const add = (kind: Input['kind']): void => edit('Add input', (draft) => addInput(draft, kind));
  const adders = kinds.map((kind) => (
    <IconButton
      key={kind}
      icon={KINDS[kind].icon}
      label={`Add a ${KINDS[kind].noun}`}
      onClick={() => add(kind)}
    />
  ));
  return (
    <Sidebar side="left" label="Inputs and events">
      <Section title="Inputs" tools={adders}>
        {!inputs.length && (
          <>
            <p className="muted">What is the product worked by?</p>
            {kinds.map((kind) => (
              <Button key={kind} icon={KINDS[kind].icon} onClick={() => add(kind)}>
                A {KINDS[kind].noun}
              </Button>
            ))}
          </>
        )}
        {inputs.map((input) => (
          <InputRow key={input.id} input={input} inputs={inputs} />
        ))}
      </Section>
      <ListInputs />
      <Section
        title="Events"
        tools={<IconButton icon={Plus} label="Add an event" onClick={() => edit('Add event', addEvent)} />}
      >
        {!events.length && (
          <p className="muted">What a rule tells the firmware to do, such as to start heating.</p>
        )}
        {events.map(({ id, name }) => (
          <div key={id} className="row">
            <NameInput label="Event name" name={name} onRename={(renamed) => rename('events', id, renamed)} />
            <UsesButton thing={{ kind: 'event', id }} name={name} />
            <IconButton
              icon={Trash2}
              label={`Delete ${name}`}
              onClick={() => void askToDelete({ kind: 'event', id })}
            />
          </div>
        ))}
        <ReportsChanges />
      </Section>
      {rules.length > 0 && (
        <>
          <Findings
            title="Unreachable screens"
            ids={flow.unreachable}
            hint="No rule leads here, so only the firmware can show them."
          />
          <Findings title="Dead ends" ids={flow.deadEnds} hint="No rule leads away from here." />
        </>
      )}
    </Sidebar>
  );
}
