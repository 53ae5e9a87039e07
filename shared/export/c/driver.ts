import { sceneOf } from '../../compile/scene';
import { blankGlass } from '../../compile/target';
import { elementName } from '../../project/element-names';
import { isEffect, type DrawnElement, type Element } from '../../project/elements';
import { fieldsUsedBy } from '../../project/fields';
import type { Problem } from '../../project/problem';
import type { Screen } from '../../project/project';
import { freshId } from '../../project/values';
import type { Program } from '../../protocol/program';
import { intersect } from '../../raster/rect';
import { screenView } from '../../render/timeline';
import { proven, type DriverPlan, type Routine } from '../routines';
import { ElementWriter } from './elements';
import { fieldVariables, repertoireOf, setterFunction } from './fields';
import { cHeader, initSignature, routineSignature, settersOf, type Setter } from './interface';
import { redrawBytes, redrawFunctions, stripWrites } from './redraw';
import { cBlock, CSource } from './source';
import { codePointsOf } from './text';
import { scriptBytes, transmitter } from './transmit';

class DriverWriter {
  readonly warnings: Problem[] = [];
  private readonly source = new CSource();
  private readonly setters: Setter[];
  /** Screens whose dots depend on fields, and those elements. `gd_screen` counts these screens from 1. */
  private readonly liveScreens = new Map<Screen, DrawnElement[]>();
  private readonly live: DrawnElement[];

  constructor(private readonly plan: DriverPlan) {
    this.setters = settersOf(plan);
    for (const { screen } of plan.routines) {
      const live = screen?.elements.filter(
        (element): element is DrawnElement => !isEffect(element) && this.isLive(element),
      );
      if (screen && live?.length) this.liveScreens.set(screen, live);
    }
    this.live = [...this.liveScreens.values()].flat();
  }

  write(): string {
    const { plan, source, setters, live } = this;
    const { project, prefix, target } = plan;
    source.use(transmitter(prefix, target));
    const elements = new ElementWriter(source, project, setters, blankGlass(target.module).bounds, live);
    const drawing = live.length
      ? ['static uint16_t gd_screen;', elements.dispatcher(), ...redrawFunctions(target)]
      : [];
    const functions = [
      cBlock(initSignature(prefix), ['gd_write = write;', 'gd_delay = wait;']),
      target.link.signalling?.packet &&
        cBlock(`bool ${prefix}_failed(void)`, [
          'bool failed = gd_gave_up;',
          'gd_gave_up = false;',
          'return failed;',
        ]),
      ...plan.routines.map((routine) => cBlock(routineSignature(prefix, routine), this.routineBody(routine))),
      ...setters.map((setter) => setterFunction(source, setter, this.redrawsAfter(setter))),
    ];
    const parts = [
      cHeader(plan).trimEnd(),
      this.textTypes(elements),
      ...source.runtime(),
      ...source.data(),
      setters.map(fieldVariables).join('\n'),
      ...drawing,
      ...functions,
    ];
    return `${parts.filter(Boolean).join('\n\n')}\n`;
  }

  private isLive(element: Element): boolean {
    const { project, target } = this.plan;
    const onGlass = intersect(element, blankGlass(target.module).bounds);
    return Boolean(onGlass && !element.hidden && fieldsUsedBy(element, project.fields).length);
  }

  private textTypes({ characters, longestText }: ElementWriter): string {
    const held = this.setters.flatMap(({ field }) =>
      field.type === 'text' ? codePointsOf(repertoireOf(field).characters) : [],
    );
    const codes = [...held, ...[...characters.values()].flatMap((set) => [...set])];
    if (!codes.length && !characters.size) return '';
    const bits = [8, 16].find((width) => codes.every((code) => code < 2 ** width)) ?? 32;
    return `typedef uint${bits}_t gd_code;\n#define GD_TEXT_LENGTH ${Math.max(1, longestText)}`;
  }

  private run(about: string, program: Program): string {
    return `gd_run(${this.source.table('script', about, scriptBytes(program, this.plan.target))});`;
  }

  private redraw(screen: Screen, elements: readonly DrawnElement[], about: string): string {
    const { project, target } = this.plan;
    const writes = stripWrites(elements, target);
    for (const effect of screen.elements.filter((element) => isEffect(element) && !element.hidden)) {
      if (!writes.some(({ area, dataLength }) => area && dataLength && intersect(area, effect))) continue;
      this.warn(
        screen,
        effect,
        'shares rows of dots with an element that a setter redraws, which may disturb it. Move them apart.',
      );
    }
    return `gd_redraw(${this.source.table('strips', about, redrawBytes(project, screen, this.live, writes, target))});`;
  }

  private warn(screen: Screen, element: Element, what: string): void {
    const message = `"${elementName(element)}" on "${screen.name}" ${what}`;
    this.warnings.push({ severity: 'warning', screen: screen.id, element: element.id, message });
  }

  private screenNumber(screen: Screen | undefined): number {
    return screen ? [...this.liveScreens.keys()].indexOf(screen) + 1 : 0;
  }

  private routineBody(routine: Routine): string[] {
    const { screen } = routine;
    for (const element of screen?.elements ?? []) {
      if (!screen || !isEffect(element) || !this.isLive(element)) continue;
      this.warn(
        screen,
        element,
        "is drawn by the module, so it keeps its field's sample. Use a plain element for a value that changes.",
      );
    }
    const live = screen && this.liveScreens.get(screen);
    return [
      ...(this.live.length ? [`gd_screen = ${this.screenNumber(screen)};`] : []),
      ...(live ? this.showLive(routine, screen, live) : this.playFixed(routine)),
    ];
  }

  private playFixed({ compiled, summary, endless }: Routine): string[] {
    const { program, repeat, warnings } = compiled();
    this.warnings.push(...warnings);
    const first = this.run(summary, program);
    if (!repeat) return [first];
    const loop = endless
      ? 'for (; plays > 1; plays--)'
      : `for (unsigned play = 0; play < ${repeat.times}; play++)`;
    return [first, `${loop} ${this.run(`${summary} Further plays.`, repeat.program)}`];
  }

  /** The fixed dots, then the live elements at their fields' present values, then the module's own effects. */
  private showLive(
    { job, compiled, summary }: Routine,
    screen: Screen,
    live: readonly DrawnElement[],
  ): string[] {
    const { project, target } = this.plan;
    const { effects, warnings } = sceneOf(project, target.module, screenView(project, target.module, screen));
    this.warnings.push(...warnings);
    // Effects are proven as part of the whole screen.
    if (effects) compiled();
    const id = freshId('fixed', project.screens);
    const elements = screen.elements.filter(
      (element) => !isEffect(element) && !live.some((each) => each === element),
    );
    // Added beside the others, so that user characters keep their codes.
    const screens = [...project.screens, { ...screen, id, elements }];
    const fixed = proven({ ...project, screens }, { ...job, content: { kind: 'screen', id } });
    return [
      this.run(summary, fixed.program),
      this.redraw(screen, live, `The fields of "${screen.name}"`),
      ...(effects ? [this.run(`The effects of "${screen.name}"`, effects.start)] : []),
    ];
  }

  private redrawsAfter({ field }: Setter): string[] {
    return [...this.liveScreens].flatMap(([screen, live]) => {
      const bound = live.filter((element) => fieldsUsedBy(element, [field]).length);
      if (!bound.length) return [];
      return [
        `if (gd_screen == ${this.screenNumber(screen)}) ${this.redraw(screen, bound, `"${field.name}" on "${screen.name}"`)}`,
      ];
    });
  }
}

/** One C99 file: no heap, no frame buffer, and constant data in flash on AVR. */
export function cDriver(plan: DriverPlan): { source: string; warnings: Problem[] } {
  const writer = new DriverWriter(plan);
  return { source: writer.write(), warnings: writer.warnings };
}
