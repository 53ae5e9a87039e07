import { coreOf } from '../../../behaviour/core';
import { codeNamesOf } from '../../../project/code-names';
import { homeOf } from '../../../project/popups';
import type { Screen } from '../../../project/project';
import { POPUP, SCREEN } from '../../format/behaviour';
import type { Part, RomRecord } from '../../format/parts';
import type { DriverPlan } from '../../routines';
import { chainSettings } from './chains';
import { keepingSettings } from './keeping';
import { actionsRecord, inputRecord, timeoutsRecord, type Goals } from './rules';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

interface Behaviour {
  /** The rules of each input. */
  inputs: RomRecord[];
  /** What each screen's record starts with. */
  heads: Part[][];
  settings: Settings;
}

const headOf = ({ brightness }: Screen, number: number, timeouts: RomRecord | null): Part[] =>
  SCREEN.pack({ number, percent: Math.round(brightness), timeouts });

/** Only a whole design has rules, numbered screens and kept values. */
export function writeBehaviour(
  w: Writer,
  { project, whole }: DriverPlan,
  screens: readonly Screen[],
  records: Omit<Goals, 'goesBack' | 'input'>,
): Behaviour {
  if (!whole) {
    const heads = screens.map((screen, number) => headOf(screen, number, null));
    return { inputs: [], heads, settings: { FIRST_NUMBER: 0 } };
  }
  const core = coreOf(project);
  const { rules, openings } = core;
  const names = codeNamesOf(project);
  const goals: Goals = {
    ...records,
    input: (id) => inputs[project.inputs.findIndex((input) => input.id === id)],
    goesBack: rules.some(({ actions }) => actions.some(({ kind }) => kind === 'back')),
  };
  const inputs = project.inputs.map((input) =>
    inputRecord(w, goals, `input_${names.of('input', input.id)}`, input, rules),
  );
  const heads = screens.map((screen, number) => {
    const [hint, opening] = [`screen_${names.of('screen', screen.id)}`, openings.get(screen.id)];
    return opening
      ? headOf(screen, number + POPUP.mark, actionsRecord(w, goals, hint, opening))
      : headOf(screen, number, timeoutsRecord(w, goals, hint, screen.id, rules));
  });
  const home = homeOf(project);
  w.uses('WHOLE');
  if (openings.size) w.uses('POPUPS');
  const settings = {
    ...chainSettings(w, goals, core),
    ...keepingSettings(w, goals, project),
    SCREENS: w.rom.add(
      'screens',
      screens.map(({ id }) => goals.screen(id) ?? null),
    ),
    SCREEN_COUNT: screens.length,
    FIRST_NUMBER: screens.findIndex(({ id }) => id === home?.id),
    FIRST_PERCENT: Math.round(home?.brightness ?? 100),
  };
  return { inputs, heads, settings };
}
