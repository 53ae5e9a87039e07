import { UserError } from '@shared/base/errors';
import { portKind, type Settings } from '@shared/devices/settings';
import { openSerial } from './serial';
import type { VirtualModule } from './virtual-module';

export interface Listener {
  /** The port is open. */
  ready(): void;
  /** Bytes from the host, which the module has been given. */
  heard(bytes: Uint8Array): void;
}

/** Plays `unit` on a serial port, replies included, until `signal` stops it. It fails if the port goes away. */
export async function listenAsModule(
  unit: VirtualModule,
  settings: Settings,
  listener: Listener,
  signal: AbortSignal,
): Promise<void> {
  if (portKind(settings.port) !== 'serial') {
    throw new UserError(`Glowdot cannot listen on "${settings.port}".`, 'Choose a serial port.');
  }
  let end: (fault?: unknown) => void = () => undefined;
  const ended = new Promise<unknown>((resolve) => (end = resolve));
  const stop = (): void => end();
  let replying: Promise<unknown> = Promise.resolve();

  // Replies must leave even when the host has not wired its RTS.
  const port = await openSerial(
    { ...settings, flowControl: false },
    {
      data(bytes) {
        moduleSide.send(bytes).catch(end);
        listener.heard(bytes);
      },
      lost: end,
    },
  );
  const moduleSide = unit.connect({
    data: (reply) => (replying = replying.then(() => port.send(reply)).catch(end)),
    lost: end,
  });
  const { bridge } = settings.link;
  if (bridge) replying = port.send(bridge.greeting).catch(end);
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();
  else listener.ready();

  const fault = await ended;
  signal.removeEventListener('abort', stop);
  await moduleSide.close();
  await port.close();
  if (fault) throw fault;
}
