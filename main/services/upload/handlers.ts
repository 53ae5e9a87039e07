import type { Emit } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import type { uploadCalls } from '@shared/api/devices';
import { UserError } from '@shared/base/errors';
import type { Job } from '@shared/compile/job';
import type { Outcome } from '@shared/devices/outcome';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import type { Flash } from '@shared/module-contract/flash';
import { getModule } from '@shared/modules/registry';
import type { Project } from '@shared/project/project';
import type { Devices } from '../devices/devices';
import { targetSettings } from '../devices/handlers';
import type { PortJob, PortJobs } from '../devices/port-jobs';
import { exchange } from './console';
import { compileFor, deliveryOfSteps, provenDelivery, type Delivery } from './delivery';
import { FlashHistory } from './flash-history';
import { MirrorJobs } from './live-mirror';
import { BatchProof, recordUnit } from './production';
import { TEST_CARD, testCard } from './test-card';
import { upload, type Route } from './upload';

const MACRO_PHASES = { run: 'Starting the macro', stop: 'Stopping the macro', delete: 'Deleting the macro' };

/** A project may remember settings from before its module was changed; those give way to the defaults. */
function projectSettings({ module: id, connection }: Project, port = connection.port): Settings {
  const module = getModule(id);
  return settingsOf(module, { ...fitConnection(module, { ...connection, port }), port });
}

function flashOf({ module }: Settings): Flash {
  if (module.flash) return module.flash;
  throw new UserError(`The ${module.profile.name} has no flash.`, 'Choose a module that has.');
}

/** Lets the window hear of a phase before work that keeps this thread busy. */
const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function uploadHandlers(emit: Emit, devices: Devices, jobs: PortJobs): Handlers<typeof uploadCalls> {
  const history = new FlashHistory();
  const proofs = new BatchProof();
  const mirrors = new MirrorJobs(devices.open, jobs);

  function routeFor(settings: Settings, { signal, giveWay }: PortJob): Route {
    return {
      open: devices.open,
      settings,
      signal,
      onProgress(progress) {
        if (progress.stage === 'playing' || progress.stage === 'looping') giveWay();
        emit('device.progress', { port: settings.port, progress });
      },
    };
  }

  function send(delivery: Delivery, settings: Settings): Promise<Outcome> {
    return jobs.run(settings.port, (job) => upload(delivery, routeFor(settings, job)));
  }

  function program(project: Project, job: Job, settings: Settings): Promise<Outcome> {
    return jobs.run(settings.port, async (control) => {
      const route = routeFor(settings, control);
      const begin = async (phase: string): Promise<void> => {
        route.onProgress?.({ stage: 'preparing', phase, fraction: 0 });
        await breathe();
      };
      await begin('Checking the design');
      const compiled = compileFor(project, job, settings);
      await begin('Proving it on the emulator');
      const delivery = provenDelivery(compiled);
      return history.track(settings.port, compiled, () => upload(delivery, route));
    });
  }

  return {
    'device.overwrites': ({ project, job }) => {
      const settings = projectSettings(project);
      const { flash } = compileFor(project, job, settings);
      return flash && history.overwriteOf(settings.port, flash);
    },
    'device.program': ({ project, job }) => program(project, job, projectSettings(project)),
    'device.produce': ({ project, job, port }) => {
      const settings = projectSettings(project, port);
      const { compiled, delivery } = proofs.of(project, job, settings);
      return recordUnit({ project, content: job.content, delivery, port }, () =>
        history.track(port, compiled, () => send(delivery, settings)),
      );
    },
    'device.test': (request) => {
      const settings = targetSettings(request);
      return program(testCard(settings), { content: TEST_CARD }, settings);
    },
    'device.macro': ({ action, ...target }) => {
      const settings = targetSettings(target);
      const delivery = deliveryOfSteps(flashOf(settings).macro(action), settings, MACRO_PHASES[action]);
      return send({ ...delivery, startsMacro: action === 'run' }, settings);
    },
    'device.eraseSector': ({ sector, ...target }) => {
      const settings = targetSettings(target);
      const steps = flashOf(settings).eraseSector(sector);
      history.forget(settings.port, sector);
      return send(deliveryOfSteps(steps, settings, `Erasing sector ${sector}`), settings);
    },
    'device.send': ({ commands, bytes, fresh, ...target }) => {
      const settings = targetSettings(target);
      const steps = commands.map((command) => settings.module.commands.encode(command));
      return jobs.run(settings.port, (job) => exchange({ steps, bytes, fresh }, routeFor(settings, job)));
    },
    'device.stopMirror': async () => {
      await mirrors.stop();
    },
    'device.mirror': async ({ project, screen: id, appearance }) => {
      const screen = project.screens.find((candidate) => candidate.id === id);
      if (!screen) throw new UserError(`The project has no screen "${id}".`, 'Choose one of its screens.');
      await mirrors.show(project, appearance ?? screen, projectSettings(project));
    },
  };
}
