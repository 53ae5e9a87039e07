import type { ReactElement } from 'react';
import { LISTINGS, moduleOf } from '@shared/modules/registry';
import { checkScreen } from '@shared/render/problems';
import { DeviceControls } from '../device/controls';
import { ActionButton } from '../state/action-controls';
import { edit, goTo, isDirty, studio, useStudio } from '../state/store';
import { Select, TextInput } from '../ui/inputs';
import { notify } from '../ui/toasts';
import { LanguageSwitch } from './language-switch';
import { MainMenu } from './main-menu';
import { WORKSPACES } from './workspaces';

const MODULE_OPTIONS = LISTINGS.map(({ model }) => ({ value: model.id, label: model.name }));

function changeModule(module: string): void {
  edit('Change module', (project) => {
    project.module = module;
    // Link, baud and parity were chosen for the other module.
    project.connection = { port: project.connection.port === 'hid' ? 'virtual' : project.connection.port };
  });
  const { project } = studio();
  const count = project.screens.flatMap((screen) => checkScreen(project, moduleOf(project), screen)).length;
  if (!count) return;
  notify(`The design is kept, with ${count} ${count === 1 ? 'problem' : 'problems'} on this module.`, {
    detail: 'The problems list in Screens shows what no longer fits.',
  });
}

function ProjectTitle(): ReactElement {
  const name = useStudio(({ project }) => project.name);
  const path = useStudio(({ file }) => file?.path);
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

export function TopBar(): ReactElement {
  const workspace = useStudio((state) => state.workspace);
  const module = useStudio(({ project }) => project.module);
  return (
    <header className="top-bar">
      <MainMenu />
      <ProjectTitle />
      <Select
        label="Module"
        className="module-select"
        value={module}
        options={MODULE_OPTIONS}
        onChange={changeModule}
      />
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
            aria-current={id === workspace ? 'page' : undefined}
            onClick={() => goTo({ workspace: id })}
          >
            <Icon size={15} aria-hidden />
            {short ?? label}
          </button>
        ))}
      </nav>
      <div className="row top-bar-device">
        <DeviceControls />
      </div>
    </header>
  );
}
