import { Cable, MonitorDot, Usb } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { linksFor, portKind, type PortKind } from '@shared/devices/settings';
import { changeConnection, useSettings } from '../state/connection';
import { currentModule } from '../state/store';
import { Button } from '../ui/buttons';
import { TextInput } from '../ui/inputs';
import { notify } from '../ui/toasts';
import { useDeviceList, useDevices } from './device-list';

const ICONS = { virtual: MonitorDot, hid: Usb, serial: Cable } satisfies Record<PortKind, unknown>;
const PATH_LENGTH = 1024;

export function portName(port: string): string {
  return { virtual: 'Virtual module', hid: port.replace(/^hid:?/, 'USB ').trim(), serial: port }[
    portKind(port)
  ];
}

/** For a port that no list shows, such as a pseudo-terminal. */
export function TypedPort({ action, onPort }: { action: string; onPort(port: string): void }): ReactElement {
  const [typed, setTyped] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const port = typed.trim();
    if (!linksFor(currentModule(), port).length) {
      return notify(`The ${currentModule().profile.name} has no USB link.`, {
        kind: 'error',
        detail: 'Choose a serial port.',
      });
    }
    onPort(port);
    setTyped('');
  };
  return (
    <form className="row" onSubmit={submit}>
      <TextInput
        label="Port path"
        placeholder="/dev/ttyUSB0 or COM3"
        value={typed}
        maxLength={PATH_LENGTH}
        onChange={setTyped}
      />
      <Button type="submit" disabled={!typed.trim()}>
        {action}
      </Button>
    </form>
  );
}

export function PortPicker({ onPicked }: { onPicked?(): void }): ReactElement {
  const { port: chosen } = useSettings();
  const listed = useDevices();
  const notes = useDeviceList((list) => list.notes);
  const devices = listed.some(({ port }) => port === chosen)
    ? listed
    : [...listed, { port: chosen, kind: portKind(chosen), name: 'Not in the list' }];
  const pick = (port: string): void => {
    changeConnection({ port });
    onPicked?.();
  };
  return (
    <div className="stack">
      <div className="port-list" role="group" aria-label="Devices">
        {devices.map(({ port, kind, name }) => {
          const Icon = ICONS[kind];
          return (
            <button
              key={port}
              type="button"
              className="list-item"
              aria-current={port === chosen}
              onClick={() => pick(port)}
            >
              <Icon size={15} aria-hidden />
              <span className="ellipsis">
                {portName(port)}
                <small className="muted">{kind === 'virtual' ? 'Built in, needs no hardware' : name}</small>
              </span>
            </button>
          );
        })}
      </div>
      <TypedPort action="Use" onPort={pick} />
      {notes.map(({ reason, remedy }) => (
        <p key={reason} className="muted fine-print">
          {reason} {remedy}
        </p>
      ))}
    </div>
  );
}
