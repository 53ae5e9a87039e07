import { HardDriveDownload, Play, Square, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { portKind } from '@shared/devices/settings';
import { hasSectors } from '@shared/module-contract/profile';
import type { Content } from '@shared/project/project';
import { call } from '../../state/bridge';
import { currentTarget, useSettings } from '../../state/connection';
import { contentOptions } from '../../state/content-options';
import { useFlashLayout } from '../../state/flash-layout';
import { edit, useStudio } from '../../state/store';
import { Button } from '../../ui/buttons';
import { Checkbox, Select } from '../../ui/inputs';
import { Note, Section, Sidebar } from '../../ui/layout';
import { attempt } from '../../ui/toasts';
import { deleteMacro, FlashRepair } from '../flash-repair';
import { isBusy, runDeviceJob, useDeviceJob } from '../jobs';
import { store } from '../program';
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
  if (action === 'delete') await deleteMacro();
  else await runDeviceJob(`${label} the macro`, () => call('device.macro', { ...currentTarget(), action }));
}

/** The module has one macro, so either choice takes the place of the other. */
function chooseMacro(key: 'boot' | 'macro', content: Content | undefined): void {
  edit(key === 'boot' ? 'Change power-up content' : 'Change the macro', (draft) => {
    draft[key] = content;
    if (content) Reflect.deleteProperty(draft, key === 'boot' ? 'macro' : 'boot');
  });
}

export function FlashTab(): ReactElement {
  const { module, port } = useSettings();
  const project = useStudio((state) => state.project);
  const busy = useDeviceJob(isBusy);
  const { boot, macro, pictures, reservedSectors } = project;
  const { value, failure } = useFlashLayout(project);
  const plan = failure ? undefined : value;
  const keepsPictures = hasSectors(module.profile);
  // A sequence chosen for another module stays listed, so that it can be seen and replaced.
  const choices = [NOTHING, ...contentOptions(project)].filter(
    ({ content }) => keepsPictures || content?.kind !== 'sequence' || content.id === boot?.id,
  );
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
            onChange={(key) => chooseMacro('boot', choices.find(({ value }) => value === key)?.content)}
          />
          {keepsPictures && (
            <>
              <p className="muted fine-print">Or play once, each time that firmware starts it:</p>
              <Select
                label="Play once when firmware starts it"
                value={macro && !boot ? `${macro.kind}:${macro.id}` : ''}
                options={choices}
                onChange={(key) => chooseMacro('macro', choices.find(({ value }) => value === key)?.content)}
              />
            </>
          )}
          <Button
            tone="primary"
            icon={HardDriveDownload}
            disabled={busy || isEmpty}
            onClick={() => void attempt(store)}
          >
            {boot || !keepsPictures
              ? 'Store for power-up…'
              : macro
                ? 'Store the macro…'
                : 'Store pictures and fonts…'}
          </Button>
        </Section>
        <Section title="The module's macro">
          <div className="row">
            {MACRO_ACTIONS.filter(({ action }) => keepsPictures || action === 'delete').map((each) => (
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
        {keepsPictures && (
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
        )}
      </Sidebar>
      <div className="device-page" tabIndex={0} role="group" aria-label="Memory map and module">
        <section className="device-card wide" aria-label="Memory map">
          <div className="row">
            <h2>Memory map</h2>
            <span className="muted">
              What this project puts in flash. The module's own cannot be read back.
            </span>
          </div>
          <FlashRepair />
          {failure && <Note kind="error">{`${failure.reason} ${failure.remedy}`}</Note>}
          {plan?.warnings.map((warning) => (
            <Note key={warning} kind="warning">
              {warning}
            </Note>
          ))}
          <MemoryMap profile={module.profile} plan={plan} reserved={reservedSectors} />
        </section>
        {portKind(port) === 'virtual' && <VirtualUnit />}
      </div>
    </div>
  );
}
