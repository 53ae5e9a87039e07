import { create } from 'zustand';
import type { Progress } from '@shared/devices/outcome';
import { serialKey, unitWithSerial, type LoggedUnit } from '@shared/devices/production';
import type { Field } from '@shared/project/assets';
import { hasItemValues, itemsOf } from '@shared/project/items';
import { rangeOf, type AnyValue } from '@shared/project/fields';
import type { PackedProject } from '@shared/project/packed';
import { isUntitled, type Project } from '@shared/project/project';
import { call, listen } from '../state/bridge';
import { connectedProject } from '../state/connection';
import { packProject } from '../state/project-text';
import { studio, useStudio } from '../state/store';
import { ask } from '../ui/ask';
import { attempt } from '../ui/toasts';
import { useDeviceList } from './device-list';
import { confirmFlash } from './flash-dialog';
import { setMirror } from './mirror';
import { appendUnit, readLog } from './production-store';
import { chosenTask, type Task } from './production-task';

/** A port at which units are programmed. */
export interface Station {
  port: string;
  serial: string;
  /** Only while a unit is being programmed. */
  progress?: Progress;
  last?: LoggedUnit;
}

/** By field, as a project stores them. */
type BatchValues = Readonly<Record<string, AnyValue>>;

export const useStations = create<{
  stations: readonly Station[];
  onPlugIn: boolean;
  /** The title of the chosen task; the usual one unless given. */
  task?: string;
  values: BatchValues;
}>(() => ({ stations: [], onPlugIn: false, values: {} }));

export const setBatchValues = (values: BatchValues): void => useStations.setState({ values });

// Another project's fields may have the same ids, and a verdict on the last project says nothing of this one.
useStudio.subscribe((now, before) => {
  if (now.generation === before.generation) return;
  useStations.setState(({ stations }) => ({
    values: {},
    task: undefined,
    stations: stations.map((station) => ({ ...station, last: undefined })),
  }));
});

/** The field's sample, unless the batch has a value that the field can still hold. */
export function batchValue(field: Field, values: BatchValues): AnyValue {
  const value = values[field.id];
  if (typeof value !== typeof field.sample || value === undefined) return field.sample;
  if (hasItemValues(field)) return field.type === 'picture' ? value : itemsOf(field, values);
  if (field.type === 'choice') return field.options.some(({ id }) => id === value) ? value : field.sample;
  if (field.type !== 'number') return value;
  const { min, max } = rangeOf(field);
  return Number(value) >= min && Number(value) <= max ? value : field.sample;
}

function batchProject(): Project {
  const project = connectedProject();
  const { values } = useStations.getState();
  const { file, fileName } = studio();
  return {
    ...project,
    name: (isUntitled(project) && (file?.path.split(/[\\/]/).at(-1) ?? fileName)) || project.name,
    fields: project.fields.map((field) => ({ ...field, sample: batchValue(field, values) }) as Field),
  };
}

/** The design and task whose overwriting of flash the operator has agreed to, for all units that follow. */
let agreed: { project: Project; title: string } | undefined;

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

async function programUnit(
  project: PackedProject,
  { job, action }: Task,
  { port, serial }: Station,
): Promise<void> {
  const { generation } = studio();
  const stopListening = listen('device.progress', (event) => {
    if (event.port === port) changeStation(port, { progress: event.progress });
  });
  try {
    const last = await appendUnit(await call('device.produce', { project, job, action, port }), serial);
    // A unit that failed keeps its number for the next try.
    changeStation(port, {
      serial: last.message ? serial : '',
      ...(studio().generation === generation && { last }),
    });
  } finally {
    stopListening();
    changeStation(port, { progress: undefined });
  }
}

async function mayOverwrite(project: PackedProject, { title, name, job, action }: Task): Promise<boolean> {
  if (action) {
    if ('macro' in action && action.macro !== 'delete') return true;
    const message = 'What it holds cannot be read back or restored.';
    const choices = [{ id: 'agree', label: title, tone: 'danger' }] as const;
    return Boolean(await ask({ title: `${title} of every unit?`, message, choices }));
  }
  const overwrite = job.boot && (await call('device.overwrites', { project, job }));
  return !overwrite || Boolean(await confirmFlash({ name, overwrite }));
}

const idleAmong = (ports: readonly string[]): Station[] =>
  useStations.getState().stations.filter(({ port, progress }) => ports.includes(port) && !progress);

/** Asks about serial numbers that the log has already, or that two stations have at once. */
async function mayUseSerials(starting: readonly Station[]): Promise<boolean> {
  const units = await readLog();
  const running = useStations.getState().stations.filter(({ progress }) => progress);
  const repeats = starting.flatMap(({ serial }, index) => {
    const earlier = unitWithSerial(units, serial);
    if (earlier) {
      const when = new Date(earlier.time).toLocaleString();
      return `“${serial}” was programmed as unit ${earlier.unit} (${earlier.project}, ${when}).`;
    }
    const others = [...running, ...starting.slice(0, index)];
    const isShared =
      serialKey(serial) && others.some((other) => serialKey(other.serial) === serialKey(serial));
    return isShared ? `“${serial}” is on two stations.` : [];
  });
  if (!repeats.length) return true;
  // No choice is primary, so that the Enter of the next scan does not agree.
  const choices = [{ id: 'again', label: 'Use it again' }] as const;
  return Boolean(await ask({ title: 'Repeat a serial number?', message: repeats.join(' '), choices }));
}

/** Programs the idle ones among `ports`, all at once. */
export async function produce(ports: readonly string[]): Promise<void> {
  const state = studio();
  const task = chosenTask(state, useStations.getState().task);
  const packed = await packProject(batchProject());
  if (agreed?.project !== state.project || agreed.title !== task.title) {
    if (!(await mayOverwrite(packed, task))) return;
    agreed = { project: state.project, title: task.title };
  }
  if (!(await mayUseSerials(idleAmong(ports)))) return;
  await setMirror(false);
  const idle = idleAmong(ports);
  for (const { port } of idle)
    changeStation(port, { progress: { stage: 'preparing', phase: 'Checking the design', fraction: 0 } });
  await Promise.all(idle.map((station) => programUnit(packed, task, station)));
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
