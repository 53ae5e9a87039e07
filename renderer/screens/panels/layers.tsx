import { ChevronDown, ChevronRight, Eye, EyeOff, Lock, LockOpen } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement } from 'react';
import { moveLayers } from '@shared/edits/layers';
import { isEffect } from '@shared/project/elements';
import { ActionButton, ActionContextMenu } from '../../state/action-controls';
import { changeElements, changeScreen, select, selectedIds } from '../../state/screen-changes';
import { currentSheet } from '../../state/store';
import { Section } from '../../ui/layout';
import { VirtualList, type DropPlace } from '../../ui/virtual-list';
import { ELEMENT_MENU } from '../actions';
import { toggleFlag } from '../actions/edit';
import { setEditor, useEditor } from '../editor';
import { toggleSelected } from '../gestures/select';
import { KIND_ICONS } from '../kinds';
import { useCalmStudio } from '../use-calm-studio';
import { layerRows, placeBeside, type LayerRow } from './layer-rows';
import { Renamable } from './renamable';

const ROW_HEIGHT = 26;
const INDENT_PIXELS = 16;

const FLAGS = [
  { flag: 'locked', verb: 'Lock', On: Lock, Off: LockOpen },
  { flag: 'hidden', verb: 'Hide', On: EyeOff, Off: Eye },
] as const;

const idsOf = ({ elements }: LayerRow): string[] => elements.map(({ id }) => id);

function rename({ kind, id, elements }: LayerRow, name: string): void {
  const screen = currentSheet();
  if (kind === 'element') return changeElements('Rename', [{ ...elements[0], name }]);
  changeScreen('Rename', {
    ...screen,
    groups: screen.groups.map((group) => (group.id === id ? { ...group, name } : group)),
  });
}

interface RowProps {
  row: LayerRow;
  isSelected: boolean;
  onPick(event: MouseEvent): void;
  onFold(): void;
}

function Row({ row, isSelected, onPick, onFold }: RowProps): ReactElement {
  const { kind, id, name, elements, collapsed } = row;
  const [top] = elements;
  const Icon = kind === 'element' ? KIND_ICONS[top.kind] : collapsed ? ChevronRight : ChevronDown;
  const icon = <Icon size={14} aria-hidden />;
  return (
    <div
      className="layer"
      data-selected={isSelected}
      style={{ paddingLeft: row.path.length * INDENT_PIXELS }}
      data-effect={kind === 'element' && isEffect(top)}
      data-hidden={elements.every(({ hidden }) => hidden)}
      onPointerEnter={() => setEditor({ hovered: kind === 'element' ? id : undefined })}
      onPointerLeave={() => setEditor({ hovered: undefined })}
      onContextMenu={() => isSelected || select(idsOf(row))}
    >
      {kind === 'group' && (
        <button
          type="button"
          className="layer-fold"
          aria-label={`Members of ${name}`}
          aria-expanded={!collapsed}
          onClick={onFold}
        >
          {icon}
        </button>
      )}
      <Renamable kind={kind} id={id} name={name} onRename={(renamed) => rename(row, renamed)}>
        <button
          type="button"
          className="layer-name"
          data-grip
          aria-pressed={isSelected}
          onClick={onPick}
          onDoubleClick={() => setEditor({ renaming: { kind, id } })}
        >
          {kind === 'element' && icon}
          <span className="ellipsis">{name || 'Group'}</span>
        </button>
      </Renamable>
      {FLAGS.map(({ flag, verb, On, Off }) => {
        const isOn = elements.every((element) => element[flag]);
        return (
          <button
            key={flag}
            type="button"
            className="layer-flag"
            title={verb}
            aria-label={`${verb} ${name}`}
            aria-pressed={isOn}
            onClick={() => toggleFlag(elements, flag)}
          >
            {isOn ? <On size={13} aria-hidden /> : <Off size={13} aria-hidden />}
          </button>
        );
      })}
    </div>
  );
}

function LayerList(): ReactElement {
  const state = useCalmStudio();
  const renaming = useEditor((editor) => editor.renaming);
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const rows = layerRows(currentSheet(state), collapsed);
  const selected = selectedIds(state);
  const isSelected = ({ elements }: LayerRow): boolean => elements.every(({ id }) => selected.has(id));
  const firstSelected = rows.findIndex(isSelected);
  if (!rows.length) return <p className="muted list-empty">Nothing on this screen yet.</p>;

  const pick = (row: LayerRow, index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    const anchor = shiftKey && firstSelected >= 0 ? firstSelected : index;
    const range = rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1);
    if (ctrlKey || metaKey) toggleSelected(idsOf(row));
    else select([...new Set(range.flatMap(idsOf))]);
  };
  const fold = ({ id }: LayerRow): void =>
    setCollapsed(
      new Set(collapsed.has(id) ? [...collapsed].filter((other) => other !== id) : [...collapsed, id]),
    );
  const reorder = (from: number, { index, after }: DropPlace): void => {
    const [dragged, target] = [rows[from], rows[index]];
    if (!dragged || !target) return;
    const ids = isSelected(dragged) ? selected : new Set(idsOf(dragged));
    changeScreen('Reorder layers', moveLayers(currentSheet(), ids, placeBeside(target, after)));
  };
  const renamed = rows.findIndex(({ kind, id }) => kind === renaming?.kind && id === renaming.id);
  return (
    <VirtualList
      label="Layers"
      count={rows.length}
      rowHeight={ROW_HEIGHT}
      reveal={renamed < 0 ? firstSelected : renamed}
      onReorder={reorder}
    >
      {(index) => {
        const row = rows[index];
        return (
          row && (
            <Row
              row={row}
              isSelected={isSelected(row)}
              onPick={(event) => pick(row, index, event)}
              onFold={() => fold(row)}
            />
          )
        );
      }}
    </VirtualList>
  );
}

export function Layers(): ReactElement {
  return (
    <Section
      title="Layers"
      grow
      resizable
      tools={['screens.makeComponent', 'screens.group', 'screens.ungroup', 'screens.delete'].map((id) => (
        <ActionButton key={id} id={id} />
      ))}
    >
      <ActionContextMenu ids={ELEMENT_MENU}>
        <div className="list-frame">
          <LayerList />
        </div>
      </ActionContextMenu>
    </Section>
  );
}
