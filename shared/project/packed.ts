import { UserError } from '../base/errors';
import { renumbered } from './migrate';
import { projectSchema, type Project } from './project';

/** What main reads of a project that it only hands on to a worker. */
export const headingSchema = projectSchema.pick({ name: true, module: true, connection: true });

/** A project, or its JSON text in pieces: strings cross between threads far faster than thousands of objects. */
export type PackedProject = Pick<Project, 'name' | 'module' | 'connection'> & { json?: string[] };

/** Some of a project's keys, checked. That takes long for a large one, so it is a worker's job. */
export function checkedParts(parts: Partial<Project>, keys: readonly string[]): Partial<Project> {
  const entries = Object.entries(projectSchema.shape).filter(([key]) => keys.includes(key));
  return Object.fromEntries(
    entries.map(([key, schema]) => {
      const { data, error } = schema.safeParse(parts[key as keyof Project]);
      const issue = error?.issues[0];
      if (!issue) return [key, data];
      throw new UserError(
        `The project was refused at ${[key, ...issue.path].join('.')}: ${issue.message}.`,
        'Change or undo that value, then try again.',
      );
    }),
  );
}

/** The project, and the version that it came in. */
export function unpackParts({ json, ...rest }: PackedProject): { project: Project; version: unknown } {
  const parts: Partial<Project> = { ...(json && (JSON.parse(json.join('')) as object)), ...rest };
  const project = checkedParts(renumbered(parts), Object.keys(projectSchema.shape)) as Project;
  return { project, version: parts.version };
}
