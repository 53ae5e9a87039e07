import { Circle, CircleAlert, CircleCheck, FileDown } from 'lucide-react';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { agreement, hardwareReport } from '@shared/devices/hardware-report';
import { portKind } from '@shared/devices/settings';
import { useSettings } from '../../state/connection';
import { deliver } from '../../state/deliver';
import { Button } from '../../ui/buttons';
import { Note, Section, Sidebar } from '../../ui/layout';
import { attempt } from '../../ui/toasts';
import { VirtualUnit } from '../virtual-glass';
import { CheckCard } from './check-card';
import { noteFinding, useFindings } from './findings';
import { MovesTable } from './moves-table';
import './hardware-check.css';

const ICONS = {
  'agrees with the emulator': CircleCheck,
  'differs from the emulator': CircleAlert,
  'not answered': Circle,
};

export function HardwareCheckTab(): ReactElement {
  const settings = useSettings();
  const { module, port } = settings;
  const { id } = module.profile;
  const checks = useMemo(() => module.guide.checks(), [module]);
  const findings = useFindings(id);
  const [chosen, choose] = useState(0);
  const page = useRef<HTMLDivElement>(null);
  const index = Math.min(chosen, checks.length - 1);
  const check = checks[index];
  const isVirtual = portKind(port) === 'virtual';
  const saveReport = (): Promise<void> =>
    deliver({
      name: `${id}-check.txt`,
      bytes: new TextEncoder().encode(hardwareReport(settings, findings, new Date())),
    });

  return (
    <div className="device-tab">
      <Sidebar side="left" label="Checks and report">
        <Section title="Checks">
          <p className="muted fine-print">
            The documents leave these questions open. A few minutes with real glass settles them.
          </p>
          {checks.map(({ id: checkId, title }, at) => {
            const state = findings[checkId] ? agreement(findings[checkId]) : 'not answered';
            const Icon = ICONS[state];
            return (
              <button
                key={checkId}
                type="button"
                className="list-item check-item"
                data-state={state}
                aria-current={at === index}
                onClick={() => choose(at)}
              >
                <Icon size={14} role="img" aria-label={state} />
                {title}
              </button>
            );
          })}
          <Button
            icon={FileDown}
            disabled={!Object.keys(findings).length}
            onClick={() => void attempt(saveReport)}
          >
            Save the report…
          </Button>
        </Section>
      </Sidebar>
      <div ref={page} className="device-page" tabIndex={0} role="group" aria-label="Hardware check">
        {check && (
          <section className="device-card wide" aria-label={check.title}>
            <div className="row">
              <h2>{check.title}</h2>
              <span className="muted spacer">
                {index + 1} of {checks.length}
              </span>
              <Button tone="quiet" disabled={index === 0} onClick={() => choose(index - 1)}>
                Back
              </Button>
              <Button disabled={index === checks.length - 1} onClick={() => choose(index + 1)}>
                {findings[check.id]?.answer === undefined ? 'Skip' : 'Next'}
              </Button>
            </div>
            {isVirtual && (
              <Note kind="warning">
                The virtual module only repeats Glowdot's own assumptions, so answers about it are not kept.
                Choose a real device under Connection.
              </Note>
            )}
            <CheckCard
              key={id + check.id}
              check={check}
              finding={findings[check.id]}
              onFinding={(finding) => noteFinding(id, check.id, finding)}
            />
          </section>
        )}
        {isVirtual && <VirtualUnit />}
        <MovesTable
          checks={checks}
          onChoose={(at) => {
            choose(at);
            page.current?.scrollTo({ top: 0 });
          }}
        />
      </div>
    </div>
  );
}
