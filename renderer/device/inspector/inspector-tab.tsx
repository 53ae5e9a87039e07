import { useMemo, type ReactElement } from 'react';
import { linkBaud } from '@shared/compile/timing';
import { getLink } from '@shared/module-contract/display-module';
import { Replay } from '@shared/streams/replay';
import { currentModule, useStudio } from '../../state/store';
import { Sidebar } from '../../ui/layout';
import { Console } from './console';
import { Player } from './player';
import { Sources } from './sources';
import { useInspector } from './state';
import './inspector.css';

export function InspectorTab(): ReactElement {
  const module = useStudio(currentModule);
  const { name, chunks, linkId, baud, flowControl, live } = useInspector();
  const replay = useMemo(() => {
    const link = getLink(module, linkId);
    return new Replay(module, chunks, { link, baud: linkBaud(link, baud), flowControl });
  }, [module, chunks, linkId, baud, flowControl]);
  return (
    <div className="device-tab inspector">
      <Sources />
      <Player {...{ module, replay, name, live }} />
      <Sidebar side="right" label="Command console">
        <Console key={module.profile.id} module={module} />
      </Sidebar>
    </div>
  );
}
