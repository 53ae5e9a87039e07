import { Minus, Plus } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import { Fragment, type ComponentProps, type ReactElement } from 'react';
import { spellShortcut } from '../state/shortcuts';
import { IconButton } from '../ui/buttons';
import { attempt } from '../ui/toasts';
import { STAMP, stampText } from './actions';
import { COMMAND_GROUPS, type Command } from './commands';
import { BRUSH_KEYS, LARGEST_BRUSH, MIRRORS, resizeBrush, toggleMirror, TOOLS, useToolbox } from './tools';

/** The whole toolbar is one stop for Tab, and the arrow keys move along it. */
function ToolButton({ keys, ...rest }: ComponentProps<typeof IconButton> & { keys: string }): ReactElement {
  return (
    <Toolbar.Button asChild disabled={rest.disabled}>
      <IconButton shortcut={spellShortcut(keys)} {...rest} />
    </Toolbar.Button>
  );
}

function BrushSize(): ReactElement {
  const brush = useToolbox((toolbox) => toolbox.brush);
  const [smaller, larger] = BRUSH_KEYS;
  return (
    <>
      <ToolButton
        icon={Minus}
        label="Smaller brush"
        keys={smaller.key}
        disabled={brush === 1}
        onClick={() => resizeBrush(smaller.by)}
      />
      <output className="brush-size" aria-label="Brush size" title="Brush size">
        {brush}
      </output>
      <ToolButton
        icon={Plus}
        label="Larger brush"
        keys={larger.key}
        disabled={brush === LARGEST_BRUSH}
        onClick={() => resizeBrush(larger.by)}
      />
    </>
  );
}

export function DotToolbar({ onRun }: { onRun(command: Command): void }): ReactElement {
  const { tool: current, copied, mirrors } = useToolbox();
  return (
    // A click leaves the focus on the dots, so that the drawing keys go on working.
    <Toolbar.Root
      className="toolbar dot-toolbar"
      aria-label="Dot tools"
      onMouseDown={(event) =>
        event.currentTarget.parentElement?.contains(document.activeElement) && event.preventDefault()
      }
    >
      {TOOLS.map(({ tool, label, icon, key }) => (
        <ToolButton
          key={tool}
          className={`tool-${tool}`}
          {...{ icon, label }}
          keys={key}
          pressed={tool === current}
          onClick={() => useToolbox.setState({ tool })}
        />
      ))}
      <ToolButton
        icon={STAMP.icon}
        label={STAMP.label}
        keys={STAMP.key}
        onClick={() => void attempt(stampText)}
      />
      <hr />
      <BrushSize />
      <hr />
      {MIRRORS.map(({ axis, label, icon, key }) => (
        <ToolButton
          key={axis}
          {...{ icon, label }}
          keys={key}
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
                <ToolButton
                  key={command.key}
                  icon={command.icon}
                  label={command.label}
                  keys={command.key}
                  disabled={command.pastes && !copied}
                  onClick={() => onRun(command)}
                />
              ),
          )}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
}
