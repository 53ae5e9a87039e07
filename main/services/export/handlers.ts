import type { Handlers } from '@shared/api/call';
import type { exportCalls } from '@shared/api/exports';
import { hexBytes } from '@shared/base/bytes';
import type { Shell } from '../shell';
import { inWorker } from '../worker';
import type { exportService } from './service';

const PREVIEW_CHARACTERS = 24_000;

export function exportHandlers(shell: Shell): Handlers<typeof exportCalls> {
  const previewer = inWorker<typeof exportService>('export');
  const measurer = inWorker<typeof exportService>('export');
  return {
    'export.characterCosts': ({ project }) => measurer.call('characterCosts', project),
    'export.preview': async (job) => {
      previewer.stop();
      const { files, delivered, warnings, needs } = await previewer.call('exportFiles', job);
      const { name = '', bytes = new Uint8Array() } = files[0] ?? {};
      const start = name.endsWith('.bin')
        ? hexBytes(bytes.subarray(0, PREVIEW_CHARACTERS / 3)).replace(/(.{47}) /g, '$1\n')
        : new TextDecoder().decode(bytes.subarray(0, PREVIEW_CHARACTERS));
      return {
        files: delivered.map((file) => ({ name: file.name, length: file.bytes.length })),
        start,
        warnings,
        needs,
      };
    },
    'export.save': async (job) => {
      const saver = inWorker<typeof exportService>('export');
      return shell.deliver((await saver.call('exportFiles', job).finally(saver.stop)).delivered);
    },
  };
}
