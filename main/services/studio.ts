import { calls, type Answer, type Calls } from '@shared/api';
import type { Handlers } from '@shared/api/call';
import { toFailure, UserError } from '@shared/base/errors';
import { readProject } from '@shared/modules/read-project';
import { renumbered } from '@shared/project/migrate';
import { Devices } from './devices/devices';
import { deviceHandlers } from './devices/handlers';
import { PortJobs } from './devices/port-jobs';
import { exportHandlers } from './export/handlers';
import { fileHandlers } from './files/handlers';
import { fontHandlers } from './fonts/handlers';
import type { FontService } from './fonts/service';
import { pictureHandlers } from './pictures/handlers';
import type { PictureService } from './pictures/service';
import type { Shell } from './shell';
import { textHandlers } from './texts/handlers';
import type { Compiler } from './upload/compiler';
import { uploadHandlers } from './upload/handlers';
import { PortRecords, stateFolder } from './upload/port-records';
import { forWindow } from './wording';
import { inWorker, type Caller } from './worker';

/** Main's side of the contract, for one window. */
export interface Studio {
  answer(name: unknown, request: unknown): Promise<Answer>;
  /** Ends every job and releases every port. */
  close(): Promise<void>;
}

/** A program that was written against an earlier format version may still send projects in it. */
function withCurrentProject(request: unknown): unknown {
  const { project } = (request ?? {}) as { project?: { version?: unknown; fonts?: unknown[] } };
  if (project?.version !== 1 && project?.version !== 2) return request;
  if (project.version === 2 && !project.fonts?.length)
    return { ...(request as object), project: renumbered(project) };
  return {
    ...(request as object),
    project: readProject(Buffer.from(JSON.stringify(project)), 'The project'),
  };
}

export function createStudio(
  shell: Shell,
  startCompiler = (): Caller<Compiler> => inWorker('upload'),
): Studio {
  const devices = new Devices();
  const jobs = new PortJobs();
  const closers: (() => Promise<void> | void)[] = [() => jobs.stopAll()];
  const records = new PortRecords(stateFolder());
  const newCompiler = (): Caller<Compiler> => {
    const compiler = startCompiler();
    closers.push(compiler.stop);
    return compiler;
  };
  const fonts = inWorker<FontService>('fonts');
  const pictures = inWorker<PictureService>('pictures');
  closers.push(fonts.stop, pictures.stop);
  const handlers: Handlers<Calls> = {
    ...shell.window,
    ...fileHandlers(shell),
    ...exportHandlers(shell),
    ...deviceHandlers(shell.emit, devices, jobs, (port) => records.unplugged(port)),
    ...uploadHandlers({ emit: shell.emit, open: devices.open, jobs, records, newCompiler }),
    ...fontHandlers(shell, fonts),
    ...textHandlers,
    ...pictureHandlers(pictures),
  };

  async function dispatch(name: unknown, request: unknown): Promise<unknown> {
    if (typeof name !== 'string' || !Object.hasOwn(calls, name)) {
      throw new UserError(
        `The window asked for "${String(name)}", which Glowdot does not offer.`,
        'Reload it.',
      );
    }
    const { data, error } = calls[name as keyof Calls].request.safeParse(withCurrentProject(request));
    if (error) {
      const [issue] = error.issues;
      throw new UserError(
        `The request "${name}" was refused at ${issue?.path.join('.') || 'its top level'}: ${issue?.message}.`,
        'Change or undo that value, then try again.',
      );
    }
    return (handlers[name as keyof Calls] as (request: unknown) => unknown)(data);
  }

  return {
    answer: (name, request) =>
      dispatch(name, request).then(
        (result) => ({ result }),
        (error: unknown) => {
          const failure = toFailure(error);
          return { failure: { ...failure, remedy: forWindow(failure.remedy) } };
        },
      ),
    close: async () => {
      await Promise.allSettled(closers.map(async (close) => close()));
    },
  };
}
