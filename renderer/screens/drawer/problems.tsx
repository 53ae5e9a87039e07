import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '@shared/project/problem';
import type { Project } from '@shared/project/project';
import { describeProblem } from '@shared/render/check';
import { componentAtFault } from '@shared/render/component-problems';
import { goToProblem } from '../../state/store';
import { VirtualList } from '../../ui/virtual-list';
import { useFeedback } from '../feedback';

const ROW_HEIGHT = 30;

function ProblemRow({ problem, place }: { problem: Problem; place?: string }): ReactElement {
  const { severity, languages } = problem;
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <button type="button" className="list-item problem" onClick={() => goToProblem(problem)}>
      <Icon size={14} role="img" aria-label={severity} data-severity={severity} />
      <span className="spacer">{describeProblem(problem)}</span>
      {languages && <span className="badge ellipsis">{languages.join(' ')}</span>}
      <span className="muted ellipsis">{place}</span>
    </button>
  );
}

function placeOf(project: Project, problem: Problem): string | undefined {
  const component = componentAtFault(project, problem);
  if (component === undefined) return project.screens.find(({ id }) => id === problem.screen)?.name;
  const count = problem.screens?.length ?? 1;
  return count > 1 ? `${component}, ${count} screens` : component;
}

export function Problems(): ReactNode {
  const { problems, project } = useFeedback();
  if (!project || !problems) return null;
  if (!problems.length) {
    return (
      <p className="muted list-empty row">
        <CircleCheck size={14} aria-hidden /> No problems on any screen
        {project.languages.length > 0 && ', in any language'}.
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
        return problem && <ProblemRow problem={problem} place={placeOf(project, problem)} />;
      }}
    </VirtualList>
  );
}
