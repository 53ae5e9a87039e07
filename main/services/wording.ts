// Remedies name the command line's flags. In the window they name its controls instead.

export const NO_VERIFY = 'turn verification off (--no-verify)';
export const NO_FLOW_CONTROL = 'turn flow control off (--no-flow-control)';
export const DEVICE_LIST = 'the device list (glowdot devices)';

const CONTROLS = [
  [NO_VERIFY, 'untick Verify by replies under Device > Connection'],
  [NO_FLOW_CONTROL, 'untick Flow control under Device > Connection'],
  [DEVICE_LIST, 'the list under Device > Connection'],
] as const;

export function forWindow(remedy: string): string {
  return CONTROLS.reduce((text, [flag, control]) => text.replace(flag, control), remedy);
}
