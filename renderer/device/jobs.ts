import { create } from 'zustand';
import { toFailure, type Failure } from '@shared/base/errors';
import type { Outcome, Progress } from '@shared/devices/outcome';
import { call, listen } from '../state/bridge';
import { currentTarget } from '../state/connection';
import { studio } from '../state/store';
import { refreshFlashDoubt } from './flash-doubt';

/** The job that the top bar shows: the one under way, or else the last. */
export interface DeviceJob {
  title: string;
  port: string;
  /** Only while it runs. */
  progress?: Progress;
  stopping?: boolean;
  outcome?: Outcome;
  failure?: Failure;
}

export const useDeviceJob = create<{ job?: DeviceJob; panelOpen: boolean }>(() => ({ panelOpen: false }));

let latest: symbol | undefined;

export function isPlaying(progress: Progress | undefined): boolean {
  return progress?.stage === 'playing' || progress?.stage === 'looping';
}

/** Whether a new job must wait. A sequence that is playing gives way to one. */
export function isBusy({ job } = useDeviceJob.getState()): boolean {
  return job?.progress !== undefined && !isPlaying(job.progress);
}

/** The module that the last job found on the port in the place of the project's. */
export function suitableModule({ job } = useDeviceJob.getState()): string | undefined {
  const id = job?.failure?.suitableModule;
  return id === studio().project.module ? undefined : id;
}

export function showPanel(panelOpen: boolean): void {
  useDeviceJob.setState({ panelOpen });
}

function update(change: Partial<DeviceJob>): void {
  useDeviceJob.setState(({ job }) => ({ job: job && { ...job, ...change } }));
}

/** Runs a device call on the project's port, with its progress, cancel button and verdict under the Program button. */
export async function runDeviceJob(
  title: string,
  work: () => Promise<Outcome>,
): Promise<Outcome | undefined> {
  if (isBusy()) return undefined;
  const own = (latest = Symbol(title));
  const playing = useDeviceJob.getState().job;
  const { port } = currentTarget().connection;
  const progress = { stage: 'preparing', phase: 'Starting', fraction: 0 } as const;
  useDeviceJob.setState({ job: { title, port, progress }, panelOpen: true });
  const stopListening = listen('device.progress', (event) => {
    if (event.port === port && latest === own) update({ progress: event.progress });
  });
  let ending: Pick<DeviceJob, 'outcome' | 'failure'>;
  try {
    if (playing?.progress) await call('device.stop', { port: playing.port });
    ending = { outcome: await work() };
  } catch (error) {
    ending = { failure: toFailure(error) };
  }
  stopListening();
  await refreshFlashDoubt();
  if (latest !== own) return undefined;
  update({ ...ending, progress: undefined });
  showPanel(true);
  return ending.outcome;
}

export async function stopDeviceJob(): Promise<void> {
  const { job } = useDeviceJob.getState();
  if (!job?.progress) return;
  update({ stopping: true });
  await call('device.stop', { port: job.port });
}

/** For when the project is closed. */
export async function forgetDeviceJob(): Promise<void> {
  const stopped = stopDeviceJob();
  latest = undefined;
  useDeviceJob.setState({ job: undefined, panelOpen: false });
  await stopped;
}
