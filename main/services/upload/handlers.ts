import type { Emit } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import type { uploadCalls } from '@shared/api/devices';
import { clockSettingOf } from '@shared/compile/clock';
import type { Job } from '@shared/compile/job';
import { titleOfAction, type FlashAction } from '@shared/devices/flash-action';
import type { Outcome } from '@shared/devices/outcome';
import { titleOfJob } from '@shared/devices/production';
import { merged } from '@shared/devices/project-changes';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import { moduleOf } from '@shared/modules/registry';
import type { PackedProject } from '@shared/project/packed';
import type { Project } from '@shared/project/project';
import { forAdapter } from '../devices/adapter';
import { targetSettings } from '../devices/handlers';
import type { PortJob, PortJobs } from '../devices/port-jobs';
import type { OpenTransport } from '../devices/transport';
import type { Caller } from '../worker';
import type { Compiler } from './compiler';
import { exchange } from './console';
import { deliveryOfAction, digestOf, jobFor } from './delivery';
import { insistOnAnswer } from './faults';
import { FlashHistory } from './flash-history';
import { MirrorJobs } from './live-mirror';
import type { FrameSource } from './motion';
import type { PortRecords } from './port-records';
import { Preparer } from './prepared';
import { recordUnit } from './production';
import { TEST_CARD, testCard } from './test-card';
import { upload, type Route } from './upload';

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

export function uploadHandlers({
  emit,
  open,
  jobs,
  records,
  newCompiler,
}: UploadParts): Handlers<typeof uploadCalls> {
  const history = new FlashHistory();
  const preparer = new Preparer(newCompiler());
  const [flashPlanner, player] = [newCompiler(), newCompiler()];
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

  function act(action: FlashAction, settings: Settings, control: PortJob): Promise<Outcome> {
    if ('sector' in action) history.forget(settings.port, action.sector);
    return upload(deliveryOfAction(action, settings), routeFor(settings, control));
  }

  function actOn(target: Parameters<typeof targetSettings>[0], action: FlashAction): Promise<Outcome> {
    const settings = targetSettings(target);
    return jobs.run(settings.port, (control) => act(action, settings, control));
  }

  async function prepare(project: PackedProject, job: Job, settings: Settings, signal?: AbortSignal) {
    return preparer.prepare(project, job, await forAdapter(settings), signal);
  }

  function framesOf(project: PackedProject, job: Job): FrameSource {
    let calls = 0;
    return () => (calls++ ? player.call('moveOn') : player.call('follow', project, job));
  }

  function program(project: PackedProject, job: Job, settings: Settings): Promise<Outcome> {
    return jobs.run(settings.port, async (control) => {
      const route = routeFor(settings, control);
      route.onProgress?.({ stage: 'preparing', phase: 'Checking the design on the emulator', fraction: 0 });
      const { delivery, flash } = await prepare(project, job, settings, control.signal);
      const motion = delivery.moves ? framesOf(project, jobFor(job, settings)) : undefined;
      return history.track(settings.port, flash, job, () => upload(delivery, route, motion));
    });
  }

  return {
    'device.overwrites': async ({ project, job }) => {
      const settings = projectSettings(project);
      const { flash, delivery } = await prepare(project, withClock(project, job), settings);
      return flash && { ...history.overwriteOf(settings.port, flash), warnings: delivery.warnings ?? [] };
    },
    'device.flashLayout': ({ project }) => flashPlanner.call('layOutFlash', project),
    'device.flashDoubt': (target) => records.doubtOf(targetSettings(target)),
    'device.dismissFlashDoubt': (target) => {
      records.setDoubt(targetSettings(target), undefined);
    },
    'device.program': ({ project, job }) =>
      program(project, withClock(project, job), projectSettings(project)),
    'device.produce': ({ project, job, action, port }) => {
      const settings = projectSettings(project, port);
      const unit = { project: project.name, module: project.module, port };
      return jobs.run(port, async (control) => {
        records.unplugged(port);
        if (action) {
          const sha256 = digestOf(deliveryOfAction(action, settings).frames);
          const subject = { ...unit, job: titleOfAction(action), content: '', sha256 };
          return recordUnit(subject, () => act(action, settings, control));
        }
        const { delivery, flash, content, sha256 } = await prepare(project, job, settings, control.signal);
        const subject = { ...unit, job: titleOfJob(job), content: job.picturesOnly ? '' : content, sha256 };
        return recordUnit(subject, () =>
          history.track(port, flash, job, () =>
            upload({ ...delivery, repeat: undefined }, routeFor(settings, control)),
          ),
        );
      });
    },
    'device.test': async (request) => {
      const settings = targetSettings(request);
      // Whoever tests the connection has a reason not to take it on trust.
      records.unplugged(settings.port);
      const { connection } = request;
      return insistOnAnswer(
        await program({ ...testCard(settings), connection }, { content: TEST_CARD }, settings),
      );
    },
    'device.macro': ({ action, ...target }) => actOn(target, { macro: action }),
    'device.eraseSector': ({ sector, ...target }) => actOn(target, { sector }),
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
      const warnings = await mirrors.show(mirrored, appearance ?? { id: screen }, projectSettings(mirrored));
      return warnings.length ? { warnings } : undefined;
    },
  };
}
