import type { ReactElement } from 'react';
import { describeRule } from '@shared/behaviour/wording';
import type { Consequence } from '@shared/edits/consequences';
import type { Project } from '@shared/project/project';
import { describeSite, withId, type Site } from '@shared/project/references';
import { VirtualList } from '../ui/virtual-list';
import { visit } from './visit';
import './uses.css';

const ROW_HEIGHT = 44;
const MOST_ROWS_SHOWN = 8;

interface Props {
  project: Project;
  uses: readonly (Partial<Consequence> & { site: Site })[];
  onLeave?(): void;
}

/** Each use leads to its place. */
export function UseList({ project, uses, onLeave }: Props): ReactElement {
  return (
    <div className="uses" style={{ height: Math.min(uses.length, MOST_ROWS_SHOWN + 0.5) * ROW_HEIGHT }}>
      <VirtualList label="Uses" count={uses.length} rowHeight={ROW_HEIGHT}>
        {(index) => {
          const { site, outcome, isLost } = uses[index] ?? {};
          const rule = site?.kind === 'rule' && withId(project.rules, site.id);
          return (
            site && (
              <button type="button" className="list-item" onClick={() => (onLeave?.(), visit(site))}>
                <span className="use-name">
                  <span className="ellipsis">{describeSite(project, site)}</span>
                  {rule && <span className="muted ellipsis">{describeRule(project, rule)}</span>}
                </span>
                {outcome && (
                  <span className="use-outcome" data-lost={isLost}>
                    {outcome}
                  </span>
                )}
              </button>
            )
          );
        }}
      </VirtualList>
    </div>
  );
}
