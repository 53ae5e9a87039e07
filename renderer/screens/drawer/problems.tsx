import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '@shared/project/problem';
import { goTo, studio } from '../../state/store';
import { VirtualList } from '../../ui/virtual-list';
import { useFeedback } from '../feedback';

const ROW_HEIGHT = 30;

function ProblemRow({
  problem: { severity, message, screen, element },
  place,
}: {
  problem: Problem;
  place?: string;
}): ReactElement {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <button
      type="button"
      className="list-item problem"
      onClick={() => goTo({ screenId: screen ?? studio().screenId, selection: element ? [element] : [] })}
    >
      <Icon size={14} role="img" aria-label={severity} data-severity={severity} />
      <span className="spacer">{message}</span>
      <span className="muted ellipsis">{place}</span>
    </button>
  );
}

export function Problems(): ReactNode {
  const { problems, project } = useFeedback();
  if (!project) return null;
  if (!problems.length) {
    return (
      <p className="muted list-empty row">
        <CircleCheck size={14} aria-hidden /> No problems on any screen.
      </p>
    );
  }
  const ordered = ['error', 'warning'].flatMap((severity) =>
    problems.filter((problem) => problem.severity === severity),
  );
  return (
    <VirtualList label="Problems" count={ordered.length} rowHeight={ROW_HEIGHT}>
      {(index) => {
        const problem = ordered[index];
        return (
          problem && (
            <ProblemRow
              problem={problem}
              place={project.screens.find(({ id }) => id === problem.screen)?.name}
            />
          )
        );
      }}
    </VirtualList>
  );
}
