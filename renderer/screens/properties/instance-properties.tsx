import { RotateCcw, SquarePen, Trash2, Unlink } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { replaceComponent } from '@shared/edits/components';
import { conditionsOf, placed } from '@shared/project/components';
import { fieldsTested } from '@shared/project/conditions';
import { excerptOf } from '@shared/project/element-names';
import type { Instance, PlacedElement } from '@shared/project/elements';
import { hasItems, kindName } from '@shared/project/kinds';
import type { Component, Project } from '@shared/project/project';
import { fieldsUsedBy, retyped, showsOwnTexts, textsOf, wordedOf, wordsIn } from '@shared/project/texts';
import { runAction } from '../../state/actions';
import { changeProject } from '../../state/screen-changes';
import { studio, translatedInto } from '../../state/store';
import { Button, IconButton } from '../../ui/buttons';
import { Select, TextArea } from '../../ui/inputs';
import { Note, Property } from '../../ui/layout';
import { NameInput } from '../../ui/name-input';
import { openComponent } from '../actions/components';
import { askToDelete } from '../../uses/delete';
import { UsesButton } from '../../uses/show-uses';
import { changeSelected } from './model';

function change(what: string, changes: (instance: Instance) => Partial<Instance>): void {
  changeSelected(what, (element) =>
    element.kind === 'instance' ? { ...element, ...changes(element) } : element,
  );
}

const without = <Value,>(record: Record<string, Value>, key: string): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));

function Override({
  instance,
  part,
  path,
}: {
  instance: Instance;
  part: PlacedElement;
  path: string;
}): ReactElement {
  const own = Object.hasOwn(instance.overrides, path) ? instance.overrides[path] : undefined;
  const name = part.name || excerptOf(textsOf(part).join(', ')) || kindName(part.kind);
  const language = translatedInto();
  const text = wordsIn(own ?? wordedOf(part), language).join('\n');
  const type = (typed: string): void => {
    const lines = hasItems(part) ? typed.split('\n').slice(0, LIMITS.options) : [typed];
    change(`Text of ${name}`, ({ overrides }) => {
      // A new source text starts without the component's translations, which are of another.
      const base = overrides[path] ?? (language === undefined ? { texts: [] } : wordedOf(part));
      const { texts, translations } = retyped(base, language, lines);
      return { overrides: { ...overrides, [path]: { texts: [...texts], translations } } };
    });
  };
  return (
    <Property name={name}>
      <TextArea
        label={`${name} in this instance`}
        rows={text.split('\n').length}
        value={text}
        onChange={type}
      />
      <IconButton
        icon={RotateCcw}
        label={`Use the component's text for ${name}`}
        disabled={!own}
        onClick={() => change('Text', ({ overrides }) => ({ overrides: without(overrides, path) }))}
      />
    </Property>
  );
}

export function ComponentName({ component }: { component: Component }): ReactElement {
  return (
    <Property name="Component">
      <NameInput
        label="Component name"
        name={component.name}
        onRename={(name) =>
          changeProject('Rename component', replaceComponent(studio().project, { ...component, name }))
        }
      />
      <UsesButton thing={{ kind: 'component', id: component.id }} name={component.name} />
      <IconButton
        icon={Trash2}
        label="Delete the component"
        onClick={() => void askToDelete({ kind: 'component', id: component.id })}
      />
    </Property>
  );
}

/** What one instance may have of its own: its texts, and the fields that it shows. */
export function InstanceProperties({
  instance,
  project,
}: {
  instance: Instance;
  project: Project;
}): ReactNode {
  const { fields, components } = project;
  const component = components.find(({ id }) => id === instance.component);
  if (!component) return null;
  const parts = placed(project, { ...instance, overrides: {}, bindings: {}, visibleWhen: undefined });
  const used = fields.filter((field) =>
    parts.some(
      (part) =>
        fieldsUsedBy(part, [field]).length ||
        conditionsOf(part).some((condition) => fieldsTested(condition).includes(field.id)),
    ),
  );
  const isResized = instance.width !== component.width || instance.height !== component.height;
  const bind = (from: string, to: string): void =>
    change('Field', ({ bindings }) => ({
      bindings: from === to ? without(bindings, from) : { ...bindings, [from]: to },
    }));
  return (
    <>
      <ComponentName component={component} />
      <div className="row instance-buttons">
        <Button icon={SquarePen} onClick={() => openComponent(instance)}>
          Edit component
        </Button>
        <Button icon={Unlink} onClick={() => runAction('screens.detach')}>
          Detach
        </Button>
      </div>
      {isResized && !component.elements.some(({ pin }) => pin) && (
        <Note>
          Nothing in the component is pinned, so nothing follows this size. Edit it, and pin its elements.
        </Note>
      )}
      {parts
        .filter((part) => textsOf(part).length && showsOwnTexts(part, fields))
        .map((part) => (
          <Override
            key={part.id}
            instance={instance}
            part={part}
            path={part.id.slice(instance.id.length + 1)}
          />
        ))}
      {used.map(({ id, name, type }) => (
        <Property key={id} name={`{${name}}`}>
          <Select
            label={`Field for ${name} in this instance`}
            value={instance.bindings[id] ?? id}
            options={fields
              .filter((other) => other.type === type)
              .map((other) => ({ value: other.id, label: other.name }))}
            onChange={(other) => bind(id, other)}
          />
        </Property>
      ))}
    </>
  );
}
