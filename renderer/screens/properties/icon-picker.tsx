import { Popover } from 'radix-ui';
import { useContext, useState, type ReactElement } from 'react';
import { getIcon, searchIcons, type Icon } from '@shared/raster/icons';
import { endGesture } from '../../state/store';
import { Mixed, MIXED } from '../../ui/inputs';

const SWATCH_PIXELS_PER_DOT = 2;

function Swatch({ icon: { dots } }: { icon: Icon }): ReactElement {
  const path = [...dots.dots].map((lit, at) =>
    lit ? `M${at % dots.width} ${Math.floor(at / dots.width)}h1v1h-1z` : '',
  );
  return (
    <svg
      className="icon-swatch"
      aria-hidden
      viewBox={`0 0 ${dots.width} ${dots.height}`}
      width={dots.width * SWATCH_PIXELS_PER_DOT}
      height={dots.height * SWATCH_PIXELS_PER_DOT}
    >
      <path d={path.join('')} />
    </svg>
  );
}

function Choices({ value, onChoose }: { value: string; onChoose(id: string): void }): ReactElement {
  const [query, setQuery] = useState('');
  const found = searchIcons(query);
  return (
    <div className="stack">
      <input
        className="input"
        aria-label="Search icons"
        placeholder="Search icons"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !found[0]) return;
          event.preventDefault();
          onChoose(found[0].id);
        }}
      />
      <div className="icon-grid">
        {found.map((icon) => (
          <button
            key={icon.id}
            type="button"
            title={icon.name}
            aria-label={icon.name}
            aria-pressed={icon.id === value}
            onClick={() => onChoose(icon.id)}
          >
            <Swatch icon={icon} />
          </button>
        ))}
      </div>
      {!found.length && <p className="muted">No icon matches. Draw your own with the pencil.</p>}
    </div>
  );
}

export function IconPicker({
  label = 'Icon',
  value,
  onChange,
}: {
  label?: string;
  value: string;
  onChange(id: string): void;
}): ReactElement {
  const [open, setOpen] = useState(false);
  const mixed = useContext(Mixed);
  const icon = mixed ? undefined : getIcon(value);
  const name = mixed ? MIXED : (icon?.name ?? (value || 'None'));
  const choose = (id: string): void => {
    onChange(id);
    endGesture();
    setOpen(false);
  };
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger className="input row" aria-label={`${label}: ${name}`}>
        {icon && <Swatch icon={icon} />}
        <span className="ellipsis">{name}</span>
      </Popover.Trigger>
      <Popover.Portal>
        {/* Keys pressed in here are not shortcuts for the canvas. */}
        <Popover.Content
          className="popover icon-picker"
          aria-label="Icons"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onKeyDown={(event) => event.stopPropagation()}
        >
          <Choices value={value} onChoose={choose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
