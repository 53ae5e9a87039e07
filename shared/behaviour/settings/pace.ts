// A fast knob's larger steps, and a held button's repeat. Both are counted by timers.
import type { Condition } from '../../project/conditions';
import type { NumberField } from '../../project/fields';
import type { Project } from '../../project/project';
import type { Navigation } from '../../project/settings-list';
import { withId } from '../../project/references';
import type { CoreAction, CoreRule } from '../core-rules';
import { add, counter, is, set, when } from './terms';

/** Steps that follow each other within this time are a run. */
const QUICK_MS = { knob: 80, button: 150 };
const REPEAT = { afterMs: 500, everyMs: 100 };
/** After so many steps of a run, each counts so many times, if the range is at least `ROOM` of those long. */
const GEARS = [
  { after: 4, times: 5 },
  { after: 16, times: 50 },
  { after: 32, times: 500 },
];
const ROOM = 8;

/** The number of the input that is held down, from 1. Firmware sets it. */
export const HELD: NumberField = counter('held input', 257);

/** The project's navigation, without the inputs that it lacks or that are of the wrong kind. */
export function navigationOf({ navigation = {}, inputs }: Project): Navigation {
  const fitting = (id: string | undefined, isKnob: boolean): string | undefined => {
    const input = withId(inputs, id);
    return input && (input.kind === 'knob') === isKnob ? id : undefined;
  };
  const [up, down, confirm, back] = (['up', 'down', 'confirm', 'back'] as const).map((role) =>
    fitting(navigation[role], false),
  );
  return { ...navigation, knob: fitting(navigation.knob, true), up, down, confirm, back };
}

/** The inputs that repeat while they are held. */
export function repeatingInputs(project: Project): string[] {
  const { up, down } = navigationOf(project);
  return [up, down].filter((id) => id !== undefined);
}

export class Pace {
  timerCount = 0;
  private readonly run = counter('pace', 255);
  /** The button has been held for long enough. */
  private readonly repeats = counter('repeats', 1);
  private isUsed = false;

  constructor(private readonly project: Project) {}

  /** A step of a field that has `steps` of them, as many times as the run asks. */
  geared(steps: number, step: (times: number) => CoreAction | CoreAction[]): CoreAction[] {
    const gears = GEARS.filter(({ times }) => steps >= ROOM * times);
    if (!gears.length || this.project.navigation?.accelerates === false) return [step(1)].flat();
    this.isUsed = true;
    return [{ after: 0, times: 1 }, ...gears].flatMap(({ after, times }, at) => {
      const until = gears[at]?.after;
      const conditions: Condition[] = [
        ...(after ? [is(this.run, '>', after)] : []),
        ...(until ? [is(this.run, '<=', until)] : []),
      ];
      return when(conditions, step(times));
    });
  }

  /** Once every row has asked for its steps. The rules come before all others. */
  lowered(): { fields: NumberField[]; rules: CoreRule[] } {
    const repeating = repeatingInputs(this.project);
    return {
      fields: [...(this.isUsed ? [this.run] : []), ...(repeating.length ? [HELD, this.repeats] : [])],
      rules: [
        ...(this.isUsed ? this.counting(repeating) : []),
        ...(repeating.length ? this.repeating(repeating) : []),
      ],
    };
  }

  private timer(afterMs: number, ...actions: CoreAction[]): { start: CoreAction; rule: CoreRule } {
    const timer = this.timerCount++;
    return {
      start: { kind: 'startTimer', timer, afterMs },
      rule: { id: '', when: { kind: 'timer', timer }, conditions: [], actions },
    };
  }

  private counting(buttons: readonly string[]): CoreRule[] {
    const { knob } = navigationOf(this.project);
    const groups = [
      { inputs: knob === undefined ? [] : [knob], turns: ['left', 'right'] as const, ms: QUICK_MS.knob },
      { inputs: buttons, turns: ['either'] as const, ms: QUICK_MS.button },
    ];
    return groups.flatMap(({ inputs, turns, ms }) => {
      if (!inputs.length) return [];
      const { start, rule } = this.timer(ms, set(this.run, 0));
      const counts = inputs.flatMap((input) =>
        turns.map((turn): CoreRule => ({
          ...{ id: '', when: { kind: 'input', input, turn }, conditions: [], passes: true },
          actions: [add(this.run, 1), start],
        })),
      );
      return [rule, ...counts];
    });
  }

  /** A new value is edited from a standstill. */
  restarted(): CoreAction[] {
    return this.isUsed ? [set(this.run, 0)] : [];
  }

  private repeating(inputs: readonly string[]): CoreRule[] {
    const [first, later] = [this.timer(REPEAT.afterMs), this.timer(REPEAT.everyMs)];
    return inputs.flatMap((input): CoreRule[] => {
      const isHeld = is(HELD, '=', this.project.inputs.findIndex(({ id }) => id === input) + 1);
      const actions: CoreAction[] = [set(this.repeats, 1), later.start, { kind: 'press', input }];
      const pressed = { kind: 'becomes' as const, watched: [isHeld], held: false };
      return [
        { id: '', when: pressed, conditions: [], actions: [set(this.repeats, 0), first.start] },
        { ...first.rule, conditions: [isHeld], actions },
        { ...later.rule, conditions: [isHeld, is(this.repeats, '=', 1)], actions },
      ];
    });
  }
}
