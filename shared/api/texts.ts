import { z } from 'zod';
import type { NamedBytes } from '../base/bytes';
import { languageCode, text } from '../project/values';
import type { IncomingTable } from '../texts/table';
import { answers, namedBytes, packedProject } from './call';

/** What goes to translators and reviewers, and what comes back. */
export const textCalls = {
  /** `languages` and `sources` are the project's, by which columns and code pages are recognised. */
  'texts.read': answers<IncomingTable>().to(
    z.strictObject({ file: namedBytes, languages: z.array(languageCode).min(1), sources: z.array(text) }),
  ),
  'texts.write': answers<NamedBytes>().to(
    z.strictObject({ project: packedProject, format: z.enum(['csv', 'xlf']) }),
  ),
  'review.page': answers<NamedBytes>().to(z.strictObject({ project: packedProject })),
};
