import { FileText, Play } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { flowOf } from '@shared/behaviour/flow';
import { registerActions, runAction } from '../state/actions';
import { call } from '../state/bridge';
import { connectedProject } from '../state/connection';
import { deliver } from '../state/deliver';
import { packProject } from '../state/project-text';
import { goTo, studio, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { Tabs } from '../ui/layout';
import { FlowMap } from './map';
import { PartsList } from './parts-list';
import { RuleTable } from './rule-table';
import { setFlow, useFlow } from './state';
import { TryIt } from './try-it';
import { WearTab } from './wear';
import './flow.css';

registerActions([
  {
    id: 'flow.try',
    label: 'Try it',
    menu: 'View',
    section: 'workspaces',
    icon: Play,
    run() {
      setFlow({ tab: 'try' });
      goTo({ workspace: 'flow' });
    },
  },
  {
    id: 'file.review',
    label: 'Export review page…',
    menu: 'File',
    section: 'export',
    icon: FileText,
    run: async () =>
      deliver(
        await call('review.page', {
          project: await packProject({
            ...connectedProject(),
            startLanguage: studio().project.startLanguage,
          }),
        }),
      ),
  },
]);

function RulesTab(): ReactElement {
  const project = useStudio((state) => state.project);
  const flow = useMemo(() => flowOf(project), [project]);
  return (
    <div className="flow">
      <PartsList flow={flow} />
      <div className="stage">
        <FlowMap flow={flow} />
        <RuleTable />
      </div>
    </div>
  );
}

export function FlowWorkspace(): ReactElement {
  const tab = useFlow((state) => state.tab);
  return (
    <Tabs
      label="Flow"
      value={tab}
      onChange={(chosen) => setFlow({ tab: chosen })}
      tabs={[
        { id: 'rules', label: 'Map and rules', content: <RulesTab /> },
        { id: 'try', label: 'Try it', content: <TryIt /> },
        { id: 'wear', label: 'Wear', content: <WearTab /> },
      ]}
      tools={
        <Button tone="quiet" icon={FileText} onClick={() => runAction('file.review')}>
          Export review page…
        </Button>
      }
    />
  );
}
