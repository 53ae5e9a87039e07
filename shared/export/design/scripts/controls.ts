import {
  defineCharacters,
  FULL_BRIGHTNESS,
  openingSteps as opening,
  powerOnSteps,
  projectCharacters,
  withPowerRule,
} from '../../../compile/scene';
import { blankGlass } from '../../../compile/target';
import { placedElements } from '../../../project/components';
import { playsOnRequest, switchesPower, type Screen } from '../../../project/project';
import type { Step } from '../../../protocol/program';
import { variablesOf } from '../../../protocol/variables';
import { flashPlanOf } from '../../constants';
import type { RomRecord } from '../../format/parts';
import { LEVEL, OP, TIME } from '../../format/scripts';
import { Script } from './script';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

const CLOCK_PARTS = ['weekday', 'hour', 'minute'] as const;

/** What every compiled program starts with. */
export function openingSteps({ project, target }: Writer): Step[] {
  const { module } = target;
  return [...opening(project, target), ...defineCharacters(module, projectCharacters(project, module))];
}

/** Readies the module and defines the project's user characters without changing the glass, less some commands. */
export function setUpSteps({ project, target }: Writer, without?: ReadonlySet<string>): Step[] {
  const { module, link } = target;
  return [
    ...(module.controls.setUp?.(link) ?? []).filter(({ command }) => !without?.has(command)),
    ...powerOnSteps(project, module),
    ...defineCharacters(module, projectCharacters(project, module)),
  ];
}

/**
 * The script that opens the module and defines the project's user characters; and if there are such, one that does so
 * without changing the glass, and one that only blanks it.
 */
export function openingScripts(w: Writer): { OPEN: RomRecord; SET_UP: RomRecord | 0; CLEAR: RomRecord | 0 } {
  const { module, link } = w.target;
  const { controls, painter } = module;
  const clear = painter.clear?.() ?? painter.shapes?.draw.clear?.(blankGlass(module).bounds);
  return {
    SET_UP: controls.setUp?.(link) ? new Script(w).steps(setUpSteps(w)).record('set_up') : 0,
    OPEN: new Script(w).steps(openingSteps(w)).record('open'),
    CLEAR: clear ? new Script(w).steps(clear).record('clear') : 0,
  };
}

/** How and when the tube is switched off, if the design asks for that and the module can. */
export function powerSettings(w: Writer): Settings {
  const project = withPowerRule(w.project, w.target.module);
  const { power } = w.target.module.controls;
  if (!power || !switchesPower(project)) return {};
  w.uses('POWERS');
  if (power.intervalMs) w.uses('POWER_WAITS');
  return {
    POWER_OFF: new Script(w).steps(power.off).record('power_off'),
    OFF_BY_POWER: Number(Boolean(project.powerOff)),
    OFF_BY_IDLING: Number(Boolean(project.idle.blank?.powerOff)),
    POWER_INTERVAL_US: power.intervalMs * 1000,
  };
}

/** The script that shows a page, where a change of screen is drawn on the hidden one. */
export function pageSettings(w: Writer): Settings {
  const { pages } = w.target.module.painter;
  if (!pages) return {};
  return { SECOND_PAGE: pages.secondTop, SHOW_PAGE: new Script(w).steps(pages.show(0)).record('show_page') };
}

/** The script that starts a macro that plays on request, and waits for its end. */
export function macroSettings(w: Writer): Settings {
  const { project, target } = w;
  const request = playsOnRequest(project, project.macro) && flashPlanOf(project, target)?.request;
  if (!request) return {};
  w.uses('MACRO');
  const script = new Script(w).steps([...opening(project, target), ...request.steps]);
  return { RUN_MACRO: script.wait(request.lastsMs).record('run_macro') };
}

export function brightnessLevels(w: Writer): { LEVELS: RomRecord; FULL_LEVEL: number } {
  const { profile, controls } = w.target.module;
  const levels = profile.brightnessLevels;
  const parts = levels.flatMap((level, index) => {
    const next = levels[index + 1];
    return LEVEL.pack({
      limit: next === undefined ? 0xffff : Math.ceil((level + next) * 128),
      script: new Script(w).steps(controls.brightness(level)).record('brightness'),
    });
  });
  return { LEVELS: w.rom.add('levels', parts), FULL_LEVEL: levels.indexOf(FULL_BRIGHTNESS) };
}

/** The script that sets the clock; and the bytes of the weekday, hour and minute that the design starts it at. */
export function clockRecords(
  w: Writer,
  screens: readonly Screen[],
): { SET_CLOCK: RomRecord; FIRST_TIME: RomRecord } | undefined {
  const { controls, commands } = w.target.module;
  const clock = screens
    .flatMap((screen) => placedElements(w.project, screen))
    .find((element) => element.kind === 'clock' && !element.hidden);
  const step = controls.setClock?.({ weekday: 0, hour: 0, minute: 0 });
  if (clock?.kind !== 'clock' || !step) return undefined;
  const blanks = variablesOf(commands, step).flatMap(({ variable, at, length }) =>
    variable.kind === 'time'
      ? {
          at,
          length,
          parts: [
            OP.time,
            ...TIME.pack({ part: CLOCK_PARTS.indexOf(variable.part), added: step.bytes[at] ?? 0 }),
          ],
        }
      : [],
  );
  w.uses('CLOCK');
  return {
    SET_CLOCK: new Script(w).step(step, blanks).record('set_clock'),
    FIRST_TIME: w.rom.add(
      'first_time',
      CLOCK_PARTS.map((part) => clock[part]),
    ),
  };
}
