import { Play, RefreshCw, Unplug } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Appearance } from '@shared/behaviour/appearance';
import { coreOf } from '@shared/behaviour/core';
import { saveKept } from '@shared/behaviour/kept';
import type { Run } from '@shared/behaviour/run';
import type { Target } from '@shared/compile/target';
import { isKept } from '@shared/project/alike-fields';
import { storedIn, type AnyValue } from '@shared/project/fields';
import { languageCodes, languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { firmwareTextWarnings, withMarksJoined } from '@shared/render/firmware-text';
import { AnyValueInput } from '../ui/any-value-input';
import { Button } from '../ui/buttons';
import { GlassView } from '../ui/glass-view';
import { Select } from '../ui/inputs';
import { Note, Property } from '../ui/layout';
import { Panel } from './panel';
import { useSimulation, type Attempt } from './use-simulation';
import './prototype.css';

/** What the firmware would do. */
function Firmware({ run, touched }: { run: Run; touched(): void }): ReactElement {
  const { screens, fields, sequences, languages, pictures } = run.project;
  const doing =
    <Value,>(act: (value: Value) => void) =>
    (value: Value): void => {
      act(value);
      touched();
    };
  return (
    <section className="prototype-firmware" aria-label="Firmware">
      <h2>As the firmware</h2>
      <Property name="Screen">
        <Select
          label="Screen"
          value={run.screen}
          options={screens.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={doing((id: string) => run.show(id))}
        />
      </Property>
      {languages.length > 0 && (
        <Property name="Language">
          <Select
            label="Language"
            value={run.language}
            options={languageCodes(run.project).map((code) => ({ value: code, label: languageLabel(code) }))}
            onChange={doing((code: string) => (run.language = code))}
          />
        </Property>
      )}
      {fields.map((field) => (
        <Property key={field.id} name={field.name}>
          <AnyValueInput
            label={field.name}
            field={field}
            pictures={pictures}
            value={storedIn(field, run.values)}
            onChange={doing((value: AnyValue) =>
              run.set(field.id, field.type === 'text' ? withMarksJoined(run.project, String(value)) : value),
            )}
          />
        </Property>
      ))}
      {sequences.length > 0 && (
        <div className="prototype-sequences">
          {sequences.map(({ id, name }) => (
            <Button key={id} icon={Play} onClick={() => run.play(id)}>
              {name}
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}

interface PrototypeProps {
  project: Project;
  target: Target;
  autoFocus?: boolean;
  /** Told of each change of what the design shows. */
  onAppearance?(appearance: Appearance): void;
  /** Stands beside the Restart button. */
  children?: ReactNode;
}

/** A design at work on an emulated module, at its link's real speed. */
export function Prototype({
  project,
  target,
  autoFocus,
  onAppearance,
  children,
}: PrototypeProps): ReactElement {
  const [attempt, setAttempt] = useState<Attempt>({});
  const [, setTouches] = useState(0);
  const { run, glass, appearance, failure, events } = useSimulation(project, target, attempt);
  useEffect(() => appearance && onAppearance?.(appearance), [appearance, onAppearance]);
  const { module, link, baud } = target;
  return (
    <div className="prototype">
      <div className="glass-stage prototype-stage">
        <Panel run={run} autoFocus={autoFocus}>
          <div className="bezel">
            <GlassView profile={module.profile} {...glass} label="Running design" readable />
          </div>
        </Panel>
        {failure && (
          <Note kind="error">
            {failure.reason} {failure.remedy}
          </Note>
        )}
        {firmwareTextWarnings(project, run.values, run).map((warning) => (
          <Note key={warning} kind="warning">
            {warning}
          </Note>
        ))}
        <div className="row">
          <Button icon={RefreshCw} onClick={() => setAttempt({})}>
            Restart
          </Button>
          {project.fields.some(isKept) && (
            <Button icon={Unplug} onClick={() => setAttempt({ saved: saveKept(project, run) })}>
              Cut the power
            </Button>
          )}
          {children}
          <span className="spacer" />
          <span className="muted">
            Emulated {module.profile.name} {link.bus === 'hid' ? 'over USB' : `at ${baud} baud`}
          </span>
        </div>
        {project.events.length + coreOf(project).reported.length > 0 && (
          <div role="log" aria-label="Events raised" className="row prototype-events">
            <span className="muted">
              {events.length ? 'Events, the newest first:' : 'No event has been raised yet.'}
            </span>
            {events.map(({ number, name, atMs }) => (
              <span key={number} className="badge">
                <strong>{name}</strong> at {(atMs / 1000).toFixed(1)} s
              </span>
            ))}
          </div>
        )}
      </div>
      <Firmware run={run} touched={() => setTouches((count) => count + 1)} />
    </div>
  );
}
