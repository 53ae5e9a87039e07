import { Play, Square, Trash2, Zap } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { toFailure } from '@shared/base/errors';
import { flashContent } from '@shared/compile/boot';
import { portKind } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import { call } from '../../state/bridge';
import { connectedProject, currentTarget, useSettings } from '../../state/connection';
import { contentOptions } from '../../state/content-options';
import { currentContent, edit, useStudio } from '../../state/store';
import { ask } from '../../ui/ask';
import { Button } from '../../ui/buttons';
import { Checkbox, Select } from '../../ui/inputs';
import { Note, Section, Sidebar } from '../../ui/layout';
import { attempt } from '../../ui/toasts';
import { confirmFlash } from '../flash-dialog';
import { isBusy, runDeviceJob, useDeviceJob } from '../jobs';
import { program } from '../program';
import { VirtualUnit } from '../virtual-glass';
import { MemoryMap } from './memory-map';
import './flash.css';

const NOTHING = { value: '', label: 'Nothing', content: undefined };
const MACRO_ACTIONS = [
  { action: 'run', label: 'Run', icon: Play },
  { action: 'stop', label: 'Stop', icon: Square },
  { action: 'delete', label: 'Delete', icon: Trash2 },
] as const;

async function controlMacro({ action, label }: (typeof MACRO_ACTIONS)[number]): Promise<void> {
  const choices = [{ id: 'delete', label: 'Delete the macro', tone: 'danger' }] as const;
  const message = 'The module will then show nothing at power-up.';
  if (action === 'delete' && !(await ask({ title: "Delete the module's macro?", message, choices }))) return;
  await runDeviceJob(`${label} the macro`, () => call('device.macro', { ...currentTarget(), action }));
}

async function storePictures(): Promise<void> {
  const request = {
    project: connectedProject(),
    job: { content: currentContent(), boot: true, picturesOnly: true },
  };
  const overwrite = await call('device.overwrites', request);
  if (overwrite && (await confirmFlash({ overwrite })))
    await runDeviceJob('Pictures for firmware', () => call('device.program', request));
}

export function FlashTab(): ReactElement {
  const { module, port } = useSettings();
  const project = useStudio((state) => state.project);
  const busy = useDeviceJob(isBusy);
  const { boot, pictures, reservedSectors } = project;
  const { plan, failure } = useMemo(() => {
    try {
      return { plan: module.flash?.plan(flashContent(project, moduleOf(project), project.boot)) };
    } catch (error) {
      return { failure: toFailure(error) };
    }
  }, [module, project]);
  const choices = [NOTHING, ...contentOptions(project)];
  const isEmpty =
    !plan || !(plan.macro.length || plan.characters.length || plan.sectors.some(({ image }) => image.length));

  return (
    <div className="device-tab">
      <Sidebar side="left" label="Flash content">
        <Section title="Show at power-up">
          <Select
            label="Show at power-up"
            value={boot ? `${boot.kind}:${boot.id}` : ''}
            options={choices}
            onChange={(key) =>
              edit(
                'Change power-up content',
                (draft) => (draft.boot = choices.find(({ value }) => value === key)?.content),
              )
            }
          />
          <Button
            tone="primary"
            icon={Zap}
            disabled={busy || isEmpty}
            onClick={() => void attempt(boot ? program : storePictures)}
          >
            Program the flash…
          </Button>
        </Section>
        <Section title="The module's macro">
          <div className="row">
            {MACRO_ACTIONS.map((each) => (
              <Button
                key={each.action}
                className="spacer"
                icon={each.icon}
                disabled={busy}
                onClick={() => void attempt(() => controlMacro(each))}
              >
                {each.label}
              </Button>
            ))}
          </div>
        </Section>
        <Section title="Keep for firmware to recall">
          {pictures.length === 0 && <p className="muted fine-print">The project has no pictures.</p>}
          {pictures.map(({ id, name, storeInFlash }, index) => (
            <Checkbox
              key={id}
              label={name}
              value={storeInFlash}
              onChange={(stored) =>
                edit('Store in flash', (draft) =>
                  Object.assign(draft.pictures[index] ?? {}, { storeInFlash: stored }),
                )
              }
            />
          ))}
        </Section>
      </Sidebar>
      <div className="device-page" tabIndex={0} role="group" aria-label="Memory map and module">
        <section className="device-card wide" aria-label="Memory map">
          <div className="row">
            <h2>Memory map</h2>
            <span className="muted">
              What this project puts in flash. The module's own cannot be read back.
            </span>
          </div>
          {failure && <Note kind="error">{`${failure.reason} ${failure.remedy}`}</Note>}
          <MemoryMap profile={module.profile} plan={plan} reserved={reservedSectors} />
        </section>
        {portKind(port) === 'virtual' && <VirtualUnit />}
      </div>
    </div>
  );
}
