import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Power } from '@shared/module-contract/controls';
import { moduleOf } from '@shared/modules/registry';
import type { IdleRules } from '@shared/project/behaviour';
import { hoursShown, wearOf } from '@shared/render/wear';
import { edit, useStudio } from '../state/store';
import { Checkbox } from '../ui/inputs';
import { Note, Property, Section, Sidebar } from '../ui/layout';
import { NumberInput } from '../ui/number-input';
import { HeatMap, spellHours } from './heat-map';
import { SecondsInput } from './seconds-input';
import { setFlow, useFlow } from './state';

const MINUTE_MS = 60_000;
const USUAL: Required<IdleRules> = {
  dim: { afterMs: MINUTE_MS, percent: 25 },
  shift: { everyMs: 2 * MINUTE_MS },
  blank: { afterMs: 15 * MINUTE_MS },
};

function putIdle<Kind extends keyof IdleRules>(kind: Kind, rule: IdleRules[Kind], gesture?: string): void {
  edit(
    'Change idle rules',
    ({ idle }) => (rule ? (idle[kind] = rule) : Reflect.deleteProperty(idle, kind)),
    gesture,
  );
}

function IdleSection({ idle, canSwitch }: { idle: IdleRules; canSwitch: boolean }): ReactElement {
  const { dim, shift, blank } = idle;
  const toggle = (kind: keyof IdleRules, label: string): ReactElement => (
    <Checkbox
      label={label}
      value={Boolean(idle[kind])}
      onChange={(on) => putIdle(kind, on ? USUAL[kind] : undefined)}
    />
  );
  return (
    <Section title="While nobody works the panel">
      {toggle('dim', 'Dim')}
      {dim && (
        <Property name="After">
          <SecondsInput
            label="Dim after"
            ms={dim.afterMs}
            onChange={(afterMs) => putIdle('dim', { ...dim, afterMs }, 'dim after')}
          />
          <NumberInput
            label="Dim to"
            prefix="to"
            unit="%"
            min={0}
            max={100}
            value={dim.percent}
            onChange={(percent) => putIdle('dim', { ...dim, percent }, 'dim to')}
          />
        </Property>
      )}
      {toggle('shift', 'Shift by a dot')}
      {shift && (
        <Property name="Every">
          <SecondsInput
            label="Shift every"
            ms={shift.everyMs}
            onChange={(everyMs) => putIdle('shift', { everyMs }, 'shift')}
          />
        </Property>
      )}
      {shift && (
        <p className="muted">Keep the last column and row free: what stands there goes off the glass.</p>
      )}
      {toggle('blank', 'Blank')}
      {blank && (
        <Property name="After">
          <SecondsInput
            label="Blank after"
            ms={blank.afterMs}
            onChange={(afterMs) => putIdle('blank', { ...blank, afterMs }, 'blank')}
          />
        </Property>
      )}
      {blank && canSwitch && (
        <Checkbox
          label="Switch the tube off too"
          value={blank.powerOff ?? false}
          onChange={(powerOff) => putIdle('blank', { afterMs: blank.afterMs, ...(powerOff && { powerOff }) })}
        />
      )}
    </Section>
  );
}

function PowerSection({ intervalMs, always }: Power): ReactElement {
  const powerOff = useStudio(({ project }) => project.powerOff ?? false);
  if (always) {
    return (
      <Section title="When firmware calls power">
        <p className="muted">This module&apos;s tube and filament always go off with the power.</p>
      </Section>
    );
  }
  return (
    <Section title="When firmware calls power">
      <Checkbox
        label="Switch the tube off"
        value={powerOff}
        onChange={(on) =>
          edit('Change power off', (project) => (on ? (project.powerOff = on) : delete project.powerOff))
        }
      />
      <p className="muted">
        That spares the filament, which stays hot behind a blank glass.
        {intervalMs > 0 &&
          ` This module may be switched only once in ${Math.floor(intervalMs / 1000)} s, so waking sooner has to wait.`}
      </p>
    </Section>
  );
}

export function WearTab(): ReactElement {
  const project = useStudio((state) => state.project);
  const language = useStudio((state) => state.language ?? state.project.sourceLanguage);
  const minutes = useFlow((state) => state.untouchedMinutes);
  const design = useDeferredValue(project);
  const { wear, unspared, profile } = useMemo(() => {
    const module = moduleOf(design);
    const wearWith = (idle: IdleRules): ReturnType<typeof wearOf> =>
      wearOf({ ...design, idle }, module, minutes * MINUTE_MS, language);
    const hasIdleRules = Object.keys(design.idle).length > 0;
    return {
      wear: wearWith(design.idle),
      unspared: hasIdleRules ? wearWith({}).most : undefined,
      profile: module.profile,
    };
  }, [design, minutes, language]);
  const { power } = moduleOf(project).controls;
  const hours = hoursShown(project);
  const total = hours.reduce((sum, each) => sum + each, 0);
  const setHours = (at: number, tenths: number): void =>
    edit(
      'Change hours',
      ({ screens }) => Object.assign(screens[at] ?? {}, { hoursPerDay: tenths / 10 }),
      `hours ${at}`,
    );
  return (
    <div className="wear">
      <div className="glass-stage">
        <HeatMap wear={wear} profile={profile} />
        <p role="status">
          <strong>The most worn dot is lit for {spellHours(wear.most)} a day</strong>
          {unspared === undefined ? '.' : `, against ${spellHours(unspared)} without the idle rules.`}{' '}
          <span className="muted">
            Time at a lower brightness counts for less, and fields show their samples.
          </span>
        </p>
        <Note>
          A pattern that stands still for hours dims its dots for good. Idle rules spare them on every module;
          they run in Try it, in exported code and under a host, where the module's own effects do not shift.
          An input, or a screen that the firmware shows, ends them.
        </Note>
      </div>
      <Sidebar side="right" label="Idle rules and use">
        <IdleSection idle={project.idle} canSwitch={power !== undefined} />
        {power && <PowerSection {...power} />}
        <Section title="A day's use">
          <Property name="Left alone">
            <NumberInput
              label="Left alone at a time"
              value={minutes}
              min={1}
              max={1440}
              unit="min at a time"
              onChange={(untouchedMinutes) => setFlow({ untouchedMinutes })}
            />
          </Property>
          {total > 24.05 && <Note kind="warning">These add up to {total.toFixed(1)} hours.</Note>}
          {project.screens.map(({ id, name }, at) => (
            <Property key={id} name={name}>
              <NumberInput
                label={`Hours a day of ${name}`}
                value={Math.round((hours[at] ?? 0) * 10)}
                decimals={1}
                step={10}
                min={0}
                max={240}
                unit="h"
                onChange={(tenths) => setHours(at, tenths)}
              />
            </Property>
          ))}
        </Section>
      </Sidebar>
    </div>
  );
}
