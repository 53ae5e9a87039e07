import { LIMITS } from '../base/limits';
import { elementName } from '../project/element-names';
import type { Instance } from '../project/elements';
import { extentOf, placesTooMany } from '../project/nesting';
import type { Problem } from '../project/problem';
import type { Project, Screen } from '../project/project';

const spelled = (count: number): string => count.toLocaleString('en');

function instanceFault({ components }: Project, { component }: Instance): string | undefined {
  const { count, depth, isBroken, loop } = extentOf(components, component);
  if (isBroken) return 'uses a component that the project lacks. Choose another, or delete it.';
  if (loop !== undefined)
    return `uses the component "${loop}", which lies inside itself. Take that instance out of it.`;
  if (depth > LIMITS.componentNesting)
    return `nests components ${spelled(depth)} deep, and ${LIMITS.componentNesting} is the limit. Detach some of the instances inside it.`;
  return count > LIMITS.elementsPerScreen
    ? `holds more than ${spelled(LIMITS.elementsPerScreen)} elements, the limit for a component with those inside it. Simplify it.`
    : undefined;
}

export function instanceProblems(project: Project, { elements }: Screen): Problem[] {
  return elements.flatMap((element): Problem | [] => {
    const fault = element.kind === 'instance' && !element.hidden && instanceFault(project, element);
    return fault
      ? { severity: 'error', message: `"${elementName(element)}" ${fault}`, element: element.id }
      : [];
  });
}

/** That of one screen, or else of the whole project. */
export function placingProblems(project: Project, screen?: Screen): Problem[] {
  if (!placesTooMany(project, screen)) return [];
  const message =
    `Components place more than ${spelled(LIMITS.placedElements)} elements on the screens, the limit for a project. ` +
    'Only a single screen within that limit can be drawn and exported. Delete instances, or simplify their components.';
  return [{ severity: 'error', message }];
}
