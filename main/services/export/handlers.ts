import { Worker } from 'node:worker_threads';
import type { Handlers } from '@shared/api/call';
import type { exportCalls } from '@shared/api/exports';
import { hexBytes } from '@shared/base/bytes';
import { UserError, type Failure } from '@shared/base/errors';
import type { Exported } from '@shared/export/export';
import type { ExportRequest } from '@shared/export/request';
import type { Project } from '@shared/project/project';
import { builtPath } from '../installation';
import type { Shell } from '../shell';

const PREVIEW_CHARACTERS = 24_000;

function exportInWorker(
  workerData: { project: Project; request: ExportRequest },
  signal?: AbortSignal,
): Promise<Exported> {
  const worker = new Worker(builtPath('main', 'export-worker.cjs'), { workerData });
  worker.unref();
  signal?.addEventListener('abort', () => void worker.terminate());
  return new Promise((resolve, reject) => {
    worker.on('message', (answer: Exported | Failure) =>
      'files' in answer ? resolve(answer) : reject(new UserError(answer.reason, answer.remedy)),
    );
    worker
      .on('error', reject)
      .on('exit', () => reject(new UserError('The export was stopped.', 'Try again.')));
  });
}

export function exportHandlers(shell: Shell): Handlers<typeof exportCalls> {
  let previewing: AbortController | undefined;
  return {
    'export.preview': async (job) => {
      previewing?.abort();
      previewing = new AbortController();
      const { files, warnings } = await exportInWorker(job, previewing.signal);
      const { name = '', bytes = new Uint8Array() } = files[0] ?? {};
      const start = name.endsWith('.bin')
        ? hexBytes(bytes.subarray(0, PREVIEW_CHARACTERS / 3)).replace(/(.{47}) /g, '$1\n')
        : new TextDecoder().decode(bytes.subarray(0, PREVIEW_CHARACTERS));
      return {
        files: files.map((file) => ({ name: file.name, length: file.bytes.length })),
        start,
        warnings,
      };
    },
    'export.save': async (job) => shell.deliver((await exportInWorker(job)).files),
  };
}
