import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { runAction } from '../../state/actions';
import { IconButton } from '../../ui/buttons';
import { Tabs } from '../../ui/layout';
import { useRemembered } from '../../ui/remembered';
import { Splitter } from '../../ui/splitter';
import { setEditor, useEditor } from '../editor';
import { useFeedback } from '../feedback';
import { Bytes, WireSummary } from './bytes';
import { Fields } from './fields';
import { Problems } from './problems';

const LEAST_PIXELS = 90;

function ProblemCount(): ReactElement {
  const problems = useFeedback((feedback) => feedback.problems) ?? [];
  const worst = problems.some(({ severity }) => severity === 'error') ? 'error' : problems[0]?.severity;
  return (
    <span className="badge" data-severity={worst}>
      {problems.length}
    </span>
  );
}

export function Drawer(): ReactElement {
  const tab = useEditor((state) => state.drawerTab);
  const open = useEditor((state) => state.drawerOpen);
  const [height, setHeight] = useRemembered<number>('height of the drawer');
  return (
    <section
      className="screens-drawer"
      aria-label="Drawer"
      data-open={open}
      style={{ height: open ? height : undefined }}
    >
      {open && <Splitter label="Drawer" edge="top" least={LEAST_PIXELS} onResize={setHeight} />}
      <Tabs
        label="Feedback"
        value={tab}
        onChange={(drawerTab) => setEditor({ drawerTab, drawerOpen: true })}
        tabs={[
          {
            id: 'problems',
            label: (
              <>
                Problems <ProblemCount />
              </>
            ),
            content: open && <Problems />,
          },
          { id: 'bytes', label: 'Bytes', content: open && <Bytes /> },
          { id: 'fields', label: 'Fields', content: open && <Fields /> },
        ]}
        tools={
          <>
            <WireSummary />
            <IconButton
              icon={open ? ChevronDown : ChevronUp}
              label={open ? 'Close the drawer' : 'Open the drawer'}
              onClick={() => runAction('screens.drawer')}
            />
          </>
        }
      />
    </section>
  );
}
