import { del, get, set } from 'idb-keyval';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { findContent } from '@shared/compile/content';
import type { Progress } from '@shared/devices/outcome';
import type { LoggedUnit } from '@shared/devices/production';
import type { Field } from '@shared/project/assets';
import { rangeOf, type FieldValue } from '@shared/project/fields';
import type { PackedProject } from '@shared/project/packed';
import type { Content, Project } from '@shared/project/project';
import { call, listen } from '../state/bridge';
import { connectedProject } from '../state/connection';
import { packProject } from '../state/project-text';
import { currentContent, studio, useStudio, type StudioState } from '../state/store';
import { attempt } from '../ui/toasts';
import { useDeviceList } from './device-list';
import { confirmFlash } from './flash-dialog';
import { setMirror } from './mirror';
import { bootContent } from './program';

/** A port at which units are programmed. */
export interface Station {
  port: string;
  serial: string;
  /** Only while a unit is being programmed. */
  progress?: Progress;
  last?: LoggedUnit;
}

/** By field, as a project stores them. */
type BatchValues = Readonly<Record<string, FieldValue>>;

export const useStations = create<{
  stations: readonly Station[];
  onPlugIn: boolean;
  store: boolean;
  values: BatchValues;
}>(() => ({ stations: [], onPlugIn: false, store: true, values: {} }));

export const setBatchValues = (values: BatchValues): void => useStations.setState({ values });

// Another project's fields may have the same ids.
useStudio.subscribe((now, before) => now.generation !== before.generation && setBatchValues({}));

/** The field's sample, unless the batch has a value that the field can still hold. */
export function batchValue(field: Field, values: BatchValues): FieldValue {
  const value = values[field.id];
  if (typeof value !== typeof field.sample || value === undefined) return field.sample;
  if (field.type === 'choice') return field.options.some(({ id }) => id === value) ? value : field.sample;
  if (field.type !== 'number') return value;
  const { min, max } = rangeOf(field);
  return Number(value) >= min && Number(value) <= max ? value : field.sample;
}

function batchProject(): Project {
  const project = connectedProject();
  const { values } = useStations.getState();
  return {
    ...project,
    fields: project.fields.map((field) => ({ ...field, sample: batchValue(field, values) }) as Field),
  };
}

/** It outlasts the window, since a day's log must survive a crash. */
export const useProductionLog = create(
  persist<{ units: readonly LoggedUnit[] }>(() => ({ units: [] }), {
    name: 'production-log',
    storage: createJSONStorage(() => ({
      getItem: async (name) => (await get<string>(name)) ?? null,
      setItem: (name, value) => set(name, value),
      removeItem: (name) => del(name),
    })),
  }),
);

/** The design whose flash overwrite the operator has agreed to, for all units that follow. */
let agreed: Project | undefined;

export function changeStation(port: string, change: Partial<Station>): void {
  useStations.setState(({ stations }) => ({
    stations: stations.map((station) => (station.port === port ? { ...station, ...change } : station)),
  }));
}

export function setStation(port: string, used: boolean): void {
  useStations.setState(({ stations }) => {
    if (!used) return { stations: stations.filter((station) => station.port !== port) };
    return stations.some((station) => station.port === port)
      ? {}
      : { stations: [...stations, { port, serial: '' }] };
  });
}

export function productionJob(state: StudioState, store: boolean): { content: Content; boot: boolean } {
  const boot = store ? bootContent(state) : undefined;
  return { content: boot ?? currentContent(state), boot: boot !== undefined };
}

async function programUnit(
  project: PackedProject,
  job: { content: Content; boot: boolean },
  { port, serial }: Station,
): Promise<void> {
  const stopListening = listen('device.progress', (event) => {
    if (event.port === port) changeStation(port, { progress: event.progress });
  });
  try {
    const record = await call('device.produce', { project, job, port });
    const { units } = useProductionLog.getState();
    const last = { ...record, unit: units.length + 1, serial };
    useProductionLog.setState({ units: [...units, last] });
    // A unit that failed keeps its number for the next try.
    changeStation(port, { last, serial: record.message ? serial : '' });
  } finally {
    stopListening();
    changeStation(port, { progress: undefined });
  }
}

/** Programs the idle ones among `ports`, all at once. */
export async function produce(ports: readonly string[]): Promise<void> {
  const state = studio();
  const project = batchProject();
  const job = productionJob(state, useStations.getState().store);
  const packed = await packProject(project);
  if (job.boot && agreed !== state.project) {
    const overwrite = await call('device.overwrites', { project: packed, job });
    if (overwrite && !(await confirmFlash({ name: findContent(project, job.content).name, overwrite })))
      return;
    agreed = state.project;
  }
  await setMirror(false);
  const idle = useStations
    .getState()
    .stations.filter(({ port, progress }) => ports.includes(port) && !progress);
  for (const { port } of idle)
    changeStation(port, { progress: { stage: 'preparing', phase: 'Checking the design', fraction: 0 } });
  await Promise.all(idle.map((station) => programUnit(packed, job, station)));
}

/** Programs a station whenever its port turns up, until the returned function is called. */
export function produceOnPlugIn(): () => void {
  return useDeviceList.subscribe((now, before) => {
    const { stations } = useStations.getState();
    const listed = ({ devices }: typeof now, port: string): boolean =>
      devices.some((device) => device.port === port);
    const arrived = stations
      .map(({ port }) => port)
      .filter((port) => listed(now, port) && !listed(before, port));
    if (arrived.length) void attempt(() => produce(arrived));
  });
}
