import { useMemo, type ReactElement } from 'react';
import { usualPopup, withCondition } from '@shared/edits/popups';
import type { Popup } from '@shared/project/behaviour';
import { isPopup } from '@shared/project/popups';
import type { Project, Screen } from '@shared/project/project';
import { withId } from '@shared/project/references';
import { renderAsSeen, screenBeneath } from '@shared/render/popup';
import { currentModule, edit, shownProject, useStudio } from '../../state/store';
import { GlassView } from '../../ui/glass-view';
import { Checkbox, Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NumberInput } from '../../ui/number-input';
import { WhenProperty } from './condition-properties';

const TENTH_MS = 100;
const DAY_MS = 86_400_000;
const ON_INPUT = [
  { value: 'closesAndPasses', label: 'Closes it, and acts' },
  { value: 'closes', label: 'Only closes it' },
  { value: 'passes', label: 'Acts beneath' },
  { value: 'blocks', label: 'Does nothing' },
] as const;

function changePopup({ id }: Screen, popup: Popup | undefined, gesture?: string): void {
  edit(
    'Change pop-up',
    (draft) => {
      const screen = withId(draft.screens, id);
      if (screen && popup) screen.popup = popup;
      else delete screen?.popup;
    },
    gesture && `${id} ${gesture}`,
  );
}

function Preview({ id }: { id: string }): ReactElement | null {
  const project = useStudio(shownProject);
  const module = useStudio(currentModule);
  const screen = withId(project.screens, id);
  const dots = useMemo(() => screen && renderAsSeen(project, module, screen), [project, module, screen]);
  if (!screen || !dots) return null;
  const words = `Over ${screenBeneath(project, screen)?.name}`;
  return (
    <figure className="popup-preview">
      <GlassView profile={module.profile} dots={dots} label={words} />
      <figcaption className="muted">{words}</figcaption>
    </figure>
  );
}

function Ways({ screen, popup }: { screen: Screen; popup: Popup }): ReactElement {
  const put = (changes: Partial<Popup>, gesture?: string): void =>
    changePopup(screen, { ...popup, ...changes }, gesture);
  return (
    <>
      <Property name="Goes after">
        <NumberInput
          label="Time after which it goes"
          placeholder="never"
          value={popup.forMs && Math.round(popup.forMs / TENTH_MS)}
          decimals={1}
          step={10}
          min={1}
          max={DAY_MS / TENTH_MS}
          unit="s"
          onChange={(tenths) => put({ forMs: tenths * TENTH_MS }, 'time')}
          onClear={() => put({ forMs: undefined })}
        />
      </Property>
      <WhenProperty
        label="Condition"
        unconditional="None"
        when={popup.while}
        onChange={(when) => put(withCondition(popup, typeof when === 'object' ? when : undefined), 'while')}
      />
      {popup.while && (
        <Property name="">
          <Checkbox
            label="Comes up by itself then"
            value={popup.byItself ?? false}
            onChange={(byItself) => put({ byItself: byItself || undefined })}
          />
        </Property>
      )}
      <Property name="An input">
        <Select
          label="What an input does that none of its rules takes"
          value={popup.onInput}
          options={ON_INPUT}
          onChange={(onInput) => put({ onInput })}
        />
      </Property>
      <Property name="">
        <Checkbox
          label="Blanks its box"
          value={!popup.seeThrough}
          onChange={(blanks) => put({ seeThrough: !blanks || undefined })}
        />
      </Property>
      <Preview id={screen.id} />
    </>
  );
}

/** A pop-up needs another screen to lie over. */
export function PopupProperties({
  project,
  screen,
}: {
  project: Project;
  screen: Screen;
}): ReactElement | null {
  const popup = isPopup(project, screen.id) ? screen.popup : undefined;
  if (!popup && !project.screens.some((other) => other.id !== screen.id && !other.popup)) return null;
  return (
    <>
      <Property name="">
        <Checkbox
          label="Pop-up"
          value={Boolean(popup)}
          onChange={(is) => changePopup(screen, is ? usualPopup() : undefined)}
        />
      </Property>
      {popup && <Ways screen={screen} popup={popup} />}
    </>
  );
}
