// Shorthand for the parts of a design.

/** A screen of lines of text, 8 dots apart. */
export const screen = (id: string, lines: string | string[] = id, more = {}) => ({
  id,
  elements: [lines]
    .flat()
    .map((text, at) => ({ kind: 'text', text, x: 0, y: 8 * at, width: 120, height: 7 })),
  ...more,
});

export const numbered = (list: readonly object[]) => list.map((each, at) => ({ id: `n${at}`, ...each }));

export const buttons = (...ids: string[]) => ids.map((id) => ({ id, kind: 'button' }));
export const knobs = (...ids: string[]) => ids.map((id) => ({ id, kind: 'knob' }));
export const events = (...ids: string[]) => ids.map((id) => ({ id }));
export const number = (id: string, sample: number, more = {}) => ({ id, type: 'number', sample, ...more });
export const flag = (id: string, sample: boolean) => ({ id, type: 'boolean', sample });
export const choice = (id: string, sample: string, ...options: string[]) => ({
  id,
  type: 'choice',
  sample,
  options: options.map((option) => ({ id: option, label: option })),
});

export const on = (input: string, turn = 'either') => ({ kind: 'input', input, turn });
export const after = (afterMs: number) => ({ kind: 'timeout', afterMs });
export const [atStart, entering, becomes] = [{ kind: 'start' }, { kind: 'enter' }, { kind: 'condition' }];
/** A rule for any screen. */
export const rule = (when: object, ...actions: object[]) => ({ when, actions });
export const ruleOn = (screen: string, when: object, ...actions: object[]) => ({ screen, when, actions });
export const ifAll = (conditions: object[], rule: object) => ({ ...rule, conditions });
export const is = (field: string, test: string, value: unknown) => ({ field, test, value });
export const versus = (field: string, test: string, other: string) => ({ field, test, other });

export const goTo = (screen: string) => ({ kind: 'goTo', screen });
export const back = { kind: 'back' };
export const home = { kind: 'home' };
export const copy = (from: string, field: string) => ({ kind: 'copy', from, field });
export const assign = (field: string, value: unknown) => ({ kind: 'set', field, value });
export const stepBy = (field: string, by: number, wrap = false) => ({ kind: 'step', field, by, wrap });
export const start = (sequence: string) => ({ kind: 'play', sequence });
export const raise = (event: string) => ({ kind: 'event', event });

/** A sequence's step that shows a screen. */
export const showing = (
  screen: string,
  durationMs: number,
  { values = {}, ...more }: Record<string, unknown> = {},
) => ({
  show: { kind: 'screen', screen, values },
  durationMs,
  ...more,
});
