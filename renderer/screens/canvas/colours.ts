/** Unlike any filter's glow, so that the editor's marks are never taken for dots. */
export const COLOURS = {
  selection: '#8f9dff',
  selectionWash: 'rgba(143, 157, 255, 0.14)',
  textSelection: 'rgba(143, 157, 255, 0.4)',
  handle: '#ffffff',
  veil: 'rgb(4 10 10 / 68%)',
  guide: '#ff6b9d',
  effect: 'rgba(242, 192, 99, 0.55)',
  ghost: 'rgba(152, 164, 174, 0.6)',
  band: 'rgba(152, 164, 174, 0.45)',
  label: '#0d1013',
} as const;
