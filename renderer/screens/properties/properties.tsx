import { memo, type ReactElement } from 'react';
import { isEffect, type Element } from '@shared/project/elements';
import { kindName } from '@shared/project/kinds';
import type { Project } from '@shared/project/project';
import { moduleEffect } from '../../placing/placement';
import { ActionButton } from '../../state/action-controls';
import { selectedElements } from '../../state/screen-changes';
import { currentModule, currentScreen, openedComponent } from '../../state/store';
import { Mixed } from '../../ui/inputs';
import { Note, Section } from '../../ui/layout';
import { ALIGN_ACTIONS } from '../actions/arrange';
import { SettingsRows } from '../settings/rows';
import { useCalmStudio } from '../use-calm-studio';
import { fieldOf, usesModuleFont } from './applies';
import { BlendProperty, BoxProperties } from './common-properties';
import { BlinkingProperties, VisibilityProperty } from './condition-properties';
import { PropertyRow } from './controls';
import { IconsByValue, TrendSamples } from './field-properties';
import { ComponentName, InstanceProperties } from './instance-properties';
import { OwnLayout, Pins } from './layout-properties';
import { differ, propertiesAmong } from './model';
import { ScreenProperties } from './screen-properties';

const AlignBar = memo(function AlignBar() {
  return (
    <div className="align-bar">
      {ALIGN_ACTIONS.map(({ id }) => (
        <ActionButton key={id} id={id} />
      ))}
    </div>
  );
});

function EffectNote({ element }: { element: Element }): ReactElement {
  const effect = moduleEffect(element);
  if (!effect)
    return (
      <Note kind="warning">
        The {currentModule().profile.name} lacks this effect. It is kept in case you go back.
      </Note>
    );
  const needsCaveat = usesModuleFont(element) && !effect.hint.includes('stand-in');
  return (
    <Note>
      {effect.hint}{' '}
      {needsCaveat && "The preview is a stand-in: the module's own glyphs have this size but other shapes."}
    </Note>
  );
}

/** Several elements show what any of them has, as "Mixed" where their values differ, and a change goes to all that have it. */
function ElementProperties({
  elements,
  shown,
  project,
}: {
  elements: Element[];
  shown: Element;
  project: Project;
}): ReactElement {
  const alike = elements.every(({ kind }) => kind === shown.kind);
  const blending = elements.filter(
    (element) => !isEffect(element) && element.kind !== 'instance' && element.kind !== 'settings',
  );
  const field = fieldOf(shown);
  const isAlone = elements.length === 1;
  return (
    <>
      <AlignBar />
      <BoxProperties elements={elements} />
      <OwnLayout elements={elements} />
      {isAlone && shown.kind === 'settings' && <SettingsRows list={shown} project={project} />}
      {propertiesAmong(elements).map((held) => (
        <PropertyRow key={held.identity} held={held} among={elements.length} />
      ))}
      {isAlone && shown.kind === 'icon' && <IconsByValue element={shown} />}
      {isAlone && shown.kind === 'trend' && field?.type === 'number' && <TrendSamples field={field} />}
      {isAlone && shown.kind === 'instance' && <InstanceProperties instance={shown} project={project} />}
      <Pins elements={elements} />
      <BlendProperty holders={blending} among={elements.length} />
      <Mixed value={differ(elements, ({ visibleWhen }) => visibleWhen)}>
        <VisibilityProperty element={shown} />
      </Mixed>
      <Mixed value={differ(elements, ({ blinking }) => blinking)}>
        <BlinkingProperties element={shown} />
      </Mixed>
      {alike && isEffect(shown) && <EffectNote element={shown} />}
    </>
  );
}

export function Properties(): ReactElement {
  const state = useCalmStudio();
  const elements = selectedElements(state);
  const shown = elements.at(-1);
  const opened = openedComponent(state);
  const subject = !shown
    ? opened
      ? kindName('instance')
      : 'Screen'
    : elements.length > 1
      ? `${elements.length} elements`
      : (moduleEffect(shown)?.label ?? kindName(shown.kind));
  return (
    <Section title="Properties" grow tools={<span className="badge">{subject}</span>}>
      {shown ? (
        <ElementProperties key={shown.id} elements={elements} shown={shown} project={state.project} />
      ) : opened ? (
        <ComponentName component={opened.component} />
      ) : (
        <ScreenProperties project={state.project} screen={currentScreen(state)} />
      )}
    </Section>
  );
}
