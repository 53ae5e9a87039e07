import { z } from 'zod';
import type { NamedBytes } from '../base/bytes';
import { languageCode, text } from '../project/values';
import { TABLE_FORMATS, type IncomingTable } from '../texts/table';
import { answers, namedBytes, packedProject } from './call';

/** What goes to translators and reviewers, and what comes back. */
export const textCalls = {
  /** The rest of the request is `knownTexts` of the project. */
  'texts.read': answers<IncomingTable>().to(
    z.strictObject({
      file: namedBytes,
      languages: z.array(languageCode).min(1),
      sources: z.array(text),
      keys: z.array(z.string()).optional(),
    }),
  ),
  /** `languages` are those to translate into; all of the project's unless given. */
  'texts.write': answers<NamedBytes>().to(
    z.strictObject({
      project: packedProject,
      format: z.enum(TABLE_FORMATS),
      languages: z.array(languageCode).optional(),
    }),
  ),
  'review.page': answers<NamedBytes>().to(z.strictObject({ project: packedProject })),
};
