import { exportProject, type Exported } from '@shared/export/export';
import type { ExportRequest } from '@shared/export/request';
import type { Project } from '@shared/project/project';

export const exportService = {
  /** A C file comes with its header. */
  exportFiles({ project, request }: { project: Project; request: ExportRequest }): Exported {
    const exported = exportProject(project, request);
    return { ...exported, files: [...exported.files, ...(exported.header ? [exported.header] : [])] };
  },
};
