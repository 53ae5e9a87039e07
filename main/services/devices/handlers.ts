import type { Emit } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import type { deviceCalls } from '@shared/api/devices';
import { settingsOf, type Settings } from '@shared/devices/settings';
import type { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import type { Connection } from '@shared/project/project';
import type { Devices } from './devices';
import { watchDevices } from './discovery';
import { listenAsModule } from './listen';
import type { PortJobs } from './port-jobs';
import { VirtualModule } from './virtual-module';

export function targetSettings({ module, connection }: { module: string; connection: Connection }): Settings {
  return settingsOf(getModule(module, connection), connection);
}

export function deviceHandlers(
  emit: Emit,
  devices: Devices,
  jobs: PortJobs,
  onUnplugged: (port: string) => void,
): Handlers<typeof deviceCalls> {
  const virtual = (module: string): VirtualModule => devices.virtualModule(getModule(module));
  const emulator = (module: string): Emulator => virtual(module).now();
  const list = watchDevices(devices.loadHid);
  let listed: string[] = [];

  return {
    'device.list': async () => {
      const now = await list();
      const ports = now.devices.map(({ port }) => port);
      for (const port of listed) if (!ports.includes(port)) onUnplugged(port);
      listed = ports;
      return now;
    },
    'device.listen': async (target) => {
      const settings = targetSettings(target);
      const { port, module, link } = settings;
      const startMs = performance.now();
      await jobs.run(port, ({ signal }) =>
        listenAsModule(
          new VirtualModule(module, { link }),
          settings,
          {
            ready: () =>
              emit('device.progress', {
                port,
                progress: { stage: 'listening', phase: 'Listening', fraction: 0 },
              }),
            heard: (bytes) => emit('device.heard', { port, bytes, atMs: performance.now() - startMs }),
          },
          signal,
        ),
      );
    },
    'device.stop': async ({ port }) => {
      await jobs.stop(port);
    },
    'virtual.glass': ({ module }) => {
      const { dots, brightness } = emulator(module).glass();
      return { rows: dots.toRows(), brightness };
    },
    'virtual.memory': ({ module }) => {
      const { userCharacters, stores } = emulator(module).memory();
      return {
        stores,
        userCharacters: userCharacters.map(({ code, dots }) => ({ code, rows: dots.toRows() })),
      };
    },
    'virtual.powerCycle': ({ module }) => {
      virtual(module).powerCycle();
    },
  };
}
