import { useState, type ReactElement } from 'react';
import { hexBytes } from '@shared/base/bytes';
import { toFailure } from '@shared/base/errors';
import { shortHex } from '@shared/emulate/listing';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { AnyCommand, AnyDeclaration } from '@shared/protocol/command-set';
import {
  formOf,
  paramsOf,
  startingParams,
  withFittedData,
  type GroupDraft,
} from '@shared/streams/console-form';
import { chunksOf } from '@shared/streams/replay';
import { call } from '../../state/bridge';
import { currentTarget } from '../../state/connection';
import { Button } from '../../ui/buttons';
import { Select } from '../../ui/inputs';
import { Note, Section } from '../../ui/layout';
import { attempt, notify } from '../../ui/toasts';
import { ParameterForm } from './parameter-form';
import { append, inspectedTarget } from './state';

const BYTES_SHOWN = 48;

function sendToEmulator(command: AnyCommand): void {
  const { module, link } = inspectedTarget();
  append('Console', chunksOf([module.commands.encode(command)], link));
}

async function sendToDevice(command: AnyCommand): Promise<void> {
  const { sent, reply } = await call('device.send', { ...currentTarget(), commands: [command] });
  notify(`Sent ${shortHex(sent, 12)}.`, {
    kind: 'success',
    detail: reply.length ? `The reply was ${hexBytes(reply)}.` : undefined,
  });
}

function CommandForm({
  module,
  name,
  declaration,
}: {
  module: DisplayModule;
  name: string;
  declaration: AnyDeclaration;
}): ReactElement {
  const [draft, setDraft] = useState(() => startingParams(declaration));
  let command: AnyCommand | undefined;
  let outcome: ReactElement;
  try {
    const wanted = { name, params: paramsOf(declaration, draft) };
    outcome = (
      <output className="mono console-bytes" aria-label="Encoded bytes">
        {shortHex(module.commands.encode(wanted).bytes, BYTES_SHOWN)}
      </output>
    );
    command = wanted;
  } catch (error) {
    outcome = <Note kind="error">{toFailure(error).reason}</Note>;
  }
  const send = (how: (command: AnyCommand) => unknown) => () => void attempt(() => command && how(command));
  return (
    <>
      <p className="muted fine-print">{declaration.summary}</p>
      <ParameterForm
        label={name}
        form={formOf(declaration)}
        draft={draft}
        onChange={(changed) => setDraft(changed as GroupDraft)}
      />
      {outcome}
      {!command && declaration.dataLength && (
        <Button onClick={() => void attempt(() => setDraft(withFittedData(declaration, draft)))}>
          Fit the data to the size
        </Button>
      )}
      <Button tone="primary" disabled={!command} onClick={send(sendToEmulator)}>
        Send to the emulator
      </Button>
      <Button disabled={!command} onClick={send(sendToDevice)}>
        Send to the device
      </Button>
    </>
  );
}

export function Console({ module }: { module: DisplayModule }): ReactElement {
  const { declarations } = module.commands;
  const options = [...declarations].map(([value, { title }]) => ({ value, label: title }));
  const [name, setName] = useState(options[0]?.value ?? '');
  const declaration = declarations.get(name);
  return (
    <Section title="Console">
      <Select label="Command" value={name} options={options} onChange={setName} />
      {declaration && <CommandForm key={name} {...{ module, name, declaration }} />}
    </Section>
  );
}
