import type { ReactNode } from 'react';
import { describeDoubt } from '@shared/devices/flash-doubt';
import { hasSectors } from '@shared/module-contract/profile';
import { call } from '../state/bridge';
import { currentTarget } from '../state/connection';
import { currentModule, useStudio } from '../state/store';
import { ask } from '../ui/ask';
import { Button } from '../ui/buttons';
import { Note } from '../ui/layout';
import { attempt } from '../ui/toasts';
import { dismissFlashDoubt, useFlashDoubt } from './flash-doubt';
import { isBusy, runDeviceJob, useDeviceJob } from './jobs';
import { bootContent, store } from './program';

/** Says whether the macro is gone. */
export async function deleteMacro(): Promise<boolean> {
  const choices = [{ id: 'delete', label: 'Delete the macro', tone: 'danger' }] as const;
  const others = hasSectors(currentModule().profile) ? '' : ' Its other macros are erased too.';
  const message = `The module will then show nothing at power-up.${others}`;
  if (!(await ask({ title: "Delete the module's macro?", message, choices }))) return false;
  return Boolean(
    await runDeviceJob('Delete the macro', () =>
      call('device.macro', { ...currentTarget(), action: 'delete' }),
    ),
  );
}

/** Stands for as long as the module's flash may be damaged, with the way to put it right. */
export function FlashRepair(): ReactNode {
  const { doubt } = useFlashDoubt();
  const busy = useDeviceJob(isBusy);
  const hasBoot = useStudio((state) => bootContent(state) !== undefined);
  if (!doubt || busy) return null;
  const canStore = hasBoot || doubt.scope === 'pictures';
  const repair = async (): Promise<void> => {
    if (canStore) await store({ whole: true });
    else if (await deleteMacro()) await dismissFlashDoubt();
  };
  return (
    <section aria-label="Flash repair">
      <Note kind="warning">
        <div className="stack">
          <p>
            <strong>The flash may be damaged.</strong> {describeDoubt(doubt)}
            {!canStore &&
              ' This project has no power-up content: open the one that has, or leave the module with none.'}
          </p>
          <div className="row">
            <Button onClick={() => void attempt(repair)}>
              {canStore ? 'Repair: store it again…' : 'Repair: delete the macro…'}
            </Button>
            <Button tone="quiet" onClick={() => void attempt(dismissFlashDoubt)}>
              I know it is sound
            </Button>
          </div>
        </div>
      </Note>
    </section>
  );
}
