import { memo, type ReactElement } from 'react';
import type { Field } from '@shared/project/assets';
import { KIND_NAMES } from '@shared/project/element-names';
import { isEffect, type Element } from '@shared/project/elements';
import { moduleEffect } from '../../placing/placement';
import { ActionButton } from '../../state/action-controls';
import { selectedElements } from '../../state/screen-changes';
import { currentModule, currentScreen } from '../../state/store';
import { Note, Section } from '../../ui/layout';
import { ALIGN_ACTIONS } from '../actions/arrange';
import { useCalmStudio } from '../use-calm-studio';
import { BlendProperty, BoxProperties, VisibilityProperty } from './common-properties';
import { PropertyRow } from './controls';
import { usesModuleFont } from './declarations';
import { propertiesOf } from './model';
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

/** Several elements show the values of the topmost, and a change goes to them all. */
function ElementProperties({
  elements,
  shown,
  fields,
}: {
  elements: Element[];
  shown: Element;
  fields: readonly Field[];
}): ReactElement {
  const alike = elements.every(({ kind }) => kind === shown.kind);
  return (
    <>
      <AlignBar />
      <BoxProperties elements={elements} />
      {alike &&
        propertiesOf(shown).map((property) => (
          <PropertyRow key={property.key} element={shown} property={property} />
        ))}
      {!elements.some(isEffect) && <BlendProperty element={shown} />}
      <VisibilityProperty element={shown} fields={fields} />
      {alike && isEffect(shown) && <EffectNote element={shown} />}
    </>
  );
}

export function Properties(): ReactElement {
  const state = useCalmStudio();
  const elements = selectedElements(state);
  const shown = elements.at(-1);
  const subject = !shown
    ? 'Screen'
    : elements.length > 1
      ? `${elements.length} elements`
      : (moduleEffect(shown)?.label ?? KIND_NAMES[shown.kind]);
  return (
    <Section title="Properties" grow tools={<span className="badge">{subject}</span>}>
      {shown ? (
        <ElementProperties key={shown.id} elements={elements} shown={shown} fields={state.project.fields} />
      ) : (
        <ScreenProperties project={state.project} screen={currentScreen(state)} />
      )}
    </Section>
  );
}
