import { create } from 'zustand';
import { compileJob } from '@shared/compile/compile';
import { findContent } from '@shared/compile/content';
import type { Target } from '@shared/compile/target';
import { byteTimeMs } from '@shared/compile/timing';
import { getLink } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import { linkNamedBy, readCapture } from '@shared/streams/capture';
import type { DumpChoices, DumpNote, DumpOptions } from '@shared/streams/formats/format';
import { chunksOf, type Chunk } from '@shared/streams/replay';
import { call, listen } from '../../state/bridge';
import { currentSettings } from '../../state/connection';
import { currentContent, currentModule, studio, useStudio } from '../../state/store';

interface InspectorState {
  /** Where the stream came from. */
  name: string;
  chunks: readonly Chunk[];
  /** What was assumed in reading a dump, and how to read it again otherwise. */
  dump?: { notes: DumpNote[]; choose(change: DumpChoices): void };
  linkId: string;
  baud: number;
  flowControl: boolean;
  /** Whether it is shown at its end with the clock running, as when bytes keep coming. */
  live: boolean;
  listeningOn: string | undefined;
}

/** Bytes that come within this time are decoded together. */
const GATHER_MS = 120;

function blank(): InspectorState {
  const { links, profile } = currentModule();
  const { link, baud } = currentSettings();
  const wire =
    link.bus === 'uart'
      ? { linkId: link.id, baud }
      : { linkId: links[0].id, baud: profile.serial.defaultBaud };
  return {
    name: '',
    chunks: [],
    dump: undefined,
    ...wire,
    flowControl: true,
    live: false,
    listeningOn: undefined,
  };
}

export const useInspector = create<InspectorState>(blank);
const inspector = useInspector.getState;

export function inspectedTarget(): Target {
  const module = currentModule();
  return { module, link: getLink(module, inspector().linkId), baud: inspector().baud };
}

export function inspect(name: string, chunks: readonly Chunk[]): void {
  useInspector.setState({ name, chunks, dump: undefined, live: false });
}

export function inspectDump(
  name: string,
  read: (options: DumpOptions) => Uint8Array,
  choices: DumpChoices = {},
): void {
  const notes: DumpNote[] = [];
  const module = currentModule();
  const { link, parts } = readCapture(
    { module, link: linkNamedBy(module, name), name, read },
    { ...choices, onNote: (note) => notes.push(note) },
  );
  const [linkId, chunks] = [link?.id ?? inspector().linkId, parts.map((bytes) => ({ bytes }))];
  const choose = (change: DumpChoices): void => inspectDump(name, read, { ...choices, ...change });
  useInspector.setState({ name, chunks, linkId, dump: { notes, choose }, live: false });
}

export function append(name: string, chunks: readonly Chunk[]): void {
  useInspector.setState((state) => ({
    name: state.name || name,
    chunks: [...state.chunks, ...chunks],
    live: true,
  }));
}

export function inspectDesign(): void {
  const { project } = studio();
  const { link, baud } = inspectedTarget();
  const content = currentContent();
  const { program } = compileJob(project, moduleOf(project), { content, link: link.id, baud });
  inspect(findContent(project, content).name, chunksOf(program, link));
}

/** Plays the module on a serial port until `stopListening`. */
export async function listenOn(port: string): Promise<void> {
  const { module, link, baud } = inspectedTarget();
  const gathered: Chunk[] = [];
  let wireFreeMs: number | undefined;
  const flush = (): unknown =>
    gathered.length && inspector().listeningOn === port && append(port, gathered.splice(0));
  const timer = setInterval(flush, GATHER_MS);
  const subscriptions = [
    listen(
      'device.progress',
      (event) =>
        event.port === port &&
        useInspector.setState({ name: port, chunks: [], dump: undefined, listeningOn: port }),
    ),
    listen('device.heard', ({ port: from, bytes, atMs }) => {
      if (from !== port) return;
      const startMs = Math.max(atMs, wireFreeMs ?? atMs);
      gathered.push({ bytes, silenceMs: startMs - (wireFreeMs ?? atMs) });
      wireFreeMs = startMs + bytes.length * byteTimeMs(link, baud);
    }),
  ];
  try {
    await call('device.listen', { module: module.profile.id, connection: { port, link: link.id, baud } });
  } finally {
    flush();
    clearInterval(timer);
    for (const unsubscribe of subscriptions) unsubscribe();
    useInspector.setState({ listeningOn: undefined });
  }
}

export async function stopListening(): Promise<void> {
  const port = inspector().listeningOn;
  if (port) await call('device.stop', { port });
}

useStudio.subscribe((now, before) => {
  if (now.project.module === before.project.module && now.generation === before.generation) return;
  void stopListening();
  useInspector.setState(blank());
});
