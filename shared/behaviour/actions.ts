import { unhandled } from '../base/errors';
import { copiedValue } from '../project/alike-fields';
import type { Field } from '../project/assets';
import type { FirmwareEvent } from '../project/behaviour';
import { holds, type Condition } from '../project/conditions';
import { fieldValue, type FieldValue } from '../project/fields';
import { languageCodes } from '../project/languages';
import { withinItsList } from '../project/lists';
import { homeOf } from '../project/popups';
import { withId } from '../project/references';
import type { Subject } from './appearance';
import { withUnitStepped } from './calendar-steps';
import type { CoreAction, CoreRule } from './core-rules';
import { stepped } from './field-store';
import { Stage } from './stage';

/** What firmware can learn of a field: that a rule has changed it, or has confirmed it. */
export type Report = 'changed' | 'confirmed';

/** What a rule's actions do to a running design, and what they tell the firmware. */
export abstract class Actions extends Stage {
  /** It counts up whenever the design itself sets a field, or changes its screen or language. */
  changes = 0;

  /** When each timer that is running is due. */
  protected readonly timers = new Map<number, number>();
  /** What a sequence that a rule plays comes in over. */
  protected from: Subject = { kind: 'blank' };

  private readonly raised: FirmwareEvent[] = [];
  private readonly reports = { changed: new Set<string>(), confirmed: new Set<string>() };

  /** The events raised since the last call, oldest first. */
  takeEvents(): FirmwareEvent[] {
    return this.raised.splice(0);
  }

  /** The fields that rules have changed, or confirmed, since the last call; each once, in the project's order. */
  takeReports(report: Report): Field[] {
    return this.core.reported.filter(({ id }) => this.reports[report].delete(id));
  }

  protected abstract press(input: string): void;

  protected allHold(conditions: readonly Condition[]): boolean {
    return conditions.every((each) => holds(each, this.core.project.fields, this.values, this.spoken));
  }

  private read(id: string | undefined): FieldValue {
    const field = this.field(id ?? '');
    return field ? fieldValue(field, this.values) : 0;
  }

  private charactersOf(id: string): string[] {
    return [...String(this.read(id))];
  }

  protected field(id: string): Field | undefined {
    return withId(this.core.project.fields, id);
  }

  /** A sequence starts after the rule's other actions, so "play, then go to" ends on that screen. */
  protected fire({ actions }: Pick<CoreRule, 'actions'>, direction: 1 | -1 = 1): void {
    const { screen, spoken } = this;
    for (const action of actions) this.act(action, direction);
    if (this.screen !== screen || this.spoken !== spoken) this.changes++;
    for (const action of actions) if (action.kind === 'play') this.start(action.sequence, this.from, false);
  }

  protected override finish(): void {
    const { screen } = this;
    super.finish();
    if (this.screen !== screen) this.changes++;
  }

  private change(id: string, valueFor: (field: Field) => FieldValue | undefined): void {
    const field = this.field(id);
    const value = field && valueFor(field);
    if (!field || value === undefined) return;
    const before = fieldValue(field, this.values);
    this.store(field, value);
    if (withId(this.project.fields, id)) this.changes++;
    if (fieldValue(field, this.values) !== before) this.reports.changed.add(id);
  }

  private act(action: CoreAction, direction: 1 | -1): void {
    const { fields, events } = this.core.project;
    const { values } = this;
    switch (action.kind) {
      case 'goTo':
        this.playing = undefined;
        return this.goTo(action.screen, !action.forgets);
      case 'back':
        this.playing = undefined;
        return this.goTo(this.trail.pop(), false);
      case 'home':
        this.playing = undefined;
        this.trail.length = 0;
        return this.goTo(homeOf(this.project)?.id, false);
      case 'set':
        return this.change(action.field, () => action.value);
      case 'step':
        return this.change(action.field, (field) =>
          stepped(withinItsList(field, fields, values), values, action.by * direction, action.wrap),
        );
      case 'copy': {
        const from = this.field(action.from);
        return from && this.change(action.field, (field) => copiedValue(from, field, values));
      }
      case 'confirm':
        return void this.reports.confirmed.add(action.field);
      case 'brightness':
        return void (this.brightness = action.percent);
      case 'language': {
        const codes = languageCodes(this.project);
        const wanted = action.language ?? codes[(codes.indexOf(this.spoken) + 1) % codes.length];
        return void (this.spoken = codes.find((code) => code === wanted) ?? this.spoken);
      }
      case 'event':
        return void this.raised.push(...events.filter(({ id }) => id === action.event));
      case 'startTimer':
        return void this.timers.set(action.timer, this.nowMs + action.afterMs);
      case 'rouse':
        return void (this.idleFromMs = this.nowMs);
      case 'if':
        if (this.allHold(action.conditions)) for (const inner of action.actions) this.act(inner, direction);
        return;
      case 'press':
        return this.press(action.input);
      case 'stepUnit':
        return this.change(action.field, () =>
          withUnitStepped(Number(this.read(action.field)), action, action.by * direction),
        );
      case 'type': {
        const [old, character = ''] = [
          this.charactersOf(action.field),
          [...action.characters][Number(this.read(action.pick))],
        ];
        return this.change(action.field, (field) =>
          field.type === 'text' && old.length < field.maxLength ? old.join('') + character : undefined,
        );
      }
      case 'erase':
        return this.change(action.field, () => this.charactersOf(action.field).slice(0, -1).join(''));
      case 'count':
        return this.change(action.field, () => this.charactersOf(action.from).length);
      case 'play':
        return;
      default:
        return unhandled(action);
    }
  }
}
