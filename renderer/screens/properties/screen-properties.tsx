import type { ReactElement } from 'react';
import { hasSectors } from '@shared/module-contract/profile';
import { isPopup } from '@shared/project/popups';
import type { Project, Screen } from '@shared/project/project';
import { nearestLevel } from '@shared/render/timeline';
import { changeScreen } from '../../state/screen-changes';
import { currentModule, edit } from '../../state/store';
import { Checkbox, Slider } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { NameInput } from '../../ui/name-input';
import { MacroRoom } from './macro-room';
import { PopupProperties } from './popup-properties';

function showAtPowerUp({ id }: Screen, shown: boolean): void {
  edit('Change power-up screen', (project) => {
    if (shown) project.boot = { kind: 'screen', id };
    else delete project.boot;
  });
}

export function ScreenProperties({ project, screen }: { project: Project; screen: Screen }): ReactElement {
  const { profile } = currentModule();
  const atPowerUp = project.boot?.kind === 'screen' && project.boot.id === screen.id;
  const levels = profile.brightnessLevels;
  const level = nearestLevel(profile, screen.brightness);
  const setBrightness = (index: number): void =>
    changeScreen(
      'Change brightness',
      { ...screen, brightness: Math.round(levels[index] ?? level) },
      'brightness',
    );
  return (
    <>
      <Property name="Name">
        <NameInput
          label="Screen name"
          name={screen.name}
          onRename={(name) => changeScreen('Rename screen', { ...screen, name })}
        />
      </Property>
      {!isPopup(project, screen.id) && (
        <Property name="Brightness">
          <Slider
            label="Brightness"
            value={levels.indexOf(level)}
            min={0}
            max={levels.length - 1}
            onChange={setBrightness}
          />
          <output className="brightness-reading" aria-label="Brightness level">
            {Math.round(level)}%
          </output>
        </Property>
      )}
      <PopupProperties project={project} screen={screen} />
      {profile.flash && (atPowerUp || !screen.popup) && (
        <Property name="">
          <Checkbox
            label="Show at power-up"
            value={atPowerUp}
            onChange={(shown) => showAtPowerUp(screen, shown)}
          />
        </Property>
      )}
      {atPowerUp && profile.flash && !hasSectors(profile) && (
        <MacroRoom project={project} room={profile.flash.macroBytes} />
      )}
    </>
  );
}
