import type { Handlers } from '@shared/api/call';
import type { exportCalls } from '@shared/api/exports';
import { hexBytes } from '@shared/bytes';
import { exportProject, type Exported } from '@shared/export/export';
import type { ExportRequest } from '@shared/export/request';
import type { Project } from '@shared/project/project';
import type { Shell } from '../shell';

const PREVIEW_CHARACTERS = 24_000;

function exportWithHeader(project: Project, request: ExportRequest): Exported {
  const exported = exportProject(project, request);
  if (request.format === 'c')
    exported.files.push(...exportProject(project, { ...request, format: 'h' }).files);
  return exported;
}

export function exportHandlers(shell: Shell): Handlers<typeof exportCalls> {
  return {
    'export.preview': ({ project, request }) => {
      const { files, warnings } = exportWithHeader(project, request);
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
    'export.save': ({ project, request }) => shell.deliver(exportWithHeader(project, request).files),
  };
}
