import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ActionButton } from '../state/action-controls';
import { currentModule, useStudio } from '../state/store';
import { FILTERS, type Filter } from '../ui/glass-painter';
import { Select } from '../ui/inputs';
import { TOOL_ACTIONS } from './actions/insert';
import { setEditor, useEditor } from './editor';
import { actualZoom, useView } from './view';

const FILTER_OPTIONS = (Object.keys(FILTERS) as Filter[]).map((value) => ({
  value,
  label: FILTERS[value].name,
}));

function ZoomReading(): ReactElement {
  const { profile } = useStudio(currentModule);
  const percent = Math.round((100 * useView().across) / actualZoom(profile));
  return (
    <output className="zoom-reading" aria-label="Zoom" aria-live="off" title="Of the module's real size">
      {percent}%
    </output>
  );
}

export function Toolbar(): ReactElement {
  // The buttons read these through their actions.
  const { flat, filter } = useEditor(
    useShallow(({ tool, flat, filter, playing, snapToElements, snapToBands }) => ({
      tool,
      flat,
      filter,
      playing,
      snapToElements,
      snapToBands,
    })),
  );
  return (
    <div className="toolbar screens-toolbar" role="group" aria-label="Tools">
      {TOOL_ACTIONS.map(({ id }) => (
        <ActionButton key={id} id={id} />
      ))}
      <hr />
      <ActionButton id="screens.snapElements" />
      <ActionButton id="screens.snapBands" />
      <span className="spacer" />
      <ActionButton id="screens.play" />
      <ActionButton id="screens.flat" />
      <Select
        label="Colour filter"
        className="filter-select"
        value={filter}
        options={FILTER_OPTIONS}
        disabled={flat}
        onChange={(chosen) => setEditor({ filter: chosen })}
      />
      <hr />
      <ActionButton id="screens.zoomOut" />
      <ZoomReading />
      <ActionButton id="screens.zoomIn" />
      <ActionButton id="screens.zoomFit" />
      <ActionButton id="screens.zoomActual" />
    </div>
  );
}
