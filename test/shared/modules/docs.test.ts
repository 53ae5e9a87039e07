import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { MODULES } from '@shared/modules/registry';
import { referenceTable } from '@shared/protocol/reference-table';

const TABLE = /(?<=<!-- commands -->)[\s\S]*(?=<!-- \/commands -->)/;

it.each(MODULES)(
  'the page of the $profile.name has its current command table (update with vitest -u)',
  async (module) => {
    const filepath = resolve('docs/modules', `${module.profile.id}.md`);
    const page = readFileSync(filepath, 'utf8');
    expect(page).toMatch(TABLE);
    const current = page.replace(TABLE, () => `\n\n${referenceTable(module.commands)}\n\n`);
    await expect(await format(current, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
      filepath,
    );
  },
);
