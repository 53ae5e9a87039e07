import type { Emit } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import type { uploadCalls } from '@shared/api/devices';
import { UserError } from '@shared/base/errors';
import { clockSettingOf } from '@shared/compile/clock';
import type { Job } from '@shared/compile/job';
import type { Outcome } from '@shared/devices/outcome';
import { merged } from '@shared/devices/project-changes';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import type { Flash } from '@shared/module-contract/flash';
import { moduleOf } from '@shared/modules/registry';
import type { PackedProject } from '@shared/project/packed';
import type { Project } from '@shared/project/project';
import { targetSettings } from '../devices/handlers';
import type { PortJob, PortJobs } from '../devices/port-jobs';
import type { OpenTransport } from '../devices/transport';
import type { Caller } from '../worker';
import type { Compiler } from './compiler';
import { exchange } from './console';
import { deliveryOfSteps, type Delivery } from './delivery';
import { FlashHistory } from './flash-history';
import { MirrorJobs } from './live-mirror';
import type { PortRecords } from './port-records';
import { Preparer } from './prepared';
import { recordUnit } from './production';
import { TEST_CARD, testCard } from './test-card';
import { upload, type Route } from './upload';

const MACRO_PHASES = { run: 'Starting the macro', stop: 'Stopping the macro', delete: 'Deleting the macro' };

export interface UploadParts {
  emit: Emit;
  open: OpenTransport;
  jobs: PortJobs;
  records: PortRecords;
  /** The mirror has a compiler of its own, which a cancelled job does not stop. */
  newCompiler(): Caller<Compiler>;
}

/** A project may remember settings from before its module was changed; those give way to the defaults. */
function projectSettings(project: PackedProject, port = project.connection.port): Settings {
  const module = moduleOf(project);
  return settingsOf(module, { ...fitConnection(module, { ...project.connection, port }), port });
}

/** Production leaves this out, so that every unit gets the same bytes. */
function withClock({ connection }: PackedProject, job: Job): Job {
  return { ...job, clock: clockSettingOf(connection.clock) };
}

function flashOf({ module }: Settings): Flash {
  if (module.flash) return module.flash;
  throw new UserError(`The ${module.profile.name} has no flash.`, 'Choose a module that has.');
}

export function uploadHandlers({
  emit,
  open,
  jobs,
  records,
  newCompiler,
}: UploadParts): Handlers<typeof uploadCalls> {
  const history = new FlashHistory();
  const preparer = new Preparer(newCompiler());
  const flashPlanner = newCompiler();
  const mirrors = new MirrorJobs(open, jobs, { compiler: newCompiler(), records, inWindow: true });
  let mirrored: Project | undefined;

  function routeFor(settings: Settings, { signal, giveWay }: PortJob): Route {
    return {
      open,
      settings,
      signal,
      records,
      inWindow: true,
      onProgress(progress) {
        if (progress.stage === 'playing' || progress.stage === 'looping') giveWay();
        emit('device.progress', { port: settings.port, progress });
      },
    };
  }

  function send(delivery: Delivery, settings: Settings): Promise<Outcome> {
    return jobs.run(settings.port, (job) => upload(delivery, routeFor(settings, job)));
  }

  function program(project: PackedProject, job: Job, settings: Settings): Promise<Outcome> {
    return jobs.run(settings.port, async (control) => {
      const route = routeFor(settings, control);
      route.onProgress?.({ stage: 'preparing', phase: 'Checking the design on the emulator', fraction: 0 });
      const { delivery, flash } = await preparer.prepare(project, job, settings, control.signal);
      return history.track(settings.port, flash, job, () => upload(delivery, route));
    });
  }

  return {
    'device.overwrites': async ({ project, job }) => {
      const settings = projectSettings(project);
      const { flash } = await preparer.prepare(project, withClock(project, job), settings);
      return flash && history.overwriteOf(settings.port, flash);
    },
    'device.flashLayout': ({ project }) => flashPlanner.call('layOutFlash', project),
    'device.flashDoubt': (target) => records.doubtOf(targetSettings(target)),
    'device.dismissFlashDoubt': (target) => {
      records.setDoubt(targetSettings(target), undefined);
    },
    'device.program': ({ project, job }) =>
      program(project, withClock(project, job), projectSettings(project)),
    'device.produce': ({ project, job, port }) => {
      const settings = projectSettings(project, port);
      return jobs.run(port, async (control) => {
        const { delivery, flash, content, sha256 } = await preparer.prepare(
          project,
          job,
          settings,
          control.signal,
        );
        records.unplugged(port);
        return recordUnit({ project: project.name, content, module: project.module, port, sha256 }, () =>
          history.track(port, flash, job, () =>
            upload({ ...delivery, repeat: undefined }, routeFor(settings, control)),
          ),
        );
      });
    },
    'device.test': (request) => {
      const settings = targetSettings(request);
      // Whoever tests the connection has a reason not to take it on trust.
      records.unplugged(settings.port);
      const { connection } = request;
      return program({ ...testCard(settings), connection }, { content: TEST_CARD }, settings);
    },
    'device.macro': async ({ action, ...target }) => {
      const settings = targetSettings(target);
      const delivery = deliveryOfSteps(flashOf(settings).macro(action), settings, MACRO_PHASES[action]);
      const outcome = await send({ ...delivery, startsMacro: action === 'run' }, settings);
      if (action === 'delete') records.setMacro(settings, new Uint8Array());
      return outcome;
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
    'device.mirror': async ({ screen, appearance, ...changes }) => {
      mirrored = merged(mirrored, changes);
      await mirrors.show(mirrored, appearance ?? { id: screen }, projectSettings(mirrored));
    },
  };
}
