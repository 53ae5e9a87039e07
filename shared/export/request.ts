import { z } from 'zod';
import { jobSchema } from '../compile/job';

export const EXPORT_FORMATS = [
  'bin',
  'hex',
  'spi',
  'c',
  'h',
  'ino',
  'py',
  'lst',
  'sectors',
  'library',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportRequestSchema = z.strictObject({
  format: z.enum(EXPORT_FORMATS),
  job: jobSchema,
  /** Source code holds the job's content alone, instead of every screen and sequence. */
  only: z.boolean().default(false),
});

export type ExportRequest = z.infer<typeof exportRequestSchema>;
