import { useMemo, type ReactElement } from 'react';
import { portKind } from '@shared/devices/settings';
import { Prototype } from '../prototype/prototype';
import { useSettings } from '../state/connection';
import { mirrorAppearance, useMirroredRun } from '../state/mirror';
import { useStudio } from '../state/store';
import { Checkbox } from '../ui/inputs';
import { setFlow, useFlow } from './state';

export function TryIt(): ReactElement {
  const project = useStudio((state) => state.project);
  const language = useStudio((state) => state.language);
  const settings = useSettings();
  const onModule = useFlow((state) => state.onModule);
  const design = useMemo(
    () => ({ ...project, startLanguage: language ?? project.startLanguage }),
    [project, language],
  );
  useMirroredRun(onModule);
  const place = portKind(settings.port) === 'virtual' ? 'the virtual module' : settings.port;
  return (
    <Prototype
      project={design}
      target={settings}
      autoFocus
      onAppearance={onModule ? mirrorAppearance : undefined}
    >
      <Checkbox
        label={`Show on ${place} too`}
        value={onModule}
        onChange={(on) => setFlow({ onModule: on })}
      />
    </Prototype>
  );
}
