import type { Handlers } from '@shared/api/call';
import type { textCalls } from '@shared/api/texts';
import { safeFileName } from '@shared/base/file-name';
import { moduleOf } from '@shared/modules/registry';
import { unpackProject } from '@shared/modules/read-project';
import { outgoingTable } from '@shared/texts/table';
import { reviewPage } from '../review/page';
import { serve } from '../worker';
import { readTexts, writeTexts } from './formats';

const service = {
  'texts.read': ({ file, ...known }) => readTexts(file, known),
  'texts.write': async ({ project: packed, format, languages }) => {
    const project = unpackProject(packed);
    const bytes = await writeTexts(outgoingTable(project, moduleOf(project).profile, languages), format);
    const extension = format === 'po' && languages?.length === 0 ? '.pot' : `.${format}`;
    return { name: safeFileName([project.name, 'texts', ...(languages ?? [])].join(' '), extension), bytes };
  },
  'review.page': ({ project }) => ({
    name: safeFileName(project.name, '.html'),
    bytes: reviewPage(unpackProject(project)),
  }),
} satisfies Handlers<typeof textCalls>;

export type TextsService = typeof service;

serve(service);
