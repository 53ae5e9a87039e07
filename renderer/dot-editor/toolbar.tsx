import { Fragment, type ReactElement } from 'react';
import { spellShortcut } from '../state/shortcuts';
import { IconButton } from '../ui/buttons';
import { COMMAND_GROUPS, type Command } from './commands';
import { MIRRORS, toggleMirror, TOOLS, useToolbox } from './tools';

export function DotToolbar({ onRun }: { onRun(command: Command): void }): ReactElement {
  const { tool: current, copied, mirrors } = useToolbox();
  return (
    // A click leaves the focus on the dots, so that the drawing keys go on working.
    <div
      className="toolbar dot-toolbar"
      role="group"
      aria-label="Dot tools"
      onMouseDown={(event) =>
        event.currentTarget.parentElement?.contains(document.activeElement) && event.preventDefault()
      }
    >
      {TOOLS.map(({ tool, label, icon, key }) => (
        <IconButton
          key={tool}
          className={`tool-${tool}`}
          icon={icon}
          label={label}
          shortcut={spellShortcut(key)}
          pressed={tool === current}
          onClick={() => useToolbox.setState({ tool })}
        />
      ))}
      <hr />
      {MIRRORS.map(({ axis, label, icon, key }) => (
        <IconButton
          key={axis}
          icon={icon}
          label={label}
          shortcut={spellShortcut(key)}
          pressed={mirrors[axis]}
          onClick={() => toggleMirror(axis)}
        />
      ))}
      {COMMAND_GROUPS.map((group, index) => (
        <Fragment key={index}>
          <hr />
          {group.map(
            (command) =>
              command.icon && (
                <IconButton
                  key={command.key}
                  icon={command.icon}
                  label={command.label}
                  shortcut={spellShortcut(command.key)}
                  disabled={command.pastes && !copied}
                  onClick={() => onRun(command)}
                />
              ),
          )}
        </Fragment>
      ))}
    </div>
  );
}
