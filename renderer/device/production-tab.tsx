import { Factory, Zap } from 'lucide-react';
import { useEffect, type FormEvent, type ReactElement } from 'react';
import { findContent } from '@shared/compile/content';
import { call } from '../state/bridge';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Checkbox, TextInput } from '../ui/inputs';
import { EmptyState, Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { useDevices } from './device-list';
import { ProgressLine } from './job-status';
import { portName, TypedPort } from './port-picker';
import {
  changeStation,
  produce,
  produceOnPlugIn,
  productionJob,
  setStation,
  useStations,
  type Station,
} from './production';
import { ProductionLog, ResultBadge } from './production-log';
import { ProductionValues } from './production-values';
import { bootContent } from './program';

function StationRow({ station: { port, serial, progress, last } }: { station: Station }): ReactElement {
  const name = portName(port);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void attempt(() => produce([port]));
  };
  return (
    <form className="station" aria-label={name} onSubmit={submit}>
      <strong className="ellipsis" title={name}>
        {name}
      </strong>
      <TextInput
        label="Serial number"
        placeholder="Serial number"
        value={serial}
        onChange={(text) => changeStation(port, { serial: text })}
      />
      {progress ? (
        <ProgressLine progress={progress} />
      ) : (
        <div className="row">
          {last && <ResultBadge result={last.result} />}
          <span className="muted ellipsis">{last ? last.message || 'Connect the next unit' : 'Ready'}</span>
        </div>
      )}
      {progress ? (
        <Button key="cancel" onClick={() => void attempt(() => call('device.stop', { port }))}>
          Cancel
        </Button>
      ) : (
        <Button type="submit">Program unit</Button>
      )}
    </form>
  );
}

function Setup(): ReactElement {
  const { stations, onPlugIn, store } = useStations();
  const ports = new Set([...useDevices(), ...stations].map(({ port }) => port));
  const canStore = useStudio((state) => bootContent(state) !== undefined);
  const name = useStudio((state) => findContent(state.project, productionJob(state, store).content).name);
  return (
    <Sidebar side="left" label="Production settings">
      <Section title="Content">
        <p className="ellipsis">{name}</p>
        {canStore && (
          <Checkbox
            label="Store for power-up"
            value={store}
            onChange={(value) => useStations.setState({ store: value })}
          />
        )}
        <p className="muted fine-print">
          {canStore && store
            ? 'It goes into each unit’s flash, with nothing skipped.'
            : 'It shows until the power is cut; nothing is stored.'}{' '}
          Link settings come from the Connection tab.
        </p>
      </Section>
      <ProductionValues />
      <Section title="Ports">
        <div className="port-list">
          {[...ports].map((port) => {
            const station = stations.find((candidate) => candidate.port === port);
            return (
              <Checkbox
                key={port}
                label={portName(port)}
                value={station !== undefined}
                disabled={station?.progress !== undefined}
                onChange={(used) => setStation(port, used)}
              />
            );
          })}
        </div>
        <TypedPort action="Add" onPort={(port) => setStation(port, true)} />
      </Section>
      <Section title="One unit after another">
        <p className="muted fine-print">Scan or type a serial number and press Enter to program that port.</p>
        <Checkbox
          label="Start when a port is plugged in"
          value={onPlugIn}
          onChange={(value) => useStations.setState({ onPlugIn: value })}
        />
      </Section>
    </Sidebar>
  );
}

export function ProductionTab(): ReactElement {
  const { stations, onPlugIn } = useStations();
  useEffect(() => (onPlugIn ? produceOnPlugIn() : undefined), [onPlugIn]);
  return (
    <div className="device-tab">
      <Setup />
      <div className="device-page" tabIndex={0} role="group" aria-label="Stations and log">
        <section className="device-card wide" aria-label="Stations">
          <div className="row">
            <h2>Stations</h2>
            <span className="spacer" />
            <Button
              icon={Zap}
              disabled={stations.every(({ progress }) => progress)}
              onClick={() => void attempt(() => produce(stations.map(({ port }) => port)))}
            >
              Program all
            </Button>
          </div>
          {stations.map((station) => (
            <StationRow key={station.port} station={station} />
          ))}
          {stations.length === 0 && (
            <EmptyState
              icon={Factory}
              title="No ports chosen"
              detail="Tick one port to program one unit after another, or several to program them at once."
            />
          )}
        </section>
        <ProductionLog />
      </div>
    </div>
  );
}
