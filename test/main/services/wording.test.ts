import { expect, it } from 'vitest';
import { hidOpenError, serialOpenError } from '@main/services/devices/port-errors';
import { during } from '@main/services/upload/faults';
import { UserError } from '@shared/base/errors';

it.each([
  ['USB modules cannot be reached.', 'USB modules'],
  ['GP1212A02A flash is full.', 'GP1212A02A flash'],
  ['Glowdot met a fault.', 'Glowdot met'],
  ['The port is busy.', 'the port'],
  ['A byte was lost.', 'a byte'],
])('keeps the capitals of a name: %s', (reason, start) => {
  expect(during('Connecting', new UserError(reason, '')).reason).toContain(`Connecting failed: ${start}`);
});

it("names the window's controls in the window", () => {
  const missing = serialOpenError('COM9', 'File not found');
  expect(during('Connecting', missing).remedy).toContain('glowdot devices');
  expect(during('Connecting', missing, true).remedy).toBe(
    'Plug the adapter in and pick it from the list under Device > Connection.',
  );
});

it.each(['linux', 'darwin', 'win32'] as const)('gives advice for Linux only there: %s', (platform) => {
  const remedies = [serialOpenError('a', 'Permission denied', platform), hidOpenError('a', '1008', platform)];
  for (const { remedy } of remedies) expect(/dialout|udev/.test(remedy)).toBe(platform === 'linux');
});
