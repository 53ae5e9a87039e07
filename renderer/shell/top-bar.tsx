import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { DeviceControls } from '../device/controls';
import { ActionButton } from '../state/action-controls';
import { currentModule, edit, goTo, isDirty, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { TextInput } from '../ui/inputs';
import { attempt } from '../ui/toasts';
import { LanguageSwitch } from './language-switch';
import { MainMenu } from './main-menu';
import { changeModule } from './module-picker/change-module';
import { WORKSPACES } from './workspaces';

function ProjectTitle(): ReactElement {
  const name = useStudio(({ project }) => project.name);
  const path = useStudio(({ file, fileName }) => file?.path ?? fileName);
  const dirty = useStudio(isDirty);
  return (
    <div className="project-title" title={path}>
      <TextInput
        label="Project name"
        value={name}
        onChange={(text) => edit('Rename project', (project) => (project.name = text), 'project-name')}
      />
      {dirty && (
        <span className="dirty-mark" role="img" aria-label="Unsaved changes" title="Unsaved changes" />
      )}
    </div>
  );
}

function ModuleButton(): ReactElement {
  const { name } = useStudio(currentModule).profile;
  return (
    <Button
      className="module-button"
      aria-label={`Module: ${name}`}
      aria-haspopup="dialog"
      title="Change the module"
      onClick={() => void attempt(changeModule)}
    >
      <span className="ellipsis">{name}</span>
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
}

export function TopBar(): ReactElement {
  const workspace = useStudio((state) => state.workspace);
  return (
    <header className="top-bar">
      <MainMenu />
      <ProjectTitle />
      <ModuleButton />
      <LanguageSwitch />
      <div className="row top-bar-history">
        <ActionButton id="edit.undo" />
        <ActionButton id="edit.redo" />
        <ActionButton id="file.export" />
      </div>
      <nav className="workspace-tabs" aria-label="Workspaces">
        {WORKSPACES.map(({ id, label, short, icon: Icon }) => (
          <button
            key={id}
            aria-label={label}
            title={label}
            aria-current={id === workspace ? 'page' : undefined}
            onClick={() => goTo({ workspace: id })}
          >
            <Icon size={15} aria-hidden />
            <span>{short ?? label}</span>
          </button>
        ))}
      </nav>
      <div className="row top-bar-device">
        <DeviceControls />
      </div>
    </header>
  );
}
