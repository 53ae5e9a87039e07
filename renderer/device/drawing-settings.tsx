import { Fragment, type ReactElement, type ReactNode } from 'react';
import { changeConnection } from '../state/connection';
import { currentModule, useStudio } from '../state/store';
import { Checkbox, Select } from '../ui/inputs';

const CLOCK_SETTINGS = [
  { value: 'computer', label: 'Computer’s time' },
  { value: 'design', label: 'Design’s time' },
  { value: 'keep', label: 'Leave it running' },
] as const;

/** Only where the design has a clock that the module keeps. */
export function ClockSetting(): ReactNode {
  const clock = useStudio(({ project }) => project.connection.clock ?? 'computer');
  const applies = useStudio(
    (state) =>
      currentModule(state).controls.setClock !== undefined &&
      [...state.project.screens, ...state.project.components].some(({ elements }) =>
        elements.some(({ kind }) => kind === 'clock'),
      ),
  );
  if (!applies) return null;
  return (
    <div className="row clock-setting">
      <span className="muted">Set the clock to</span>
      <Select
        label="Set the clock to"
        value={clock}
        options={CLOCK_SETTINGS}
        onChange={(value) => changeConnection({ clock: value })}
      />
    </div>
  );
}

/** How the module is used, by Program, the live mirror and exports alike. */
export function DrawingSettings(): ReactElement {
  const { options: offered = [] } = useStudio(currentModule);
  const { plain = false, options = [] } = useStudio(({ project }) => project.connection);
  const turn = (id: string, on: boolean): void => {
    const changed = [...options.filter((other) => other !== id), ...(on ? [id] : [])];
    changeConnection({ options: changed.length ? changed : undefined });
  };
  return (
    <>
      <Checkbox
        label="Plain drawing"
        value={plain}
        onChange={(value) => changeConnection({ plain: value })}
      />
      <p className="muted fine-print">
        Only clears and plain image writes, in exports and the live mirror too. Try it if the glass differs
        from the design.
      </p>
      {offered.map(({ id, label, hint }) => (
        <Fragment key={id}>
          <Checkbox label={label} value={options.includes(id)} onChange={(on) => turn(id, on)} />
          <p className="muted fine-print">{hint}</p>
        </Fragment>
      ))}
      <ClockSetting />
    </>
  );
}
