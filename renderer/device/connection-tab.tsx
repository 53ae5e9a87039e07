import { Cable } from 'lucide-react';
import type { ReactElement } from 'react';
import { linksFor, portKind, type Settings } from '@shared/devices/settings';
import { runAction } from '../state/actions';
import { changeConnection, useSettings } from '../state/connection';
import { Button } from '../ui/buttons';
import { Checkbox, Select } from '../ui/inputs';
import { Note, Property, Section, Sidebar } from '../ui/layout';
import { DrawingSettings } from './drawing-settings';
import { isBusy, useDeviceJob } from './jobs';
import { PortPicker } from './port-picker';
import { VirtualUnit } from './virtual-glass';

const PARITIES = { none: 'None', even: 'Even', odd: 'Odd' };

function LinkSettings({ settings }: { settings: Settings }): ReactElement {
  const { module, port, link, baud, parity, flowControl, verify } = settings;
  const { serial } = module.profile;
  const links = linksFor(module, port);
  const answers = module.conversation.confirmation(link) !== undefined;
  return (
    <>
      <Property name="Link">
        <Select
          label="Link"
          value={link.id}
          disabled={links.length < 2}
          options={links.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => changeConnection({ link: id })}
        />
      </Property>
      {link.bus === 'uart' && (
        <>
          <Property name="Baud rate">
            <Select
              label="Baud rate"
              value={baud}
              options={serial.bauds.map((value) => ({
                value,
                label: value === serial.defaultBaud ? `${value} (default)` : `${value}`,
              }))}
              onChange={(value) => changeConnection({ baud: value })}
            />
          </Property>
          <Property name="Parity">
            <Select
              label="Parity"
              value={parity}
              disabled={serial.parities.length < 2}
              options={serial.parities.map((value) => ({ value, label: PARITIES[value] }))}
              onChange={(value) => changeConnection({ parity: value })}
            />
          </Property>
          <Checkbox
            label="Flow control"
            value={flowControl}
            onChange={(value) => changeConnection({ flowControl: value })}
          />
          <p className="muted fine-print">
            {flowControl
              ? `The module's busy line is wired to CTS.${serial.alwaysPaced ? ' It has no buffer, so bytes are still paced.' : ''}`
              : 'No busy line: bytes are paced by time, which is slower.'}
          </p>
        </>
      )}
      {answers && (
        <Checkbox
          label="Verify by replies"
          value={verify}
          onChange={(value) => changeConnection({ verify: value })}
        />
      )}
      <p className="muted fine-print">
        {!answers && 'This module has no reply line, so only its glass can show that an upload arrived.'}
        {answers &&
          (verify
            ? link.bridge
              ? 'The bridge confirms what the module took. Turn this off for a sketch that does not answer.'
              : 'A module that does not answer counts as a failure.'
            : 'Nothing will show that an upload arrived.')}
      </p>
    </>
  );
}

function WiringGuide({ settings }: { settings: Settings }): ReactElement {
  const { module, link, baud, parity, flowControl } = settings;
  const { connections, jumpers, cautions, cautionsFirst } = module.guide.wiring({
    link: link.id,
    baud,
    parity,
    flowControl,
  });
  const notes = cautions.map((caution) => (
    <Note key={caution} kind="warning">
      {caution}
    </Note>
  ));
  if (!connections.length) {
    return (
      <section className="device-card" aria-label="Wiring">
        <h2>No wiring is known for this part</h2>
        {notes}
      </section>
    );
  }
  return (
    <>
      <section className="device-card" aria-label="Wiring">
        <h2>Wiring</h2>
        {cautionsFirst && notes}
        <table className="table">
          <thead>
            <tr>
              <th>Pin</th>
              <th>Signal</th>
              <th>Goes to</th>
            </tr>
          </thead>
          <tbody>
            {connections.map(({ pin, signal, to }) => (
              <tr key={pin + signal}>
                <td>{pin}</td>
                <td>{signal}</td>
                <td>{to}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section className="device-card" aria-label="Jumpers">
        <h2>Jumpers</h2>
        {jumpers.length === 0 && <p className="muted">There are none to set for this link.</p>}
        <table className="table">
          <tbody>
            {jumpers.map(({ jumper, setting }) => (
              <tr key={jumper}>
                <th scope="row">{jumper}</th>
                <td>{setting}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {!cautionsFirst && notes}
      </section>
    </>
  );
}

export function ConnectionTab(): ReactElement {
  const settings = useSettings();
  const busy = useDeviceJob(isBusy);
  return (
    <div className="device-tab">
      <Sidebar side="left" label="Connection settings">
        <Section title="Device">
          <PortPicker />
        </Section>
        <Section title="Settings">
          <LinkSettings settings={settings} />
        </Section>
        <Section title="Drawing">
          <DrawingSettings />
        </Section>
        <Section title="Connection test">
          <p className="muted fine-print">
            Shows a test card: a whole frame, a checker, the settings and a solid patch.
          </p>
          <Button icon={Cable} disabled={busy} onClick={() => runAction('device.test')}>
            Test the connection
          </Button>
        </Section>
      </Sidebar>
      <div className="device-page" tabIndex={0} role="group" aria-label="Module and wiring">
        {portKind(settings.port) === 'virtual' && <VirtualUnit />}
        <WiringGuide settings={settings} />
      </div>
    </div>
  );
}
