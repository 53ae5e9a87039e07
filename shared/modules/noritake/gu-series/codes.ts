export const ESC = 0x1b;
export const US = 0x1f;

/** How the commands of each group begin. */
export const ACTION = [US, 0x28, 0x61];
export const DOT_UNIT = [US, 0x28, 0x64];
export const IMAGE = [US, 0x28, 0x66];
export const FONT = [US, 0x28, 0x67];
export const WINDOW = [US, 0x28, 0x77];
