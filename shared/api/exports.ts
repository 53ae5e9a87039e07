import { z } from 'zod';
import type { CharacterCosts } from '../export/character-cost';
import { exportRequestSchema } from '../export/request';
import type { Problem } from '../project/problem';
import { answers, packedProject } from './call';

export interface ExportPreview {
  files: { name: string; length: number }[];
  /** The start of the first file, as text or hex. */
  start: string;
  warnings: Problem[];
  /** What C needs of flash and RAM, in a sentence. */
  needs?: string;
}

const request = z.strictObject({ project: packedProject, request: exportRequestSchema });

/** A C export comes with its header. */
export const exportCalls = {
  'export.preview': answers<ExportPreview>().to(request),
  'export.characterCosts': answers<CharacterCosts>().to(z.strictObject({ project: packedProject })),
  /** Answers where the files went, or nothing if the user cancelled. */
  'export.save': answers<string | undefined>().to(request),
};
