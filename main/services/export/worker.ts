// A whole driver takes seconds to compile, which on main's own thread would stall the window and any upload.
import { parentPort, workerData } from 'node:worker_threads';
import { toFailure } from '@shared/base/errors';
import { exportProject } from '@shared/export/export';
import type { ExportRequest } from '@shared/export/request';
import type { Project } from '@shared/project/project';

const { project, request } = workerData as { project: Project; request: ExportRequest };

try {
  const exported = exportProject(project, request);
  if (request.format === 'c')
    exported.files.push(...exportProject(project, { ...request, format: 'h' }).files);
  parentPort?.postMessage(exported);
} catch (error) {
  parentPort?.postMessage(toFailure(error));
}
