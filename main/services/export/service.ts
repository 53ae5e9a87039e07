import type { NamedBytes } from '@shared/base/bytes';
import { characterCosts, type CharacterCosts } from '@shared/export/character-cost';
import { exportProject, type Exported } from '@shared/export/export';
import type { ExportRequest } from '@shared/export/request';
import { codeNamesOf } from '@shared/project/code-names';
import { unpackProject } from '@shared/modules/read-project';
import type { PackedProject } from '@shared/project/packed';
import { zipFolder } from './zip';

export const exportService = {
  characterCosts: (project: PackedProject): CharacterCosts => characterCosts(unpackProject(project)),
  /** A C file comes with its header. A library goes as one archive, which a browser can download and the Arduino IDE can add. */
  exportFiles(job: {
    project: PackedProject;
    request: ExportRequest;
  }): Exported & { delivered: NamedBytes[] } {
    const project = unpackProject(job.project);
    const exported = exportProject(project, job.request);
    const files = [...exported.files, ...(exported.headers ?? [])];
    const name = codeNamesOf(project).project;
    const isLibrary = job.request.format === 'library';
    return {
      ...exported,
      files,
      delivered: isLibrary ? [{ name: `${name}.zip`, bytes: zipFolder(name, files) }] : files,
    };
  },
};
