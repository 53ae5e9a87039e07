import { describe, expect, it } from 'vitest';
import { getModule } from '@shared/modules/registry';
import { paramsOf, startingParams, withFittedData } from '@shared/streams/console-form';
import { bytes } from '../../support/dots';
import { MODULES } from '../../support/modules';

describe("the console's forms", () => {
  it.each(MODULES.map(({ profile }) => profile.id))(
    'start with values that encode, for every command of the %s',
    (id) => {
      const { commands } = getModule(id);
      for (const [name, declaration] of commands.declarations) {
        expect(
          () => commands.encode({ name, params: paramsOf(declaration, startingParams(declaration)) }),
          name,
        ).not.toThrow();
      }
    },
  );

  it('take bytes as hex or text, and fit them to the size', () => {
    const { commands } = getModule('gu112x16g-7002');
    const image = commands.declarations.get('image')!;
    const params = paramsOf(image, withFittedData(image, { width: 3, bands: 1, data: '80 "A"' }));
    expect(commands.encode({ name: 'image', params }).bytes).toEqual(
      bytes('1F 28 66 11 03 00 01 00 01 80 41 80'),
    );
  });
});
