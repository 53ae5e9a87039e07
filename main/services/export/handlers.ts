import type { Handlers } from '@shared/api/call';
import type { exportCalls } from '@shared/api/exports';
import { hexBytes, type NamedBytes } from '@shared/base/bytes';
import type { ExportRequest } from '@shared/export/request';
import { codeNamesOf } from '@shared/project/code-names';
import type { Project } from '@shared/project/project';
import type { Shell } from '../shell';
import { inWorker } from '../worker';
import type { exportService } from './service';
import { zipFolder } from './zip';

const PREVIEW_CHARACTERS = 24_000;

/** A library goes as one archive, which a browser can download and the Arduino IDE can add. */
function delivered(
  { project, request }: { project: Project; request: ExportRequest },
  files: NamedBytes[],
): NamedBytes[] {
  const name = codeNamesOf(project).project;
  return request.format === 'library' ? [{ name: `${name}.zip`, bytes: zipFolder(name, files) }] : files;
}

export function exportHandlers(shell: Shell): Handlers<typeof exportCalls> {
  const previewer = inWorker<typeof exportService>('export');
  return {
    'export.preview': async (job) => {
      previewer.stop();
      const { files, warnings, needs } = await previewer.call('exportFiles', job);
      const { name = '', bytes = new Uint8Array() } = files[0] ?? {};
      const start = name.endsWith('.bin')
        ? hexBytes(bytes.subarray(0, PREVIEW_CHARACTERS / 3)).replace(/(.{47}) /g, '$1\n')
        : new TextDecoder().decode(bytes.subarray(0, PREVIEW_CHARACTERS));
      return {
        files: delivered(job, files).map((file) => ({ name: file.name, length: file.bytes.length })),
        start,
        warnings,
        needs,
      };
    },
    'export.save': async (job) => {
      const saver = inWorker<typeof exportService>('export');
      return shell.deliver(delivered(job, (await saver.call('exportFiles', job).finally(saver.stop)).files));
    },
  };
}
