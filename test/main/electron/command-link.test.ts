import { expect, it } from 'vitest';
import { linkingArguments } from '@main/electron/command-link';

it("hands the app's path to the script as an argument, whatever it holds", () => {
  const resources = `/Users/zoë/"My" Apps'; $(x)/Glowdot.app/Contents/Resources`;
  const args = linkingArguments(resources);
  expect(args.slice(-3)).toEqual(['/usr/local/bin', `${resources}/bin/glowdot`, '/usr/local/bin/glowdot']);
  expect(args.slice(0, -3).join()).not.toContain('zoë');
});

it.each([
  '/Volumes/Glowdot 0.2.0-arm64/Glowdot.app/Contents/Resources',
  '/private/var/folders/x/T/AppTranslocation/1234/d/Glowdot.app/Contents/Resources',
])('refuses a place that will be gone: %s', (resources) => {
  expect(() => linkingArguments(resources)).toThrow(/Drag it into Applications/);
});
