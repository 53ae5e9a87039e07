import { CopyPlus, GripVertical, Trash2, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { ruleDoubt, ruleFault } from '@shared/behaviour/rule-problems';
import { duplicateRule, newAction, triggerOf, triggerOn } from '@shared/edits/rules';
import { MOST_RULE_PARTS, type Rule, type RuleAction } from '@shared/project/behaviour';
import { isPopup } from '@shared/project/popups';
import type { Project } from '@shared/project/project';
import { edit } from '../state/store';
import { IconButton } from '../ui/buttons';
import { ConditionEditor, conditionFor, testableOptions } from '../ui/condition-editor';
import { optionsOf, Select } from '../ui/inputs';
import { attempt } from '../ui/toasts';
import { ACTION_NAMES, ActionSubject } from './action-editor';
import { screenOptions } from './options';
import { SecondsInput } from './seconds-input';
import { ANY_SCREEN, changeRule, setFlow } from './state';

const NOTHING_CHOSEN = '';
/** No input has one of these values for its id. */
const OTHER_TRIGGERS = [
  { kind: 'timeout', value: '', label: 'No input for' },
  { kind: 'start', value: '\nstart', label: 'At start' },
  { kind: 'enter', value: '\nenter', label: 'On entering' },
  { kind: 'condition', value: '\ncondition', label: 'It becomes true' },
] as const;
const TURNS = [
  { value: 'either', label: 'turns' },
  { value: 'left', label: 'turns left' },
  { value: 'right', label: 'turns right' },
] as const;

interface Props {
  project: Project;
  rule: Rule;
}

function Trigger({ project: { inputs }, rule: { id, when } }: Props): ReactElement {
  const put = (changed: Rule['when']): void =>
    changeRule(
      id,
      (draft) => {
        draft.when = changed;
        if (changed.kind === 'start') delete draft.screen;
      },
      'when',
    );
  const choose = (chosen: string): void => {
    const other = OTHER_TRIGGERS.find(({ value }) => value === chosen);
    put(other ? triggerOf(other.kind) : triggerOn(chosen));
  };
  return (
    <div className="rule-part">
      <Select
        label="When"
        value={
          when.kind === 'input'
            ? when.input
            : (OTHER_TRIGGERS.find(({ kind }) => kind === when.kind)?.value ?? '')
        }
        options={[...optionsOf(inputs), ...OTHER_TRIGGERS]}
        onChange={choose}
      />
      {when.kind === 'timeout' && (
        <SecondsInput
          label="Time without input"
          ms={when.afterMs}
          onChange={(afterMs) => put({ ...when, afterMs })}
        />
      )}
      {when.kind === 'input' && inputs.some((input) => input.id === when.input && input.kind === 'knob') && (
        <Select label="Turn" value={when.turn} options={TURNS} onChange={(turn) => put({ ...when, turn })} />
      )}
    </div>
  );
}

function Conditions({ project, rule: { id, when, conditions } }: Props): ReactElement {
  const add = (chosen: string): void =>
    changeRule(id, (draft) => draft.conditions.push(conditionFor(project, chosen)));
  const options = testableOptions(project);
  const none = when.kind === 'condition' ? 'Choose…' : 'Always';
  return (
    <div className="rule-parts">
      {conditions.map((condition, at) => (
        <div key={at} className="rule-part">
          <ConditionEditor
            project={project}
            condition={condition}
            onChange={(changed) => changeRule(id, (draft) => (draft.conditions[at] = changed), `if ${at}`)}
          />
          <IconButton
            icon={X}
            label="Remove condition"
            onClick={() => changeRule(id, (draft) => draft.conditions.splice(at, 1))}
          />
        </div>
      ))}
      {conditions.length < MOST_RULE_PARTS && (
        <Select
          label="Add a condition"
          className="rule-adder"
          value={NOTHING_CHOSEN}
          disabled={!options.length}
          options={[{ value: NOTHING_CHOSEN, label: conditions.length ? 'and…' : none }, ...options]}
          onChange={add}
        />
      )}
    </div>
  );
}

function Actions({ project, rule: { id, screen, actions } }: Props): ReactElement {
  const possible = (Object.keys(ACTION_NAMES) as RuleAction['kind'][]).filter(
    (kind) =>
      kind === 'event' || actions.some((action) => action.kind === kind) || newAction(project, kind, screen),
  );
  const options = possible.map((kind) => ({
    value: kind,
    label: kind === 'back' && isPopup(project, screen) ? 'Close it' : ACTION_NAMES[kind],
  }));
  const put = (at: number, kind: RuleAction['kind']): void =>
    edit('Change rule', (draft) => {
      const [action, rule] = [newAction(draft, kind, screen), draft.rules.find((each) => each.id === id)];
      if (action && rule) rule.actions[at] = action;
    });
  return (
    <div className="rule-parts">
      {actions.map((action, at) => (
        <div key={at} className="rule-part">
          <Select label="Action" value={action.kind} options={options} onChange={(kind) => put(at, kind)} />
          <ActionSubject
            project={project}
            action={action}
            onChange={(changed) => changeRule(id, (draft) => (draft.actions[at] = changed), `then ${at}`)}
          />
          <IconButton
            icon={X}
            label="Remove action"
            onClick={() => changeRule(id, (draft) => draft.actions.splice(at, 1))}
          />
        </div>
      ))}
      {actions.length < MOST_RULE_PARTS && (
        <Select<RuleAction['kind'] | typeof NOTHING_CHOSEN>
          label="Add an action"
          className="rule-adder"
          value={NOTHING_CHOSEN}
          options={[{ value: NOTHING_CHOSEN, label: actions.length ? 'and…' : 'Choose…' }, ...options]}
          onChange={(kind) => kind && put(actions.length, kind)}
        />
      )}
    </div>
  );
}

export function RuleRow({ project, rule, isRevealed }: Props & { isRevealed: boolean }): ReactElement {
  const number = project.rules.indexOf(rule) + 1;
  const fault = ruleFault(project, rule);
  const doubt = fault ? `uses ${fault}.` : ruleDoubt(project, rule);
  const duplicate = (): void => {
    let ruleId;
    edit('Duplicate rule', (draft) => (ruleId = duplicateRule(draft, rule)));
    setFlow({ ruleId });
  };
  return (
    <div className="rule" role="group" aria-label={`Rule ${number}`} aria-current={isRevealed || undefined}>
      <span className="rule-number muted" data-grip title="Drag to change the order">
        <GripVertical size={13} aria-hidden />
        {number}
      </span>
      <Select
        label="On screen"
        value={rule.screen ?? ANY_SCREEN}
        disabled={rule.when.kind === 'start'}
        options={[{ value: ANY_SCREEN, label: 'Any screen' }, ...screenOptions(project)]}
        onChange={(screen) =>
          changeRule(rule.id, (draft) =>
            screen === ANY_SCREEN ? delete draft.screen : (draft.screen = screen),
          )
        }
      />
      <Trigger project={project} rule={rule} />
      <Conditions project={project} rule={rule} />
      <Actions project={project} rule={rule} />
      <IconButton icon={CopyPlus} label="Duplicate rule" onClick={() => void attempt(duplicate)} />
      <IconButton
        icon={Trash2}
        label="Delete rule"
        onClick={() => edit('Delete rule', ({ rules }) => rules.splice(number - 1, 1))}
      />
      {doubt && (
        <p className="rule-doubt row">
          <TriangleAlert size={13} aria-hidden /> It {doubt}
        </p>
      )}
    </div>
  );
}
