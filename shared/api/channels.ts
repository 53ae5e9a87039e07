/** Electron's IPC channels, apart from the contract so that preload stays tiny. */
export const CALL_CHANNEL = 'glowdot:call';
export const EVENT_CHANNEL = 'glowdot:event';
