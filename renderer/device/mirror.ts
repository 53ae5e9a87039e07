import { create } from 'zustand';
import { toFailure, type Failure } from '@shared/base/errors';
import { changesOf } from '@shared/devices/project-changes';
import { placedElements } from '@shared/project/components';
import type { Project } from '@shared/project/project';
import { call } from '../state/bridge';
import { connectedProject } from '../state/connection';
import { useTrial } from '../state/mirror';
import { currentScreen, studio, useStudio } from '../state/store';
import { attempt, notify } from '../ui/toasts';
import { refreshFlashDoubt } from './flash-doubt';
import { stopDeviceJob, isBusy, useDeviceJob } from './jobs';

export const useMirror = create<{ on: boolean; connected?: boolean; failure?: Failure }>(() => ({
  on: false,
}));

let unsubscribe: (() => void) | undefined;
let sending = false;
let stale = false;
/** What main holds from the last call. */
let sent: Project | undefined;

/** Only what the current screen needs, since it crosses to main at every edit. */
function excerpt(): Project {
  const screen = currentScreen();
  const project = connectedProject();
  const used = new Set(
    placedElements(project, screen).map((element) => 'picture' in element && element.picture),
  );
  const pictures = project.pictures.filter(({ id }) => used.has(id));
  return { ...project, screens: [screen], sequences: [], boot: undefined, pictures };
}

async function sendOnce(): Promise<void> {
  try {
    const { appearance } = useTrial.getState();
    const project = appearance ? connectedProject() : excerpt();
    const changes = changesOf(sent, project);
    sent = undefined;
    const answer = await call('device.mirror', { ...changes, screen: studio().screenId, appearance });
    sent = project;
    if (!useMirror.getState().connected) {
      void refreshFlashDoubt();
      for (const warning of answer?.warnings ?? []) notify(warning);
    }
    if (unsubscribe) useMirror.setState({ connected: true, failure: undefined });
  } catch (error) {
    if (!unsubscribe) return;
    const failure = toFailure(error);
    if (failure.reason !== useMirror.getState().failure?.reason)
      notify(failure.reason, { kind: 'error', detail: failure.remedy });
    useMirror.setState({ connected: false, failure });
  }
}

/** Edits made while a screen is on its way add up to one more sending. */
async function sendLatest(): Promise<void> {
  stale = true;
  if (sending) return;
  sending = true;
  while (stale && unsubscribe && !useDeviceJob.getState().job?.progress) {
    stale = false;
    await sendOnce();
  }
  sending = false;
}

export async function setMirror(on: boolean): Promise<void> {
  unsubscribe?.();
  unsubscribe = undefined;
  useMirror.setState({ on }, true);
  if (!on) return call('device.stopMirror', {});
  unsubscribe = useStudio.subscribe((now, before) => {
    if (
      now.project === before.project &&
      now.screenId === before.screenId &&
      now.language === before.language
    )
      return;
    // An attempt to reach the old port must not hold up the new one.
    if (sending && now.project.connection !== before.project.connection)
      void call('device.stopMirror', {}).catch(() => undefined);
    void sendLatest();
  });
  if (!isBusy()) await stopDeviceJob();
  await sendLatest();
}

let startedForTrial = false;

useTrial.subscribe(({ appearance }, before) => {
  if (appearance && !before.appearance) startedForTrial = !useMirror.getState().on;
  const switches = startedForTrial && !appearance !== !before.appearance;
  void attempt(() => (switches ? setMirror(Boolean(appearance)) : sendLatest()));
});
