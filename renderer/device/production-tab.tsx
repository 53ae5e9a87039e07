import { Factory, Zap } from 'lucide-react';
import { useEffect, type FormEvent, type ReactElement } from 'react';
import { call } from '../state/bridge';
import { useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Checkbox, Select, TextInput } from '../ui/inputs';
import { EmptyState, Note, Section, Sidebar } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { useDevices } from './device-list';
import { ProgressLine } from './job-status';
import { portName, TypedPort } from './port-picker';
import { changeStation, produce, produceOnPlugIn, setStation, useStations, type Station } from './production';
import { ProductionLog, ResultBadge } from './production-log';
import { chosenTask, tasksOf } from './production-task';
import { ProductionValues } from './production-values';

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
          <span className="muted ellipsis" title={last?.message}>
            {last ? last.message || 'Connect the next unit' : 'Ready'}
          </span>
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
  const { stations, onPlugIn, task } = useStations();
  const ports = new Set([...useDevices(), ...stations].map(({ port }) => port));
  const state = useStudio();
  const { title, name, effect } = chosenTask(state, task);
  const options = tasksOf(state).map((each) => ({ value: each.title, label: each.title }));
  return (
    <Sidebar side="left" label="Production settings">
      <Section title="Each unit">
        {options.length > 1 && (
          <Select
            label="Job"
            value={title}
            options={options}
            onChange={(chosen) => useStations.setState({ task: chosen })}
          />
        )}
        {name !== undefined && <p className="ellipsis">{name}</p>}
        <p className="muted fine-print">{effect} Link settings come from the Connection tab.</p>
      </Section>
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
      <ProductionValues />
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
  const warnings = new Set(stations.flatMap(({ last }) => last?.warnings ?? []));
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
          {[...warnings].map((warning) => (
            <Note key={warning} kind="warning">
              {warning}
            </Note>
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
