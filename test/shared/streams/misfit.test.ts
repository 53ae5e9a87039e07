import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { concatBytes } from '@shared/base/bytes';
import { decodeStream } from '@shared/emulate/listing';
import { getLink, type DisplayModule } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { wireBytes } from '@shared/protocol/link';
import { misfitOf } from '@shared/streams/misfit';
import { noise } from '../../support/arbitraries';
import { bytes } from '../../support/dots';
import { EXAMPLES } from '../../support/examples';
import { MODULES } from '../../support/modules';
import { describeReference, readReference, referencePath } from '../../support/reference';
import { compileJob } from '../../support/with-module';

function judge(module: DisplayModule, stream: Uint8Array, link = module.links[0]) {
  const { warnings } = decodeStream(module, stream, { link });
  return { warnings, misfit: misfitOf({ module, link }, stream, warnings) };
}

/** On every other module it is named rightly, or else has too few warnings to need a summary. */
function expectNamed(id: string, stream: Uint8Array) {
  expect(judge(getModule(id), stream).misfit).toBeUndefined();
  for (const other of MODULES.filter(({ profile }) => profile.id !== id)) {
    const { warnings, misfit } = judge(other, stream);
    if (misfit || warnings.length > 10)
      expect(misfit?.likeliest?.module.profile.id, `on the ${other.profile.name}`).toBe(id);
  }
}

const streamOf = (project: (typeof EXAMPLES)[number], link?: string) => {
  const compiled = compileJob(project, { content: { kind: 'screen', id: project.screens[0]!.id }, link });
  return wireBytes(compiled.link, compiled.program);
};

describe('a stream for another module', () => {
  // A 7003 takes the very bytes of a 7000, so no stream tells those two apart.
  it.each(EXAMPLES)('is told apart: $name', (project) =>
    expectNamed(project.module.replace('-7003', '-7000'), streamOf(project)),
  );

  it('may be for another mode of the same one', () => {
    const project = EXAMPLES.find(({ module }) => module === 'gu256x64-3900b')!;
    expect(judge(getModule('gu256x64-3900'), streamOf(project, 'dma')).misfit?.summary).toMatch(
      /framed for the dma link/,
    );
  });

  it('may be for another link of the same one', () => {
    const project = EXAMPLES.find(({ module }) => module === 'gp1212a02a')!;
    const module = getModule(project.module);
    expect(judge(module, streamOf(project, 'hid')).misfit?.summary).toMatch(/looks framed for the hid link/);
    expect(judge(module, streamOf(project), getLink(module, 'hid')).misfit?.summary).toMatch(/the uart link/);
  });

  it('gets no guess if it is noise', () => {
    const stream = Uint8Array.from(
      noise({ width: 2000, height: 1 }, 1).dots,
      (dot, at) => (at * 73 + dot * 31) % 251,
    );
    const { misfit } = judge(getModule('gp1212a02a'), stream);
    expect(misfit).toEqual({
      summary: expect.stringMatching(/cannot read this stream.*No other module/),
      likeliest: undefined,
    });
  });

  it.each([
    ['text', bytes('"A line of ordinary text, of which there is a good deal more than of faults" 01')],
    ['commands', bytes('1B 4A 43 44  1B 4A 30 00 00 30 04 00 01 02 03 04  01')],
  ])('is not suspected behind a few faults among %s', (_, part) => {
    const { warnings, misfit } = judge(getModule('gp1212a02a'), concatBytes(Array(8).fill(part)));
    expect([warnings.length, misfit]).toEqual([8, undefined]);
  });
});

describeReference('captures', "other people's drivers", () => {
  it.each(MODULES.map(({ profile }) => profile.id).filter((id) => existsSync(referencePath('captures', id))))(
    'are told apart: %s',
    (id) => {
      const [name] = readdirSync(referencePath('captures', id)).filter((file) => file.endsWith('.bin'));
      expectNamed(id, readReference('captures', id, name!));
    },
  );
});
